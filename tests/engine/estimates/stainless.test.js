import { describe, expect, test } from 'vitest';
import { evaluate } from '../../../src/engine/select/evaluate.ts';
import { aroundLimit, check, ESTIMATED, outcome } from '../../support/engine.js';
import { joules, mm, newest, newtons } from '../../support/rings.js';

/** DIN 471 - 20 in spring steel: FR / 2, and nabl at the loosest limits. */
const LOAD = newtons(17_100 / 2);
const SPEED = 32_000 * Math.sqrt((18.87 - 18.63) / (19 - 18.5));

describe.each([
  ['cres', 0.9, 0.9],
  ['austenitic', 0.15, 0.4],
])('a metric circlip in %s', (finish, load, speed) => {
  const ring = newest('DIN471-20', mm(20), { finish });

  test('has a share of the spring steel ring’s load and speed', () => {
    expect(aroundLimit(ring, 'ring-thrust', 'thrust', load * LOAD)).toEqual(ESTIMATED);
    expect(aroundLimit(ring, 'speed', 'rpm', speed * SPEED)).toEqual(ESTIMATED);
  });

  test('has that share of its rating for a turning part', () => {
    const turning = (inputs) =>
      check(ring({ friction: 0.2, thrust: 1, ...inputs }), 'rotation').capacity.value;
    expect(turning() / turning({ finish: 'phosphate' })).toBeCloseTo(load, 6);
  });

  test('builds its vibration and impact on that load', () => {
    const shaken = (inputs) => ring({ weight: 1, ...inputs });
    expect(aroundLimit(shaken, 'ring-vibration', 'accel', (load * LOAD) / 2)).toEqual(ESTIMATED);
    expect(aroundLimit(ring, 'ring-impact', 'impact', joules((load * 8.55 * 1.2) / 20))).toEqual(ESTIMATED);
  });

  test('leaves the groove’s rating the standard’s own', () => {
    expect(outcome(ring({ thrust: 1 }), 'groove-thrust')).toBe('pass');
  });

  test('fails above the spring steel ring’s load', () => {
    expect(outcome(ring({ thrust: 1.001 * LOAD }), 'ring-thrust')).toBe('fail');
  });

  test('passes any speed in a bore', () => {
    expect(check(newest('DIN472-47', mm(47))({ finish, rpm: 1e5 }), 'speed').status).toBe('pass');
  });
});

test('a hardened stainless ring is estimated up to 450 °F', () => {
  const ring = newest('DIN471-20', mm(20), { finish: 'cres', thrust: 1 });
  expect([450, 451].map((temp) => outcome(ring({ temp }), 'ring-thrust'))).toEqual(['estimate', 'unrated']);
});

test('an inch ring in CRES keeps its sheet’s rating', () => {
  expect(outcome(newest('MS16624-4050', 0.5)({ thrust: 1649 }), 'ring-thrust')).toBe('pass');
});

describe('soft stainless', () => {
  const inch = (family) => (inputs) =>
    evaluate({ shaft: 0.5, family, finish: 'austenitic', ...inputs }).chosen.ring;

  test.each([
    [150, 1],
    [275, (0.9 + 0.67) / 2],
    [400, 0.67],
  ])('at %d °F keeps %d of its load', (temp, share) => {
    const ring = newest('DIN471-20', mm(20), { finish: 'austenitic', temp });
    expect(aroundLimit(ring, 'ring-thrust', 'thrust', 0.15 * share * LOAD)).toEqual(ESTIMATED);
  });

  test('is unrated above 400 °F, where its curve ends', () => {
    expect(outcome(inch('MS16624')({ thrust: 1, temp: 401 }), 'ring-thrust')).toBe('unrated');
  });

  test.each([
    ['MS16624', 1649.3],
    ['MS16633', 1099.6],
  ])('is estimated for %s', (family, steel) => {
    expect(aroundLimit(inch(family), 'ring-thrust', 'thrust', 0.15 * steel)).toEqual(ESTIMATED);
  });

  test('takes the lower impact formula, in an inch ring too', () => {
    expect(aroundLimit(inch('MS16624'), 'ring-impact', 'impact', (0.15 * 1649.3 * 0.035) / 20)).toEqual(
      ESTIMATED,
    );
  });

  test('is not offered in a heavy duty or bowed ring', () => {
    expect(['MS3217', 'MS16628'].map((family) => inch(family)())).toEqual([undefined, undefined]);
  });
});
