import { expect, test } from 'vitest';
import { ownCautions, sharedCautions } from '../../../src/lists/rows/shared-cautions.ts';
import { run } from '../../support/batch.js';

test('a caution on every ring is said once, but stays on each row of the export', () => {
  const { cautions, rows, csv } = run('shaft,thrust,grooveFactor\n1,100,\n1,100,1.2\nx,1,');
  expect(cautions).toEqual([expect.stringMatching(/^No shaft material/)]);
  expect(rows.map((row) => ownCautions(row, cautions))).toEqual([
    '',
    expect.stringMatching(/^The groove/),
    '',
  ]);
  expect(csv.match(/No shaft material/g)).toHaveLength(2);
  expect(run('shaft,thrust,material\n1,100,\n1,100,304').cautions).toEqual([]);
});

test('a caution is not parted from its last sentence', () => {
  const rows = ['A is low. Enter one.', 'B is low. Enter one.'].map((cautions) => ({
    diameter: {},
    cautions,
  }));
  expect(sharedCautions(rows)).toEqual([]);
});
