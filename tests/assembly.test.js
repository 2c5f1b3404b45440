import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { assess, assessLink } from '../src/api.ts';

const ringOf = (inputs) => assess({ v: 3, ...inputs }).ring;
const check = (ring, id) => ring.checks.find((entry) => entry.id === id);
const mm = (inches) => Number((inches * 25.4).toFixed(4));
const inMm = ({ min, max }) => [mm(min), mm(max)];
const newtons = (pounds) => pounds * 4.4482216;

const GEARBOX = '6206; Spacer: 6 ±0.05 mm; Gear: 30 +0/-0.1 mm; Spacer: 6 ±0.05 mm; 6206';

describe('a stack of parts', () => {
  test('is summed at its worst case, and its last bearing is the retained part', () => {
    // Two bearings of 15.88 to 16, two spacers and the gear come to 73.56 to 74.10. The ring is 1.44 to 1.5.
    const ring = ringOf({ stack: GEARBOX, thrust: '900 N' });
    expect(ring.name).toBe('DIN 471 - 30 x 1.5');
    expect(inMm(ring.groove.location)).toEqual([75.6, 75.7]);
    expect(inMm(ring.endPlay)).toEqual([0, 0.7]);
    expect(mm(check(ring, 'corner').demand)).toBe(1.5);
  });

  test('shows what each tolerance adds, and these sum to the range of the end play', () => {
    const shares = ringOf({ stack: GEARBOX }).endPlayShares.map(
      ({ name, amount }) => `${name} ${mm(amount)}`,
    );
    expect(shares).toEqual([
      '6206 0.12',
      '6206 0.12',
      'Spacer 0.1',
      'Gear 0.1',
      'Spacer 0.1',
      'Machining of L 0.1',
      'Ring 0.06',
    ]);
  });

  test('leaves the corner sharp where a spacer lies against the ring, but not at a second ring', () => {
    const inputs = { shaft: '20 mm', stack: '6204; Spacer: 3 ±0.05 mm', thrust: '2 kN', material: 'c45-n' };
    expect(ringOf(inputs).verdict).toBe('pass');
    expect(ringOf({ ...inputs, against: 'ring' }).verdict).toBe('fail');
  });

  test('gives the same result through its link, whatever the units of its bare numbers', () => {
    const result = assess({ v: 3, shaft: 1, stack: 'Gear: 1.250/1.248; .5 ±.002; R16' });
    expect(result.inputs.stack).toBe('Gear: 1.250/1.248 in; .5 ±.002 in; R16');
    expect(assessLink(result.link.replace('&v=3', '&units=mm&v=3')).ring.groove).toEqual(result.ring.groove);
  });

  test.each([
    [{ stack: 'Gear: 30 mm; Spacer: wide' }, /Part 2: “wide” is not a number/],
    [{ stack: 'Gear:' }, /Part 1: Give its width/],
    [{ stack: '6404' }, /not a bearing.*add its unit/],
    [{ stack: '1 ±2 mm' }, /smaller than the width/],
    [{ stack: '1 in', widthMin: 1 }, /The parts give/],
    [{ against: 'ring' }, /also needs the least width/],
    [{ stack: '1 in', endPlayMin: 0.01, endPlay: 0.005 }, /more than the end play allowed/],
    [{ stack: '1 in', against: 'ring', takeUpBy: 'shim' }, /never against a ring/],
    [{ stack: '1 in', springRate: 100 }, /only where a spring/],
    [{ stack: '1 in', takeUpBy: 'spring', springRate: 100 }, /The spring also needs this/],
  ])('%j is refused', (inputs, message) => expect(() => ringOf({ shaft: 1, ...inputs })).toThrow(message));
});

describe('a diameter with its tolerance', () => {
  const capacity = (inputs) => check(ringOf({ thrust: 100, ...inputs }), 'groove-thrust').capacity;

  test('is rated at its least metal, and drawn with both limits', () => {
    expect(capacity({ shaft: '42 ±0.1 mm' })).toBe(capacity({ shaft: '42 mm', shaftTol: '0.1 mm' }));
    expect(capacity({ shaft: '42 ±0.1 mm' })).toBeLessThan(capacity({ shaft: '42 mm' }));
    expect(capacity({ housing: '1.002/1.000' })).toBe(capacity({ housing: 1, housingTol: 0.002 }));
    expect(ringOf({ shaft: '.999/.998' }).callout).toContain('Ø.998-.999 SHAFT');
    expect(ringOf({ shaft: '1 ±.002' }).callout).toContain('Ø.998-1.002 SHAFT');
  });

  test('is refused beside a fit', () => {
    expect(() => ringOf({ shaft: '42 ±0.1 mm', fit: 'h9' })).toThrow(/one tolerance or fit/);
  });
});

