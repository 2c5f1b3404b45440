import { describe, expect, test } from 'vitest';
import { seatedHeight } from '../../src/engine/checks/location.ts';
import { check, expectAbout, madeOf, ringOf, words } from '../support/engine.js';

const heavy = (inputs) => ringOf('MS3217-3098', 1, inputs);
const HAIR = 1e-6;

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
      /^Rated only for a sharp corner, up to \.005 in\. A square-cornered washer.*static capacity 1,340 lbf†\.$/,
    );
    expect(check(at(0.042), 'groove-vibration').status).toBe('pass');
    expect(words(check(at(0.1), 'ring-vibration').note)).toMatch(/make it rated\.$/);
  });

  test('says what the limit is', () => {
    const say = (ring, id = 'corner') => words(check(ring, id).note);
    expect(words(check(heavy(), 'corner').requirement)).toBe('radius ≤ .100 in');
    expect(say(heavy({ chamfer: 0.09 }))).toBe('The chamfer is .090 in; this ring allows .083 in.');
    expect(say(heavy({ radius: 0.1, play: 0.01 }))).toBe(
      'The corner with its play, which counts as a chamfer, is .110 in; this ring allows .083 in.',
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

test.each([
  [
    'edge-margin',
    { edge: 0.093 },
    { edge: 0.093 - HAIR },
    '≥ .093 in',
    'The shaft must run at least .093 in past the outer groove wall.',
  ],
  [
    'clearance',
    { room: 1.37 },
    { room: 1.37 - HAIR },
    '≥ 1.370 in',
    'The ring needs a clear diameter of 1.370 in around the shaft.',
  ],
  [
    'environment',
    { temp: 450 },
    { temp: 450.1 },
    'CRES only',
    'Service over 450 °F needs a stainless (CRES) ring: MS3217-4098.',
  ],
])('%s passes on its limit and fails beyond it', (id, on, beyond, requirement, note) => {
  expect([{}, on, beyond].map((inputs) => check(heavy(inputs), id).status)).toEqual(['idle', 'pass', 'fail']);
  expect([heavy(on).verdict, heavy(beyond).verdict]).toEqual(['pass', 'fail']);
  const failed = check(heavy(beyond), id);
  expect([words(failed.requirement), words(failed.note), failed.demand.value]).toEqual([
    requirement,
    note,
    expect.closeTo(Object.values(beyond)[0], 8),
  ]);
});

test('the corner and the temperature are shown as entered', () => {
  const ring = heavy({ chamfer: 0.01, temp: 70 });
  expect(check(ring, 'corner').demand).toMatchObject({ symbol: 'c', meaning: 'corner chamfer' });
  expect(check(ring, 'environment').demand.kind).toBe('temperature');
});

test('an inferred clearance marks its check', () => {
  expect(check(ringOf('MS16633-3050', 0.5), 'clearance').inferred).toEqual([
    { subject: 'Clearance diameter', rule: expect.stringMatching(/^1.05 x/) },
  ]);
});

describe('environment', () => {
  test.each([
    ['food', /^Food machinery needs/],
    ['fuel', /^A fuel or lubrication system needs/],
  ])('%s service takes CRES only', (service, note) => {
    const rows = [1, 2, 3, 4, 5].map((digit) =>
      check(ringOf(`MS3217-${digit}098`, 1, { service }), 'environment'),
    );
    expect(rows.map(({ status }) => status)).toEqual(['fail', 'fail', 'fail', 'pass', 'fail']);
    expect(words(rows[0].note)).toMatch(note);
  });

  test.each([
    [{ temp: 900 }, 'pass'],
    [{ temp: 901 }, 'unrated'],
    [{ temp: -100 }, 'pass'],
    [{ temp: -101 }, 'unrated'],
    [{ temp: 400, yield: undefined }, 'pass'],
    [{ temp: 401, yield: undefined }, 'unrated'],
    [{ temp: 200, ...madeOf('6061-t6') }, 'pass'],
    [{ temp: 201, ...madeOf('6061-t6') }, 'unrated'],
    [{ temp: 901, service: 'food' }, 'unrated'],
  ])('a CRES ring with %j', (inputs, status) => {
    expect(check(ringOf('MS3217-4098', 1, inputs), 'environment').status).toBe(status);
  });

  test('cadmium fails on titanium, and only there', () => {
    const status = (dash, id) => check(ringOf(`MS16628-${dash}`, 1, madeOf(id)), 'environment').status;
    expect(['1100', '2100', '5100', '5100-1'].map((dash) => status(dash, 'ti-6al-4v'))).toEqual([
      'fail',
      'idle',
      'idle',
      'fail',
    ]);
    expect(status('1100', '304')).toBe('idle');
  });

  test('says when a size has no CRES ring, and when any finish will do', () => {
    expect(words(check(ringOf('MS16633-5004', 0.04, { service: 'food' }), 'environment').note)).toMatch(
      /and this size has none\.$/,
    );
    const mild = check(heavy({ temp: 70 }), 'environment');
    expect([words(mild.requirement), words(mild.note)]).toEqual([
      'any finish',
      expect.stringMatching(/over 450 °F need/),
    ]);
  });
});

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
    const mm = (value) => Number((value / 25.4).toFixed(9));
    for (let least = 5; least < 30; least++) {
      const ring = ringOf('MS3216-3025', 0.25, {
        widthMin: mm(least),
        widthMax: mm(least + 0.281),
        machiningTol: mm(0.1),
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
    expect(words(row(flat(0.01)).note)).toBe('End play runs from 0 to .019 in†; the limit is .010 in.');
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
    expect([status(0.01), status(0.0099)]).toEqual(['pass', 'unrated']);
  });

  test('the seated ring’s height is its thickness, or the middle of its bow’s range', () => {
    const heights = [heavy(), ringOf('MS3216-3025', 0.25), ringOf('MS16628-3075', 0.75)].map(({ seat }) =>
      seatedHeight(seat),
    );
    expect(heights).toEqual([0.078, 0.0525, 0.0545]);
  });
});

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
      expect.stringMatching(/wall under the groove is \.046 in†/),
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

test('a brittle shaft leaves the edge margin unrated', () => {
  for (const inputs of [{ brittle: true }, madeOf('gjl-250')]) {
    expect(check(heavy({ edge: 1, ...inputs }), 'edge-margin').status).toBe('unrated');
  }
});
