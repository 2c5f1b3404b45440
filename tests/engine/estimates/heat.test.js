import { expect, test } from 'vitest';
import { madeOf, outcome } from '../../support/engine.js';
import { newest } from '../../support/rings.js';

const ring = newest('MS16625-3100', 1, { ...madeOf('6061-t6'), thrust: 1 });
const COLD = (Math.PI * 0.033 * 35_000) / 2;

test.each([
  [200.001, 0.9],
  [251, (0.9 + 0.36) / 2],
  [302, 0.36],
])('aluminium at %d °F keeps %d of its groove’s rating', (temp, share) => {
  const loads = [{ thrust: 0.999 * share * COLD }, { thrust: 1.001 * share * COLD }, { estimates: false }];
  expect(loads.map((inputs) => ring({ temp, ...inputs }).verdict)).toEqual(['pass', 'unrated', 'unrated']);
  expect(outcome(ring({ temp }), 'groove-thrust')).toBe('estimate');
});

test('aluminium needs no estimate up to 200 °F, and has none above 302 °F', () => {
  expect([200, 303].map((temp) => outcome(ring({ temp }), 'environment'))).toEqual(['pass', 'unrated']);
});

test('a typed yield strength is the one at temperature', () => {
  expect(outcome(ring({ temp: 302, yield: 35_000, thrust: 0.999 * COLD }), 'groove-thrust')).toBe('pass');
});

test('a hot aluminium shaft is checked for yield at its lower strength', () => {
  // 32 × 1,000 / (π × .940³) is 12,264 psi, against 35,000 cold and 12,600 hot, with a factor of 1.5 to keep.
  const shaft = newest('MS16624-3100', 1, { ...madeOf('6061-t6'), moment: 1000 });
  expect([70, 302].map((temp) => outcome(shaft({ temp }), 'shaft-yield'))).toEqual(['pass', 'unrated']);
});