describe('two rings', () => {
  const PIN = { shaft: 0.375, against: 'ring', widthMin: 1.25, widthMax: 1.26, endPlayMin: 0.005 };

  test('hold two thicknesses in L, and give the length of the pin', () => {
    const ring = ringOf({ ...PIN, part: 'MS16633-3037' });
    expect(ring.groove.location).toEqual({ min: 1.339, max: 1.342 });
    expect(ring.endPlay).toEqual({ min: 0.005, max: 0.026 });
    expect(ring.leastLength).toBe(1.486);
    expect(ring.callout).toMatch(/^2 GROOVES.*OUTER WALLS 1\.339-1\.342†? APART, LENGTH 1\.486†? MIN/);
  });

  test('take a washer each', () => {
    expect(ringOf({ ...PIN, part: 'MS16633-3037', washer: 0.04 }).groove.location.min).toBe(1.419);
  });

  test('are never bowed', () => {
    const result = assess({ v: 3, ...PIN, endPlayMin: undefined, family: 'MS16628' });
    expect([result.ring, result.reason]).toEqual([null, expect.stringContaining('against a shoulder only')]);
  });
});

describe('shims', () => {
  const LOOSE = {
    shaft: '30 mm',
    widthMin: '41.85 mm',
    widthMax: '42.15 mm',
    endPlayMin: '0.05 mm',
    endPlay: '0.15 mm',
  };

  test('turn each measured gap into an allowed end play', () => {
    const { verdict, groove, shims, endPlay } = ringOf({ ...LOOSE, takeUpBy: 'shim' });
    expect([verdict, inMm(groove.location), inMm(shims.gap), inMm(endPlay)]).toEqual([
      'pass',
      [43.7, 43.8],
      [0.05, 0.51],
      [0.05, 0.15],
    ]);
    expect(shims.table.map(({ gap, shim }) => [...inMm(gap), mm(shim)])).toEqual([
      [0.05, 0.15, 0],
      [0.15, 0.25, 0.1],
      [0.25, 0.35, 0.2],
      [0.35, 0.45, 0.3],
      [0.45, 0.51, 0.4],
    ]);
  });

  test('fail where the allowed range is under one step, and finer ones are offered', () => {
    const result = assess({ v: 3, ...LOOSE, endPlay: '0.14 mm', takeUpBy: 'shim' });
    expect(result.ring.verdict).toBe('fail');
    expect(result.remedies[0]).toMatch(/steps of \.0035\sin or less/);
  });

  test('are the first remedy for too much end play, before a spring and a bowed ring', () => {
    expect(assess({ v: 3, ...LOOSE }).remedies.slice(0, 2)).toEqual([
      expect.stringMatching(/^Shim/),
      expect.stringMatching(/wave spring/),
    ]);
    const inch = assess({
      v: 3,
      shaft: 1,
      family: 'MS16624',
      widthMin: 0.5,
      widthMax: 0.502,
      endPlay: 0.006,
    }).remedies;
    expect(inch[2]).toMatch(/MS16628-3100, a bowed ring/);
  });

  test.each([{ shaft: '30 mm' }, { housing: '47 mm' }])('are a way to take up end play for %j', (seat) => {
    const inputs = { v: 3, ...seat, takeUp: true, stack: '14 ±0.1 mm' };
    expect(assess(inputs).remedies.join()).toMatch(/Shim at assembly behind DIN 47.*wave spring/);
    expect(assess({ ...inputs, takeUpBy: 'shim' }).ring.verdict).toBe('pass');
  });

  test('leave, in a design that passes, an allowed end play at every gap', () => {
    const thou = (min, max) => fc.integer({ min, max }).map((count) => count / 1000);
    fc.assert(
      fc.property(thou(0, 40), thou(0, 10), thou(1, 20), thou(2, 10), (spread, least, range, shimStep) => {
        const inputs = {
          shaft: 1,
          widthMin: 1,
          widthMax: 1 + spread,
          endPlayMin: least,
          endPlay: least + range,
          shimStep,
        };
        const { verdict, shims } = ringOf({ ...inputs, family: 'MS16624', takeUpBy: 'shim' });
        expect(verdict).toBe(range < shimStep ? 'fail' : 'pass');
        expect([shims.table[0].gap.min, shims.table.at(-1).gap.max]).toEqual([shims.gap.min, shims.gap.max]);
        for (const { gap, shim } of verdict === 'pass' ? shims.table : []) {
          expect(gap.min - shim).toBeGreaterThan(least - 1e-8);
          expect(gap.max - shim).toBeLessThan(least + range + 1e-8);
        }
      }),
      { seed: 1, numRuns: 60 },
    );
  });
});

