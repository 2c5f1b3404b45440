import { expect, test } from 'vitest';
import { length, limitsOf } from '../../../src/engine/figures/figures.ts';
import { spanOf } from '../../../src/engine/measure/readings.ts';

test('a span runs from the least limit to the greatest, wherever they stand', () => {
  const ranges = [
    [2, 3],
    [1, 2],
    [3, 5],
    [2, 4],
  ];
  const { min, max } = spanOf(ranges.map(([low, high]) => limitsOf(length(low), length(high))));
  expect([min.value, max.value]).toEqual([1, 5]);
});
