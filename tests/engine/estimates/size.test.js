import { describe, expect, test } from 'vitest';
import { aroundLimit, check, ESTIMATED, outcome } from '../../support/engine.js';
import { megapascals, mm, newest, newtons } from '../../support/rings.js';

describe('an E-clip with no listed loads', () => {
  const clip = newest('DIN6799-12', mm(16), { yield: megapascals(410) });

  test('takes those of size 10', () => {
    expect(aroundLimit(clip, 'ring-thrust', 'thrust', newtons(1750))).toEqual(ESTIMATED);
    expect(
      aroundLimit((inputs) => clip({ chamfer: mm(1), ...inputs }), 'ring-thrust', 'thrust', newtons(875)),
    ).toEqual(ESTIMATED);
  });

  test.each([
    ['DIN6799-12', 16, 2],
    ['DIN6799-12', 13, 0.5],
    ['DIN6799-30', 32, 1],
  ])('compares the groove of %s on %d mm with size 10’s: %d times as deep', (number, shaft, share) => {
    const ring = newest(number, mm(shaft), { yield: megapascals(200) });
    expect(aroundLimit(ring, 'groove-thrust', 'thrust', newtons(850 * share))).toEqual(ESTIMATED);
  });

  test('has no rating for speed', () => {
    expect(clip({ rpm: 1 }).verdict).toBe('unrated');
  });

  test('is unrated where no smaller size has loads', () => {
    expect(newest('DIN6799-0.8', mm(1.2))({ thrust: 0.01 }).verdict).toBe('unrated');
  });
});

describe('a near size', () => {
  const sized = (number, diameter, inputs) =>
    outcome(newest(number, diameter, { thrust: 1 })(inputs), 'size');

  test('on a smaller shaft is rated as it is', () => {
    const ring = newest('MS16624-3100', 0.99);
    expect(aroundLimit(ring, 'groove-thrust', 'thrust', (Math.PI * 0.99 * 0.025 * 45_000) / 2)).toEqual([
      'pass',
      'fail',
      'pass',
    ]);
    expect([sized('MS16624-3100', 0.99), sized('MS16624-3100', 0.99, { estimates: false })]).toEqual([
      'estimate',
      'unrated',
    ]);
  });

  test('while half of the groove’s depth remains, at the worst limit', () => {
    // The grooves are 9.6 and 10.4 mm.
    expect([sized('DIN471-10', mm(9.8)), sized('DIN471-10', mm(9.81), { shaftTol: mm(0.02) })]).toEqual([
      'estimate',
      'unrated',
    ]);
    expect([sized('DIN472-10', mm(10.2)), sized('DIN472-10', mm(10.19), { housingTol: mm(0.02) })]).toEqual([
      'estimate',
      'unrated',
    ]);
  });

  test('of an end-mounted ring is rated up to n6 on a shaft, and N7 in a bore', () => {
    // At 40 mm n6 reaches +0.033, and N7 −0.033.
    expect([40.033, 40.034].map((shaft) => sized('DIN471-40', mm(shaft)))).toEqual(['estimate', 'unrated']);
    expect([39.967, 39.966].map((bore) => sized('DIN472-40', mm(bore)))).toEqual(['estimate', 'unrated']);
  });

  test('with more metal than the listed one is rated on the listed one', () => {
    const groove = (number, diameter) =>
      check(newest(number, diameter)({ thrust: 1 }), 'groove-thrust').capacity.value;
    expect(groove('DIN471-40', mm(40.033))).toBeCloseTo(groove('DIN471-40', mm(40)), 3);
    expect(groove('DIN472-40', mm(39.967))).toBeCloseTo(groove('DIN472-40', mm(40)), 3);
  });

  test.each([0, 0.01, 0.02, 0.1])(
    'with a tolerance of %d keeps the listed shaft’s ring rating',
    (shaftTol) => {
      // The ring is .050 thick, for a .984 shaft with a .835 groove.
      const ring = newest('MS16633-3098', 1)({ thrust: 1, shaftTol });
      const depth = (Math.min(0.984, 1 - shaftTol) - 0.835) / 2;
      expect(check(ring, 'ring-thrust').capacity.value).toBeCloseTo(
        (Math.PI * 0.984 * 0.05 * 150_000) / 9,
        3,
      );
      expect(check(ring, 'groove-thrust').capacity.value).toBeCloseTo(
        (Math.PI * 0.835 * depth * 45_000) / 6,
        3,
      );
    },
  );

  test('of a side-mounted ring on a larger shaft has the listed shaft’s rating', () => {
    const ring = newest('MS16633-3050', 0.51);
    expect([485, 486].map((thrust) => ring({ thrust }).verdict)).toEqual(['pass', 'unrated']);
    expect(ring({ thrust: 485, estimates: false }).verdict).toBe('unrated');
  });
});
