import { describe, expect, test } from 'vitest';
import { seatedHeight } from '../../../src/engine/checks/location.ts';
import { roundNoise } from '../../../src/engine/figures/figures.ts';
import { check, ringOf, words } from '../../support/engine.js';
import { HAIR, heavy } from '../../support/rings.js';

describe('groove location', () => {
  const located = (number, shaft, widthMax, more) =>
    ringOf(number, shaft, { widthMin: 0.5, widthMax, ...more });
  const row = (ring) => check(ring, 'groove-location');

  test.each([
    // Take-up .020, less .004 of thickness and .005 in reserve, less .003 to machine.
    ['MS16628-3075', 0.75, 0.508, {}],
    ['MS16628-4075', 0.75, 0.506, {}],
    ['MS16628-3075', 0.75, 0.51, { machiningTol: 0.001 }],
    ['MS3216-3025', 0.25, 0.512, {}],
  ])('%s on %d takes a stack up to %d', (number, shaft, widest, more) => {
    expect(row(located(number, shaft, widest, more)).status).toBe('pass');
    expect(located(number, shaft, widest, more).location.machinable).toBe(true);
    expect(row(located(number, shaft, widest + HAIR, more)).status).toBe('fail');
  });

  test('a bowed ring reports its window, or by how much it misses', () => {
    const good = located('MS16628-3075', 0.75, 0.504);
    expect(words(row(good).requirement)).toBe('.553 in to .560 in†');
    expect(words(row(good).note)).toBe(
      'Once a load flattens the bow, the part can move up to .020 in†. The window for L is .007 in† wide, and machining needs .003 in.',
    );
    expect(words(row(located('MS16628-3075', 0.75, 0.508)).note)).toMatch(/^Once a load/);
    expect(good.location).toMatchObject({
      outcome: 'take-up',
      gap: { min: { value: 0.005 }, max: { value: 0.02 } },
    });
    expect(words(row(located('MS16628-3075', 0.75, 0.509)).note)).toMatch(
      /\.001 in† too loose\. The window for L is \.002 in† wide, and machining needs \.003 in\.$/,
    );
    expect(words(row(located('MS16628-3075', 0.75, 0.511)).note)).toMatch(/too loose\.$/);
    const bad = located('MS16628-3075', 0.75, 0.52);
    expect(bad.location.machinable).toBe(false);
    expect([words(row(bad).requirement), words(row(bad).note)]).toEqual([
      'no usable window',
      'The bow cannot take up these tolerances: they are .012 in† too loose.',
    ]);
  });

  test('an exact tie in millimetres passes', () => {
    const mm = (value) => roundNoise(value / 25.4);
    // In inches: a stack in steps of .050, .012 of tolerance, and .003 to machine.
    for (let least = 5; least < 30; least++) {
      const ring = ringOf('MS3216-3025', 0.25, {
        widthMin: mm(1.27 * least),
        widthMax: mm(1.27 * least + 0.3048),
        machiningTol: mm(0.0762),
      });
      expect(row(ring).status).toBe('pass');
    }
  });

  test('a flat ring fails only against an entered limit', () => {
    // .010 of stack, .006 of thickness and .003 of machining.
    const flat = (endPlay) => located('MS3217-3098', 1, 0.51, { endPlay });
    expect([undefined, 0.019, 0.019 - HAIR].map((limit) => row(flat(limit)).status)).toEqual([
      'pass',
      'pass',
      'fail',
    ]);
    expect(words(row(flat()).note)).toBe('End play runs from 0 to .019 in†.');
    expect(words(row(flat(0.01)).note)).toBe('End play is up to .019 in†; your limit is .010 in.');
    expect(flat(0.01).location).toMatchObject({ machinable: true, gap: { min: { value: 0 } } });
  });

  test.each([{}, { widthMin: 1 }, { widthMax: 1 }])('is idle with %j', (inputs) => {
    expect(row(heavy(inputs))).toMatchObject({
      status: 'idle',
      note: [expect.stringMatching(/Enter the stack/)],
    });
  });

  test.each([
    // The travel is .105 − .018 = .087, and the least spring force 7 lbf (5.5 in beryllium copper).
    ['MS3216-3037', 0.375, { endPlay: 0.086, thrust: 7 }, 'pass'],
    ['MS3216-5037', 0.375, { endPlay: 0.086, thrust: 7 }, 'fail'],
    ['MS3216-3037', 0.375, { endPlay: 0.086, thrust: 7.01 }, 'fail'],
    ['MS3216-3037', 0.375, { endPlay: 0.086, thrust: 4, weight: 1, accel: 4 }, 'fail'],
    ['MS3216-3037', 0.375, { endPlay: 0.086, impact: 0.001 }, 'fail'],
    ['MS3216-3037', 0.375, { endPlay: 0.087, thrust: 300 }, 'pass'],
    ['MS3216-3037', 0.375, { thrust: 300 }, 'pass'],
    ['MS16628-3075', 0.75, { endPlay: 0.019, thrust: 0 }, 'pass'],
    ['MS16628-3075', 0.75, { endPlay: 0.019, thrust: 1 }, 'unrated'],
    ['MS16628-3075', 0.75, { endPlay: 0.019, impact: 1 }, 'unrated'],
    ['MS16628-3075', 0.75, { endPlay: 0.02, thrust: 1 }, 'pass'],
  ])('the travel of %s on %d with %j', (number, shaft, inputs, status) => {
    const found = row(located(number, shaft, 0.502, inputs));
    expect([found.status, words(found.note)]).toEqual([
      status,
      expect.stringMatching(/can move up to \.0(87|20) in/),
    ]);
  });

  test('a stack that could drop into the groove is unrated', () => {
    // The widest groove, .091, less the thickest ring, .081.
    const status = (width) => row(heavy({ widthMin: width, widthMax: width })).status;
    expect([status(0.01), status(0.009)]).toEqual(['pass', 'unrated']);
  });

  test('the seated ring’s height is its thickness, or the middle of its bow’s range', () => {
    const heights = [heavy(), ringOf('MS3216-3025', 0.25), ringOf('MS16628-3075', 0.75)].map(({ seat }) =>
      seatedHeight(seat),
    );
    expect(heights).toEqual([0.078, 0.0525, 0.0545]);
  });
});

test('a stack that could drop into the groove still fails its end play', () => {
  const ring = heavy({ widthMin: 0.005, widthMax: 0.005, endPlay: 0.001 });
  expect(check(ring, 'groove-location').status).toBe('fail');
});
