import { expect, test } from 'vitest';
import { notchByDin } from '../../../../src/engine/checks/shaft/notch.ts';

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
