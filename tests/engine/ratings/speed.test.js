import { describe, expect, test } from 'vitest';
import { check, expectAbout, ringOf, words } from '../../support/engine.js';

describe('speed', () => {
  const speed = (number, shaft, inputs) => check(ringOf(number, shaft, { rpm: 1, ...inputs }), 'speed');

  test.each([
    ['MS16633-3021', 0.219, 25_000, /held at the smallest/],
    ['MS16633-3025', 0.25, 25_000],
    ['MS16628-3075', 0.75, 26_667, /interpolated/],
    ['MS16628-3150', 1.5, 15_000],
    ['MS3217-3098', 1.015, 30_000],
  ])('%s goes by its listed size', (number, shaft, limit, rule) => {
    const { capacity, inferred } = speed(number, shaft);
    expectAbout(capacity.value, limit);
    expect(inferred).toEqual(rule ? [{ subject: 'Speed limit', rule: expect.stringMatching(rule) }] : []);
  });

  test('is unrated above the largest listed size', () => {
    expect(speed('MS16633-3098', 0.984).status).toBe('pass');
    expect(speed('MS16633-3118', 1.188).status).toBe('unrated');
    expect(words(speed('MS16633-3118', 1.188).note)).toMatch('lists no speed above a 1.000 in shaft');
  });

  test('the designer’s factor divides every family’s limit', () => {
    expect(speed('MS3217-3098', 1, { speedFactor: 2 }).capacity.value).toBe(15_000);
    expect(speed('MS16633-3050', 0.5, { speedFactor: 2 }).capacity.value).toBe(7000);
    expect(speed('MS16628-3050', 0.5, { speedFactor: 2 }).capacity.value).toBe(20_000);
  });
});
