import { expect, test } from 'vitest';
import { enduranceLimit, fatigueFactor, peakStress } from '../../../../src/engine/checks/shaft/fatigue.ts';
import { stressesAt } from '../../../../src/engine/checks/shaft/stresses.ts';

const named = (symbol, value) => ({ symbol, value, inferred: [] });
const within = (actual, published) => expect(Math.abs(actual / published - 1)).toBeLessThan(0.005);

test('Shigley’s Example 7-1', () => {
  const stresses = stressesAt({ design: { moment: 1260, torque: 1100 }, G: named('G', 1.1) });
  const K = { axial: named('Kp', 1), bending: named('Kb', 1.58), torsion: named('Ks', 1.37) };
  const n = fatigueFactor(stresses, K, named('Se', 29_300), named('U', 105_000));
  within(n.terms[0].value, 15_235);
  within(n.terms[2].value, 9988);
  within(n.value, 1.63);
});

test.each([
  // Half of 100,000 × 2.00 × 100^−.217 is 36,813.
  [0.2, '50', 36_813],
  [2, '90', 36_813 * 0.8163 * 0.897],
  [4, '99.9', 36_813 * 0.732 * 0.753],
])('the endurance limit at %s in and %s %%', (diameter, reliability, expected) => {
  expect(enduranceLimit(named('U', 100_000), diameter, reliability).value / expected).toBeCloseTo(1, 3);
});

test('the first formula for size holds up to 2 in inclusive', () => {
  expect(enduranceLimit(named('U', 100_000), 2).terms[1].value).toBeCloseTo((2 / 0.3) ** -0.107, 8);
});

test('the first cycle’s peak adds each stress at its own notch factor', () => {
  const values = (entries) =>
    Object.fromEntries(Object.entries(entries).map(([key, value]) => [key, { value }]));
  const stresses = values({ bending: 10, axial: 5, shear: 7, shearAmplitude: 3 });
  // √((3 × 10 + 4 × 5)² + 3 × (2 × 10)²)
  expect(peakStress(stresses, values({ bending: 3, axial: 4, torsion: 2 }))).toBeCloseTo(Math.sqrt(3700), 8);
});
