import { expect, test } from 'vitest';
import { partsByNumber } from '../../../src/engine/catalogue/parts.ts';
import { cell, ringTable } from '../../../src/engine/catalogue/sizes.ts';
import { part } from '../../support/engine.js';
import { dashNumbers, IDS, ROWS } from '../../support/tables.js';

test('there are 464 part numbers', () => {
  const expected = new Set(ROWS.flatMap((row) => dashNumbers(row).map((dash) => `${row.id}-${dash}`)));
  expect(new Set(partsByNumber.keys())).toEqual(expected);
  expect(
    IDS.map((id) => [...partsByNumber.values()].filter(({ standard }) => standard.id === id).length),
  ).toEqual([100, 40, 106, 218]);
  expect(part('MS3217-1098').sizes.map(({ diameter }) => diameter)).toEqual([0.984, 1]);
});

test('missing data is an error, never a zero', () => {
  expect(() => ringTable('MS0')).toThrow('The ring data has no table MS0.');
  expect(() => cell(part('MS3217-1200').sizes[0], 'lug_height')).toThrow('no lug_height');
});
