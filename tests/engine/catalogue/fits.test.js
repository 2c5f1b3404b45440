import { expect, test } from 'vitest';
import { fitLimits, fitNames, sideOfFit } from '../../../src/engine/catalogue/fits.ts';
import { check } from '../../support/engine.js';
import { boreClip, circlip, inMm, mm } from '../../support/rings.js';

test.each([
  ['h6', 18, [17.989, 18]],
  ['h6', 18.001, [17.988, 18.001]],
  ['k6', 20, [20.002, 20.015]],
  ['f7', 20, [19.959, 19.98]],
  ['js6', 20, [19.9935, 20.0065]],
  ['H7', 47, [47, 47.025]],
  ['N7', 315, [314.934, 314.986]],
])('ISO 286 %s on %d mm', (name, nominal, expected) => {
  const { min, max } = fitLimits(name, mm(nominal));
  expect([inMm(min), inMm(max), min.role, max.role]).toEqual([...expected, 'min', 'max']);
});

test('has no limits outside the table', () => {
  expect([fitLimits('N7', mm(315.1)), fitLimits('z9', 1), fitLimits('constructor', 1)]).toEqual(
    Array(3).fill(undefined),
  );
});

test('capitals are for a bore', () => {
  expect(['h6', 'js6', 'H7', 'JS7'].map((name) => sideOfFit(name).id)).toEqual([
    'shaft',
    'shaft',
    'bore',
    'bore',
  ]);
  expect(fitNames()).toEqual(expect.arrayContaining(['h5', 'N7']));
});

test.each([
  // The wall's area at the shallowest, over the table's.
  [circlip, 'h11', (19.87 ** 2 - 19 ** 2) / (20 ** 2 - 19 ** 2)],
  [circlip, 'f7', (19.959 ** 2 - 19 ** 2) / (20 ** 2 - 19 ** 2)],
  [circlip, 'n6', 1],
  [boreClip, 'H11', (49.5 ** 2 - 47.16 ** 2) / (49.5 ** 2 - 47 ** 2)],
  [boreClip, 'N7', 1],
])('a fit rates the groove at its shallowest, and never higher: case %#', (ring, fit, share) => {
  const capacity = (inputs) => check(ring(inputs), 'groove-thrust').capacity.value;
  expect(capacity({ fit }) / capacity()).toBeCloseTo(share, 6);
});

test('the groove’s depth runs between the fit’s limits and its own', () => {
  // The shaft is 20.002 to 20.015, and the groove 18.87 to 19.
  const { depth, fits } = circlip({ fit: 'k6' }).groove;
  expect([inMm(depth.min), inMm(depth.max)]).toEqual([0.501, 0.5725]);
  expect([inMm(fits.seat.nominal), fits.seat.name]).toEqual([20, 'k6']);
});
