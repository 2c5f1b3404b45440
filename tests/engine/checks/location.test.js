import { expect, test } from 'vitest';
import { circlip, heavy, inMm, mm } from '../../support/rings.js';

const STACK = { widthMin: mm(9.9), widthMax: mm(10) };
const limits = ({ location }) => [location.limits.min, location.limits.max].map(inMm);

test('a metric ring cuts the default tolerance, 0.0762 mm, to whole hundredths', () => {
  expect(limits(circlip(STACK))).toEqual([11.2, 11.27]);
  expect(circlip(STACK).location.limits.max.role).toBe('max');
});

test('a typed tolerance, and an inch ring’s, stand whole', () => {
  expect(limits(circlip({ ...STACK, machiningTol: mm(0.075) }))).toEqual([11.2, 11.275]);
  expect(heavy({ widthMin: 0.5, widthMax: 0.5 }).location.limits.max.value).toBe(0.584);
});

test('a washer adds to both ends of the stack, and nothing to the end play', () => {
  const ring = circlip({ ...STACK, washer: mm(2), machiningTol: mm(0.1) });
  expect(limits(ring)).toEqual([13.2, 13.3]);
  // 0.1 of stack, 0.06 of ring and 0.1 of machining.
  expect(inMm(ring.location.gap.max)).toBe(0.26);
});
