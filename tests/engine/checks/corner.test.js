import { describe, expect, test } from 'vitest';
import { check, ringOf, words } from '../../support/engine.js';
import { HAIR, heavy } from '../../support/rings.js';

describe('corner', () => {
  const LOADS = { thrust: 1, impact: 0.01, weight: 1, accel: 1 };
  const summary = (number, shaft, corner) => {
    const ring = ringOf(number, shaft, { ...LOADS, ...corner });
    const thrust = check(ring, 'ring-thrust');
    return [
      check(ring, 'corner').status,
      thrust.capacity ? Math.round(thrust.capacity.value) : thrust.status,
      check(ring, 'ring-impact').status,
    ];
  };

  test.each([
    ['MS3217-3098', 1, {}, 'idle', 11946, 'pass'],
    ['MS3217-3098', 1, { radius: 0.005 }, 'pass', 11946, 'pass'],
    ['MS3217-3098', 1, { radius: 0.005 + HAIR }, 'pass', 11946, 'unrated'],
    ['MS3217-3098', 1, { radius: 0.1 }, 'pass', 2500, 'unrated'],
    ['MS3217-3098', 1, { radius: 0.1 + HAIR }, 'fail', 'unrated', 'unrated'],
    ['MS3217-3098', 1, { chamfer: 0.083 }, 'pass', 2500, 'unrated'],
    ['MS3217-3098', 1, { chamfer: 0.083 + HAIR }, 'fail', 'unrated', 'unrated'],
    ['MS3217-3098', 1, { radius: 0.053, play: 0.03 }, 'pass', 2500, 'unrated'],
    ['MS3217-3098', 1, { radius: 0.053, play: 0.031 }, 'fail', 'unrated', 'unrated'],
    ['MS3217-3098', 1, { play: 0.083 }, 'pass', 2500, 'unrated'],
    ['MS3217-3098', 1, { radius: 0, play: 0.09 }, 'fail', 'unrated', 'unrated'],
    ['MS3217-5098', 1, { radius: 0.1 }, 'pass', 1800, 'unrated'],
    ['MS16628-3037', 0.375, { radius: 0.026 }, 'pass', 470, 'unrated'],
    ['MS16628-3037', 0.375, { radius: 0.026 + HAIR }, 'fail', 'unrated', 'unrated'],
    ['MS16633-3050', 0.5, { radius: 0.015 }, 'pass', 1100, 'pass'],
    ['MS16633-3050', 0.5, { radius: 0.015 + HAIR }, 'pass', 1100, 'unrated'],
    ['MS16633-3050', 0.5, { radius: 0.08 }, 'pass', 1100, 'unrated'],
    ['MS16633-3050', 0.5, { radius: 0.08 + HAIR }, 'fail', 'unrated', 'unrated'],
    ['MS3216-3025', 0.25, { chamfer: 0.005 }, 'pass', 292, 'unrated'],
    ['MS3216-3025', 0.25, { chamfer: 0.005 + HAIR }, 'unrated', 'unrated', 'unrated'],
    ['MS3216-3025', 0.25, { radius: 1 }, 'unrated', 'unrated', 'unrated'],
  ])('%s on %d with %j', (number, shaft, corner, ...expected) => {
    expect(summary(number, shaft, corner)).toEqual(expected);
  });

  test('ring vibration is rated for a sharp corner only', () => {
    const at = (radius) => ringOf('MS16628-3075', 0.75, { ...LOADS, radius });
    expect(check(at(0.005), 'ring-vibration').status).toBe('pass');
    expect(check(at(0.042), 'ring-vibration').status).toBe('unrated');
    expect(words(check(at(0.042), 'ring-vibration').note)).toMatch(
      /^Rated only for a sharp corner, up to \.005 in\. A support washer.*static capacity 1,340 lbf†\.$/,
    );
    expect(check(at(0.042), 'groove-vibration').status).toBe('pass');
    expect(words(check(at(0.1), 'ring-vibration').note)).toMatch(/make it rated\.$/);
  });

  test('says what the limit is', () => {
    const say = (ring, id = 'corner') => words(check(ring, id).note);
    expect(words(check(heavy(), 'corner').requirement)).toBe('radius ≤ .100 in');
    expect(say(heavy({ chamfer: 0.09 }))).toBe(
      'The chamfer is .090 in; this ring allows .083 in. A support washer lifts that limit.',
    );
    expect(say(heavy({ radius: 0.1, play: 0.01 }))).toBe(
      'The corner with its play, which counts as a chamfer, is .110 in; this ring allows .083 in. A support washer lifts that limit.',
    );
    expect(say(heavy({ radius: 0.01 }))).toMatch(/taken as sharp up to \.005 in\.$/);
    expect(say(heavy({ radius: 0.2 }), 'ring-thrust')).toMatch(
      /No rating above the largest listed corner.*washer/,
    );
    for (const id of ['corner', 'ring-thrust'])
      expect(say(ringOf('MS3216-3025', 0.25, { radius: 0.01 }), id)).toMatch(/only for a sharp corner/);
  });

  test('a rating that rests on an inferred limit says so', () => {
    const subjects = (number, shaft, radius, id = 'ring-thrust') =>
      check(ringOf(number, shaft, { radius }), id).inferred.map(({ subject }) => subject);
    expect(subjects('MS3217-3125', 1.25, 0.008)).toEqual(['Largest bottom radius']);
    expect(subjects('MS3217-3125', 1.25, 0)).toEqual([]);
    expect(subjects('MS16628-3075', 0.75, 0.03)).toEqual(['Largest corner radius']);
    expect(subjects('MS16628-3075', 0.75, 0.03, 'corner')).toEqual(['Largest corner radius']);
    expect(subjects('MS16633-5050', 0.5, 0.03)).toEqual(['Ring shear strength']);
    expect(subjects('MS16633-5006', 0.062)).toEqual([]);
  });
});

test('the corner and the temperature are shown as entered', () => {
  const ring = heavy({ chamfer: 0.01, temp: 70 });
  expect(check(ring, 'corner').demand).toMatchObject({ value: 0.01, kind: 'length' });
  expect(check(ring, 'environment').demand.kind).toBe('temperature');
});
