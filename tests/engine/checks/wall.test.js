import { describe, expect, test } from 'vitest';
import { check, expectAbout, ringOf, words } from '../../support/engine.js';
import { boreClip, circlip, HAIR, heavy, inMm, mm } from '../../support/rings.js';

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
    expectAbout(section({}).capacity.value, 1134.9);
    // At twice the groove’s depth the wall costs the groove nothing, and π/4 × (.935² − .809²) × 22,500 governs.
    expectAbout(heavy({ bore: 0.809 }).allowable.capacity.value, 3883.2);
    expect(check(heavy(), 'net-section')).toBeUndefined();
  });

  // The wall is (.933 − bore) / 2, and the groove is .031 deep.
  test.each([
    [0.809, 1],
    [0.84, 0.75],
    [0.871, 0.5],
    [0.902, 0.125],
  ])('a bore of %d leaves %d of the groove’s thrust, impact and vibration ratings', (bore, share) => {
    for (const id of ['groove-thrust', 'groove-impact', 'groove-vibration']) {
      const rated = (inputs) =>
        check(heavy({ version: 3, weight: 1, accel: 1, ...inputs }), id).capacity.value;
      expect(rated({ bore }) / rated(), id).toBeCloseTo(share, 6);
    }
  });

  test.each([2, 3])('a wall under 0.25 mm is unrated under any load, in version %d', (version) => {
    // The groove may be 18.87 mm.
    const status = (bore, load) => check(circlip({ version, bore: mm(bore), ...load }), 'bore').status;
    for (const load of [{ thrust: 1 }, { torque: 1 }, { rpm: 1 }, { weight: 1, accel: 1, thrust: 2 }])
      expect([status(18.36, load), status(18.38, load)]).toEqual(['pass', 'unrated']);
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
