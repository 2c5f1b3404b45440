import { expect, test } from 'vitest';
import {
  heatBeyondTable,
  materials,
  sizeBeyondTable,
  ultimateStrength,
  yieldAtTemperature,
  yieldStrength,
} from '../../../src/engine/design/materials.ts';
import { roundNoise } from '../../../src/engine/figures/figures.ts';
import { check, expectAbout, madeOf, ringOf, words } from '../../support/engine.js';

const PSI = 145.037738;

test('there are 34 materials', () => {
  expect(materials).toHaveLength(34);
});

test.each([
  [16, 340],
  [16.01, 305],
  [100, 305],
  [250, 275],
])('C45 at %d mm has the yield of its band', (millimetres, megapascals) => {
  expect(yieldStrength({ ...madeOf('c45-n'), shaft: roundNoise(millimetres / 25.4) }) / PSI).toBeCloseTo(
    megapascals,
    4,
  );
});

test.each([
  [{ ...madeOf('1045-hr'), temp: 185 }, 45_000],
  [{ ...madeOf('1045-hr'), temp: 185.001 }, 40_500],
  [{ temp: 292.5 }, 33_750],
  [{ ...madeOf('1045-hr'), temp: 800 }, 27_000],
  [{ ...madeOf('4140-ann'), temp: 360 }, 53_100],
  [{ ...madeOf('304'), temp: 400 }, 20_100],
  [{ ...madeOf('7075-t6'), temp: 450 }, 73_000],
  [{ yield: 50_000, temp: 400 }, 50_000],
])('the yield of case %# when hot', (inputs, expected) => {
  expectAbout(yieldAtTemperature(inputs).value, expected);
});

test('only an inferred curve carries a dagger', () => {
  expect(
    ['1045-hr', '304'].map((id) => yieldAtTemperature({ ...madeOf(id), temp: 300 }).inferred.length),
  ).toEqual([1, 0]);
});

test('a bar above the listed sizes leaves the groove unrated', () => {
  const statuses = (shaft) =>
    ['ring-thrust', 'groove-thrust'].map(
      (id) => check(ringOf('MS3217-3200', shaft, { thrust: 1, ...madeOf('c360-h02') }), id).status,
    );
  expect([statuses(2), statuses(2.001)]).toEqual([
    ['pass', 'pass'],
    ['pass', 'unrated'],
  ]);
});

test.each([
  [{}, 53_000],
  [madeOf('1045-cd'), 91_000],
  [{ ...madeOf('c45-n'), shaft: roundNoise(16 / 25.4) }, 620 * PSI],
  [{ ...madeOf('c45-n'), shaft: roundNoise(17 / 25.4) }, 580 * PSI],
  [{ ...madeOf('c45-n'), ultimate: 70_000 }, 70_000],
])('the ultimate strength of case %#', (inputs, expected) => {
  expect(ultimateStrength(inputs)).toBeCloseTo(expected, 2);
});

test('a housing takes the weakest band', () => {
  expect([yieldStrength(madeOf('c45-n')), ultimateStrength(madeOf('c45-n'))]).toEqual([39_800, 81_200]);
});

test('a typed yield strength lifts the limits of size and heat, which are otherwise named', () => {
  const beyond = { ...madeOf('c360-h02'), shaft: 3, temp: 251 };
  expect(words(sizeBeyondTable(beyond))).toMatch(/C36000 .* above 2\.000 in/);
  expect(words(heatBeyondTable(beyond))).toMatch(/C36000 .* above 250 °F/);
  const typed = { ...beyond, yield: 20_000 };
  expect([sizeBeyondTable(typed), heatBeyondTable(typed), heatBeyondTable({})]).toEqual(
    Array(3).fill(undefined),
  );
});
