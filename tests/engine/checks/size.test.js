import { describe, expect, test } from 'vitest';
import { SIDES } from '../../../src/engine/catalogue/side.ts';
import { sizesFor } from '../../../src/engine/checks/size.ts';
import { check, evaluateVersion1, part, words } from '../../support/engine.js';
import { heavy, mm } from '../../support/rings.js';

const offer = (id, design) => evaluateVersion1(design).offers.find(({ standard }) => standard.id === id);
const offered = (id, shaft, more) => {
  const { ring, reason } = offer(id, { shaft, ...more });
  return ring
    ? `${ring.seat.part.number} ${ring.seat.size.diameter} ${check(ring, 'size').status}`
    : words(reason);
};

describe('size', () => {
  test.each([
    ['MS3217', 0.501, 'MS3217-3050 0.5 pass'],
    ['MS3217', 0.499, 'MS3217-3050 0.5 pass'],
    ['MS3217', 0.5011, 'MS3217-3050 0.5 unrated'],
    ['MS3217', 0.4989, 'MS3217-3050 0.5 unrated'],
    ['MS3217', 0.51, 'MS3217-3050 0.5 unrated'],
    ['MS3217', 0.49, 'MS3217-3050 0.5 unrated'],
    ['MS3217', 0.5101, 'No ring for this shaft. Nearest: .500 in and .591 in.'],
    ['MS3217', 0.4899, 'No ring for this shaft. Nearest: .473 in and .500 in.'],
    ['MS3217', 0.984, 'MS3217-3098 0.984 pass'],
    ['MS3217', 1.378, 'MS3217-3137 1.378 pass'],
    ['MS3217', 1.375, 'MS3217-3137 1.375 pass'],
    ['MS3217', 0.992, 'MS3217-3098 1 unrated'],
    ['MS16633', 0.041, 'MS16633-5004 0.04 pass'],
    ['MS3216', 1, 'No ring for this shaft. Nearest: .438 in.'],
  ])('%s on %d', (id, shaft, expected) => {
    expect(offered(id, shaft)).toBe(expected);
  });

  test('a shaft no larger than the groove gets no ring', () => {
    const size = { diameter: 1, cells: { groove_dia: { value: 0.99 } } };
    expect(
      [0.985, 0.99, 0.991].map((shaft) => sizesFor({ sizes: [size], side: SIDES.shaft }, shaft)[0]),
    ).toEqual([undefined, undefined, size]);
  });

  test('an 8 mm shaft has only near sizes, with the real groove depth', () => {
    const near = evaluateVersion1({ shaft: 8 / 25.4, thrust: 1 }).offers.flatMap(({ ring }) => ring ?? []);
    expect(near.map(({ seat, verdict }) => [seat.size.diameter, verdict])).toEqual(
      Array(3).fill([0.312, 'unrated']),
    );
    const size = check(offer('MS16628', { shaft: 8 / 25.4 }).ring, 'size');
    expect(words(size.note)).toBe(
      'A near size: the ring is for a .312 in shaft, and yours leaves a groove .0125 in deep. A .312 in shaft would make it rated.',
    );
    expect(words(size.requirement)).toBe('.312 in');
    expect(words(check(offer('MS3217', { shaft: 1 }).ring, 'size').note)).toMatch(
      'within .001 in of a listed size',
    );
  });
});

test.each([
  // The ranges are 3 to 4 for size 2.3, 4 to 5 for 3.2, 6 to 8 for 5, 7 to 9 for 6 and 8 to 11 for 7.
  [8, ['6', '5', '7']],
  [7.25, ['5', '6']],
  [7.5, ['6', '5']],
  [4, ['3.2', '2.3']],
  [8.1, ['6', '7']],
])('the E-clips for %d mm run from the most central, and a tie goes to the larger', (shaft, codes) => {
  expect(sizesFor(part('DIN6799-6').standard, mm(shaft)).map(({ code }) => code)).toEqual(codes);
});

test.each([
  [SIDES.shaft, 0.5, [1.25, 0.75]],
  [SIDES.bore, 2, [0.75, 1.25]],
])('of two ranges that are equally central, the less strained ring leads', (side, groove, expected) => {
  const size = (listed) => ({
    listed,
    diameter: 0.9,
    largest: 1.1,
    cells: { groove_dia: { value: groove } },
  });
  for (const sizes of [[0.75, 1.25].map(size), [1.25, 0.75].map(size)])
    expect(sizesFor({ sizes, side }, 1).map(({ listed }) => listed)).toEqual(expected);
});

test.each([
  [1.0019, 'pass', /within/],
  [1.002, 'pass', /within/],
  [0.998, 'pass', /within/],
  [0.9979, 'unrated', /^The 6000 is for a \.9979 in shaft, and this one is 1\.000 in\. Emptying/],
  [1.0021, 'unrated', /^The 6000 is for/],
])('a bearing with a bore of %d on a 1 in shaft is %s', (shaft, status, note) => {
  const ring = heavy({ bearing: { name: '6000', diameter: { shaft, bore: 2 } }, chamfer: 0.01, thrust: 1 });
  expect([ring.verdict, words(check(ring, 'size').note)]).toEqual([status, expect.stringMatching(note)]);
});