describe('a wave spring', () => {
  const SHIELD = {
    side: 'bore',
    bearing: '608',
    material: '6061-t6',
    takeUpBy: 'spring',
    springFree: '3 mm',
    springWorking: '1.5 mm',
    springSolid: '0.4 mm',
    springRate: '20 N/mm',
  };

  test('centres L on its working height, and adds its greatest preload to the thrust', () => {
    // 6.94 + 0.97 + 1.5 = 9.41, ± 0.05. The room is 9.36 − 7 − 1 to 9.46 − 6.88 − 0.94.
    const ring = ringOf({ ...SHIELD, thrust: '10 N' });
    expect([ring.verdict, inMm(ring.groove.location), inMm(ring.spring.height)]).toEqual([
      'pass',
      [9.36, 9.46],
      [1.36, 1.64],
    ]);
    expect(newtons(ring.spring.preload.min)).toBeCloseTo(27.2, 4);
    expect(newtons(check(ring, 'groove-thrust').demand)).toBeCloseTo(42.8, 4);
    expect(ring.cautions.join()).toMatch(/thrust above the least preload.*moves the part/);
  });

  test.each([
    [{ springFree: '1.64 mm' }, /slack/],
    [{ springSolid: '1.36 mm' }, /solid/],
    [{ thrust: '40 N', endPlay: '0.5 mm' }, /moves the part.*over the limit/],
  ])('fails with %j', (change, note) => {
    expect(check(ringOf({ ...SHIELD, ...change }), 'groove-location')).toMatchObject({
      status: 'fail',
      note: expect.stringMatching(note),
    });
  });

  test('can overload the ring by itself', () => {
    expect(check(ringOf({ ...SHIELD, springRate: '5000 N/mm' }), 'ring-thrust').status).toBe('fail');
  });

  test('stops hammering only by its least preload', () => {
    const shaken = (force) =>
      check(ringOf({ ...SHIELD, weight: force / 4.4482216, accel: 1 }), 'ring-impact').status;
    expect(shaken(27)).toBe('idle');
    expect(shaken(30)).not.toBe('idle');
  });
});

describe('a pressure', () => {
  test('adds its force on the plug, less the rod, with its working', () => {
    const ring = ringOf({ housing: 2, pressure: '1500 psi', rod: 0.625, thrust: 100, material: '4140-ht' });
    const { demand, working } = check(ring, 'ring-thrust');
    expect(demand).toBeCloseTo(100 + 1500 * 0.7853982 * (4 - 0.390625), 2);
    expect(working.map(({ symbol }) => symbol)).toEqual(expect.arrayContaining(['Pp', 'Pt']));
    expect(ring.cautions.join()).toContain('No pressure-vessel code is checked');
  });

  test('is a load by itself, in any of its units', () => {
    for (const pressure of ['400 bar', '40 MPa']) {
      const ring = ringOf({ housing: '50 mm', pressure, material: '6061-t6' });
      expect(newtons(check(ring, 'ring-thrust').demand)).toBeCloseTo(78_540, -1);
      expect(ring.verdict).toBe('fail');
    }
  });

  test('is refused on a shaft, and with a rod that fills the bore', () => {
    expect(() => ringOf({ shaft: 1, pressure: 100 })).toThrow(/does not apply/);
    expect(() => ringOf({ housing: 1, pressure: 100, rod: 1 })).toThrow(/smaller than the bore/);
  });
});

test('a new title-block entry leaves an older design on its ring', () => {
  const link = '#/design?shaft=1in&thrust=1000lbf&material=1045-hr&revision=B&v=1';
  expect(assessLink(link).ring.part).toBe('MS3217-3098');
});
