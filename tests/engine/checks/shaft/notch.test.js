import { expect, test } from 'vitest';
import { notchByDin, notchByShigley } from '../../../../src/engine/checks/shaft/notch.ts';

const inMillimetres = (diameter, width, depth, radius, strength) => ({
  diameter: diameter / 25.4,
  width: width / 25.4,
  depth: depth / 25.4,
  radius: radius / 25.4,
  yield: strength * 145.0377,
});

test('DIN 743 Beiblatt 1, example 5.4', () => {
  expect(
    Math.abs(notchByDin('bending', inMillimetres(76.5, 2.65, 1.75, 0.25, 300.3)) / 2.823 - 1),
  ).toBeLessThan(0.005);
});

test('a groove as deep as it is wide is 8 % worse than a wide one, at the tested size', () => {
  const at = (width) => notchByDin('bending', inMillimetres(30, width, 1, 0.25, 300));
  expect([at(1) / at(1.41), at(1.41) / at(5)].map((ratio) => Number(ratio.toFixed(6)))).toEqual([1.08, 1]);
});

test('is capped', () => {
  const sharp = inMillimetres(30, 1, 3, 0, 1000);
  expect(['axial', 'bending', 'torsion'].map((loading) => notchByDin(loading, sharp))).toEqual([4, 4, 2.5]);
});

test('a groove half as wide as it is deep is worse by 1.08 × 2^0.2, and one 1.4 times as wide is wide', () => {
  const at = (width) => notchByDin('bending', { ...inMillimetres(30, 0, 25.4, 25.4, 300), width });
  expect(at(0.5) / at(5)).toBeCloseTo(1.24059, 5);
  expect(at(1.4)).toBe(at(5));
});

test.each([
  // At 100 kpsi Neuber's constant is .0623, or .0473 in torsion; the root of the radius is 0.1.
  ['bending', 1 + 4 / 1.623],
  ['axial', 1 + 4 / 1.623],
  ['torsion', 1 + 2 / 1.473],
])('Shigley’s estimate in %s', (loading, expected) => {
  for (const groove of [
    { width: 0.1, depth: 0.03 },
    { width: 0.03, depth: 0.1 },
  ])
    expect(notchByShigley(loading, { ...groove, ultimate: 100_000 })).toBeCloseTo(expected, 8);
});
