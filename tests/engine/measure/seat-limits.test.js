import { expect, test } from 'vitest';
import { seatLimits } from '../../../src/engine/measure/seat-limits.ts';
import { part } from '../../support/engine.js';
import { inMm } from '../../support/rings.js';

test.each([
  ['DIN471-20', [19.87, 20.028]],
  ['DIN472-47', [46.967, 47.16]],
  // h11 of 7, to n6 of 9.
  ['DIN6799-6', [6.91, 9.019]],
])('%s is for a diameter within the usual fits, which carry a dagger', (number, expected) => {
  const { min, max } = seatLimits(part(number).standard, part(number).sizes[0]);
  expect([inMm(min), inMm(max), min.inferred.length]).toEqual([...expected, 1]);
});
