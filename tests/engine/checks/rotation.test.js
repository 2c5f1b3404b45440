import { describe, expect, test } from 'vitest';
import { check, words } from '../../support/engine.js';
import { bowed, circlip, eRing, heavy, prong } from '../../support/rings.js';

describe('rotation', () => {
  test.each([heavy, eRing, prong])('%o passes with no thrust', (family) => {
    for (const thrust of [undefined, 0]) {
      expect(check(family({ friction: 0.3, thrust }), 'rotation')).toMatchObject({
        status: 'pass',
        demand: { value: 0 },
        margin: undefined,
      });
    }
  });

  test('says why it passes or is idle', () => {
    expect(words(check(heavy({ friction: 0.3 }), 'rotation').note)).toMatch(/no axial load/);
    expect(words(check(bowed(), 'rotation').note)).toMatch(/no rating/);
    expect(words(check(heavy(), 'rotation').note)).toMatch(/Enter a friction/);
  });

  test('takes inertia as an axial load, and a bow as one too', () => {
    const status = (ring) => check(ring, 'rotation').status;
    expect([21, 22].map((weight) => status(heavy({ friction: 0.2, thrust: 100, weight, accel: 1 })))).toEqual(
      ['pass', 'fail'],
    );
    expect([1, 122].map((thrust) => status(heavy({ friction: 0.2, thrust, impact: 1 })))).toEqual([
      'unrated',
      'fail',
    ]);
    expect([bowed({ friction: 0.3 }), heavy({ friction: 0.3, impact: 1 })].map(status)).toEqual([
      'unrated',
      'unrated',
    ]);
  });

  test('limits the allowable thrust only when the part turns', () => {
    expect(heavy({ thrust: 122, friction: 0.2 })).toMatchObject({
      verdict: 'fail',
      allowable: { id: 'rotation' },
    });
    expect(heavy({ thrust: 121, friction: 0.2 }).verdict).toBe('pass');
    expect(prong({ friction: 0.2 }).allowable.id).toBe('groove-thrust');
    expect(bowed({ friction: 0.2 }).allowable).toBeUndefined();
    expect(heavy({ yield: 200_000 }).allowable.id).toBe('ring-thrust');
  });
});

test('a flat ring with no rating for a turning part passes only while nothing presses on it', () => {
  const status = (thrust) => check(circlip({ friction: 0.3, thrust }), 'rotation').status;
  expect([undefined, 0, 1].map(status)).toEqual(['pass', 'pass', 'unrated']);
});
