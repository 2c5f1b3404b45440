import { expect, test } from 'vitest';
import { cautionsOn } from '../../../src/engine/advice/cautions.ts';
import { check, ringOf, words } from '../../support/engine.js';
import { boreClip, bowed, circlip, eRing, mm, newtons } from '../../support/rings.js';

const THRUST = { thrust: newtons(2000) };
const stiffness = (thickness, width, inside) =>
  ((Math.PI * 210_000 * thickness ** 3) / 6) * Math.log(1 + (2 * width) / inside);
const SHAFT_20 = stiffness(1.2, 0.75 * 2.6, 19);

test.each([
  ['against a sharp corner', () => circlip(THRUST), 0.34, SHAFT_20],
  [
    'against a chamfer with play',
    () => circlip({ ...THRUST, chamfer: mm(1), play: mm(0.2) }),
    1.25,
    SHAFT_20,
  ],
  ['with a washer', () => circlip({ ...THRUST, chamfer: mm(1), washer: mm(2.4) }), 1.05, SHAFT_20 * 11.4],
  ['in a bore', () => boreClip(THRUST), 0.394, stiffness(1.75, 0.7 * 4.4, 49.5 - 1.4 * 4.4)],
  ['on a large shaft', () => ringOf('DIN471-200', mm(200), THRUST), 0.6, stiffness(4, 0.75 * 14, 195)],
])('a ring dishes by P h² / K %s', (_, ring, lever, K) => {
  expect((ring().dishing.value * 25.4) / ((2000 * lever ** 2) / K)).toBeCloseTo(1, 3);
});

test('dishing is given only for a loaded, flat, lugged ring', () => {
  expect([circlip(), eRing(THRUST), bowed(THRUST)].map(({ dishing }) => dishing)).toEqual(
    Array(3).fill(undefined),
  );
});

test('dishing stands beside the end play, with a caution where the two pass the limit', () => {
  // 0.16 mm of end play, and 0.062 mm of dishing.
  const ring = (limit) =>
    circlip({
      ...THRUST,
      version: 3,
      chamfer: mm(1),
      widthMin: mm(10),
      widthMax: mm(10),
      endPlay: mm(limit),
    });
  const isCautioned = (limit) =>
    cautionsOn(ring(limit)).some((caution) => words(caution).includes('dishes by'));
  expect([isCautioned(0.22), isCautioned(0.23), ring(0.22).verdict]).toEqual([true, false, 'pass']);
  expect(words(check(ring(0.23), 'groove-location').note, 'mm')).toMatch(
    /dishes by a further 0\.06\d* mm\.$/,
  );
});
