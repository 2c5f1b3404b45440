import { describe, expect, test } from 'vitest';
import { check, expectAbout, ringOf, words } from '../../support/engine.js';
import { boreClip, HAIR, heavy, inMm, mm } from '../../support/rings.js';

describe('what is left of the shaft', () => {
  test('solid', () => {
    const ring = ringOf('MS16633-3050', 0.5, { bore: 0 });
    expectAbout(ring.remainder.area, 0.62726); // .792²
    expectAbout(ring.remainder.torsion, 0.49679); // .792³
    expect([ring.remainder.wall, check(ring, 'bore')]).toEqual([undefined, undefined]);
  });

  test('hollow', () => {
    const ring = ringOf('MS16633-3050', 0.5, { bore: 0.3 });
    expectAbout(ring.remainder.area, 0.4176); // (.396² − .3²) / (.5² − .3²)
    expectAbout(ring.remainder.torsion, 0.38276); // (.396⁴ − .3⁴) / .396 over (.5⁴ − .3⁴) / .5
    const bore = check(ring, 'bore');
    expect([bore.status, words(bore.requirement), words(bore.note)]).toEqual([
      'pass',
      'wall .046 in†',
      expect.stringMatching(/wall behind the groove is \.046 in†/),
    ]);
  });

  test('the section at the deepest groove carries thrust and inertia together', () => {
    // π/4 × (.935² − .9²) × 45,000 / 2 = 1,134.95 lbf.
    const section = (inputs) => check(heavy({ bore: 0.9, ...inputs }), 'net-section');
    expect(
      [
        {},
        { thrust: 1134 },
        { thrust: 1135 },
        { thrust: 2269, grooveFactor: 1 },
        { thrust: 1000, weight: 135, accel: 1 },
      ].map((inputs) => section(inputs).status),
    ).toEqual(['idle', 'pass', 'fail', 'pass', 'fail']);
    expectAbout(heavy({ bore: 0.9 }).allowable.capacity.value, 1134.9);
    expect(check(heavy(), 'net-section')).toBeUndefined();
  });

  test('impact needs a wall of three groove depths', () => {
    // (.935 − .002 − .747) / 2 = 3 × .031
    const status = (bore, impact) => check(heavy({ bore, impact }), 'bore').status;
    expect([status(0.747, 1), status(0.747 + HAIR, 1), status(0.9, 0)]).toEqual(['pass', 'unrated', 'pass']);
  });

  test('a groove that can break into the bore fails', () => {
    expect(check(heavy({ bore: 0.933 - HAIR }), 'bore').status).toBe('pass');
    expect(check(heavy({ bore: 0.933 }), 'bore')).toMatchObject({
      status: 'fail',
      requirement: ['no wall'],
      note: ['The groove breaks into the bore.'],
    });
    expect(heavy({ bore: 0.95 })).toMatchObject({ verdict: 'fail', remainder: { area: 0, torsion: 0 } });
  });
});

describe('what is left of a housing', () => {
  test('of unknown size, all of it', () => {
    expect(boreClip().remainder).toEqual({ area: 1, torsion: 1 });
  });

  test('of known size, the ring outside the groove', () => {
    const ring = boreClip({ housingOd: mm(60) });
    expectAbout(ring.remainder.area, 0.82656); // (60² − 49.5²) / (60² − 47²)
    expectAbout(ring.remainder.torsion, 0.86089); // (60⁴ − 49.5⁴) / (60⁴ − 47⁴)
    // The groove may be 49.75, and DIN gives no runout.
    expect([inMm(ring.remainder.wall), inMm(check(ring, 'bore').demand)]).toEqual([5.125, 60]);
  });

  test('a wall of exactly three groove depths carries a thrust', () => {
    const at = (outside) => boreClip({ housingOd: mm(outside), thrust: 1 });
    expect([at(57.25).verdict, at(57.25).allowable.id]).toEqual(['pass', 'ring-thrust']);
    expect([at(57.249).verdict, at(57.249).allowable]).toEqual(['unrated', undefined]);
    expect(words(check(at(57.249), 'bore').requirement, 'mm')).toMatch(/^wall ≥ 3\.750* mm†$/);
  });
});
