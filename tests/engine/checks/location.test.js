import { expect, test } from 'vitest';
import { check } from '../../support/engine.js';
import { bowed, circlip, heavy, inMm, mm } from '../../support/rings.js';

const STACK = { widthMin: mm(9.9), widthMax: mm(10) };
const limits = ({ location }) => [location.min, location.max].map(inMm);

test('a metric ring cuts the default tolerance, 0.0762 mm, to whole hundredths', () => {
  expect(limits(circlip(STACK))).toEqual([11.2, 11.27]);
  expect(circlip(STACK).location.max.role).toBe('max');
});

test('in version 3 a metric ring’s default tolerance is 0.1 mm, and an inch ring’s stays .003', () => {
  expect(limits(circlip({ ...STACK, version: 3 }))).toEqual([11.2, 11.3]);
  for (const version of [1, 2, 3])
    expect(heavy({ version, widthMin: 0.5, widthMax: 0.5 }).location.max.value).toBe(0.584);
});

test.each([2, 3])(
  'version %d rounds a metric ring’s L inward to 0.01 mm, and takes the end play from that',
  (version) => {
    expect(limits(circlip({ ...STACK, version, machiningTol: mm(0.075) }))).toEqual([11.2, 11.27]);
    // 11.204 to 11.304, less a stack of 9.9 to 10.004 and a ring of 1.14 to 1.2.
    const ring = circlip({ ...STACK, version, widthMax: mm(10.004), machiningTol: mm(0.1) });
    expect(limits(ring)).toEqual([11.21, 11.3]);
    expect([ring.location.gap.min, ring.location.gap.max].map(inMm)).toEqual([0.006, 0.26]);
  },
);

test.each([1, 2, 3])('version %d rounds an inch ring’s L inward to .001 in', (version) => {
  const inches = ({ location }) => [location.min.value, location.max.value];
  // .5814 to .5844, and .5514 to .5584.
  expect(inches(heavy({ version, widthMin: 0.5, widthMax: 0.5004 }))).toEqual([0.582, 0.584]);
  expect(inches(bowed({ version, widthMin: 0.4984, widthMax: 0.5024 }))).toEqual([0.552, 0.558]);
});

test('a bowed ring needs its machining tolerance within the rounded limits', () => {
  // .5575 to .5605 leaves .003, but .558 to .560 does not.
  expect(check(bowed({ widthMin: 0.5005, widthMax: 0.5085 }), 'groove-location').status).toBe('fail');
});

test('a tolerance of one step is not rounded away', () => {
  const { min, max } = heavy({ widthMin: 0.5, widthMax: 0.5004, machiningTol: 0.001 }).location;
  expect([min.value, max.value]).toEqual([0.582, 0.583]);
});

test('a washer adds to both ends of the stack, and nothing to the end play', () => {
  const ring = circlip({ ...STACK, washer: mm(2), machiningTol: mm(0.1) });
  expect(limits(ring)).toEqual([13.2, 13.3]);
  // 0.1 of stack, 0.06 of ring and 0.1 of machining.
  expect(inMm(ring.location.gap.max)).toBe(0.26);
});
