import { expect, test } from 'vitest';
import { cautionsOn } from '../../../src/engine/advice/cautions.ts';
import { length } from '../../../src/engine/figures/figures.ts';
import { check, ringOf, words } from '../../support/engine.js';
import { boreClip, circlip, inMm, mm } from '../../support/rings.js';

const bearing = (shaft, bore) => ({
  name: '6000',
  diameter: { shaft: mm(shaft), bore: mm(bore) },
  corner: { min: mm(0.3), max: length(mm(0.5)) },
});

function found(ring) {
  const { status } = check(ring, 'bearing-clearance');
  const isNear = cautionsOn(ring).some((caution) => words(caution).includes('abutment'));
  return isNear ? `${status}, with a caution` : status;
}

// The lugs reach 19 + 2 × 4 = 27 mm: two thirds of the way to 30.5, and three quarters of the way to 29.33.
test.each([
  [30.6, 'pass'],
  [30.4, 'pass, with a caution'],
  [29.34, 'pass, with a caution'],
  [29.33, 'unrated'],
  [27.01, 'unrated'],
  [27, 'fail'],
])('on a shaft, a bearing of %d mm outside: %s', (outside, expected) => {
  expect(found(circlip({ bearing: bearing(20, outside) }))).toBe(expected);
});

// The lugs reach 49.5 − 2 × 6.4 = 36.7 mm: two thirds of the way to 31.55, and three quarters of the way to 33.27.
test.each([
  [31.5, 'pass'],
  [31.6, 'pass, with a caution'],
  [33.26, 'pass, with a caution'],
  [33.27, 'unrated'],
  [36.7, 'fail'],
])('in a housing, a bearing of %d mm inside: %s', (inside, expected) => {
  expect(found(boreClip({ bearing: bearing(inside, 47) }))).toBe(expected);
});

test('an E-clip reaches its outside diameter', () => {
  expect(
    inMm(check(ringOf('DIN6799-6', mm(8), { bearing: bearing(8, 22) }), 'bearing-clearance').demand),
  ).toBe(12.3);
});

test('a washer as thick as the ring meets the other race in its place', () => {
  // It reaches 20 + 2 × 1.1 × 2.6 = 25.72 mm.
  const at = (washer, outside) => found(circlip({ bearing: bearing(20, outside), washer: mm(washer) }));
  expect([at(1.19, 29), at(1.2, 29), at(1.2, 27.5)]).toEqual(['unrated', 'pass', 'unrated']);
});

test('a thinner washer is tested beside the ring', () => {
  // The lugs reach 27 mm. Over a 4 mm corner the washer reaches 30: three quarters of the way to 33.33.
  const at = (washer, outside) =>
    found(circlip({ bearing: bearing(20, outside), chamfer: mm(4), washer: mm(washer) }));
  expect([at(0.6, 36), at(0.6, 33), at(0.6, 34), at(0.6, 30)]).toEqual([
    'pass',
    'unrated',
    'pass, with a caution',
    'fail',
  ]);
});

test('but lugs that hit the housing still fail', () => {
  expect(found(circlip({ bearing: bearing(20, 27), washer: mm(2) }))).toBe('fail');
});

test('with no bearing there is no such check', () => {
  expect(check(circlip({ thrust: 1 }), 'bearing-clearance')).toBeUndefined();
});
