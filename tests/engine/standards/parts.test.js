import { expect, test } from 'vitest';
import { partsByNumber, withoutFinish } from '../../../src/engine/standards/parts.ts';
import { cell, ringTable } from '../../../src/engine/catalogue/sizes.ts';
import { part } from '../../support/engine.js';
import { ALL_ROWS, partsOf } from '../../support/tables.js';

test('every size has its part numbers, and the four scanned sheets have their 464', () => {
  const expected = new Set(ALL_ROWS.flatMap(partsOf).map((entry) => entry.part));
  expect(new Set(partsByNumber.keys())).toEqual(expected);
  expect(
    ['MS3217', 'MS3216', 'MS16633', 'MS16628'].map(
      (id) => [...partsByNumber.values()].filter(({ standard }) => standard.id === id).length,
    ),
  ).toEqual([100, 40, 106, 218]);
  expect(part('MS3217-1098').sizes.map(({ diameter }) => diameter)).toEqual([0.984, 1]);
});

test('missing data is an error, never a zero', () => {
  expect(() => ringTable('MS0')).toThrow('The ring data has no table MS0.');
  expect(() => cell(part('MS3217-1200').sizes[0], 'lug_height')).toThrow('no lug_height');
});

test('a ring without its finish goes by its trade number, unless its own name has none', () => {
  expect(withoutFinish(part('MS16624-4050'))).toMatchObject({ number: '5100-50', finishOpen: true });
  expect(withoutFinish(part('DIN471-20'))).toMatchObject({ number: 'DIN471-20', finish: 'phosphate' });
  expect(part('DIN471-20').finish).toBe('phosphate');
});
