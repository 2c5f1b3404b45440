import { describe, expect, test } from 'vitest';
import { workingOf } from '../../src/engine/figures/working.ts';
import { printStep } from '../../src/quantities/print-step.ts';
import { check, expectAbout, plain, ringOf, words } from '../support/engine.js';

const LOADS = [
  'ring-thrust',
  'groove-thrust',
  'rotation',
  'ring-impact',
  'groove-impact',
  'ring-vibration',
  'groove-vibration',
  'speed',
];
const EVERY_LOAD = { thrust: 1, friction: 0.1, impact: 0.1, weight: 1, accel: 1, rpm: 100 };
const statuses = (ring) => LOADS.map((id) => check(ring, id).status).join(' ');
const heavy = (inputs) => ringOf('MS3217-3098', 1, inputs);
const bowed = (inputs) => ringOf('MS16628-3075', 0.75, inputs);
const eRing = (inputs) => ringOf('MS16633-3050', 0.5, inputs);
const prong = (inputs) => ringOf('MS3216-3025', 0.25, inputs);

describe('status and verdict', () => {
  test('no demand gives no verdict, only capacities', () => {
    const ring = heavy();
    expect(ring.verdict).toBeUndefined();
    expect(statuses(ring)).toBe('idle idle idle idle idle idle idle idle');
    expectAbout(ring.allowable.capacity.value, 4382.5);
    expect(check(ring, 'rotation').capacity).toBeUndefined();
    expect(ring.checks.map(({ group }) => group).join(' ')).toBe(
      `${'load '.repeat(8)}fit fit fit fit fit fit`,
    );
  });

  test.each([
    [heavy, 'pass pass unrated pass pass unrated unrated pass'],
    [prong, 'pass pass pass unrated unrated unrated unrated unrated'],
    [eRing, 'pass pass unrated pass pass unrated unrated pass'],
    [bowed, 'pass pass unrated pass pass pass pass pass'],
  ])('%o borrows no rule from another sheet', (family, expected) => {
    const ring = family(EVERY_LOAD);
    expect(statuses(ring)).toBe(expected);
    expect(ring.verdict).toBe('unrated');
  });

  test('a demand equal to the capacity passes, and one above it fails', () => {
    expect(heavy({ radius: 0.05, yield: 1e5, thrust: 5000 }).verdict).toBe('pass');
    expect(heavy({ radius: 0.05, yield: 1e5, thrust: 5000.001 }).verdict).toBe('fail');
  });

  test('a failure outranks an unrated check, and the least margin governs', () => {
    const ring = heavy({ thrust: 20_000, weight: 1, accel: 1, edge: 0 });
    expect([ring.verdict, ring.governing.id]).toEqual(['fail', 'groove-thrust']);
    expectAbout(ring.governing.margin.value, 0.21913);
    expectAbout(ring.governing.worst.margin.value, 0.21559);
    expect(heavy({ thrust: 4000, rpm: 100 }).governing.id).toBe('groove-thrust');
    expect(heavy({ thrust: 10, edge: 0 }).governing.id).toBe('edge-margin');
    expect(heavy({ thrust: 10, rpm: 29_000 }).governing.id).toBe('speed');
  });

  test('a zero load passes with no margin', () => {
    expect(check(heavy({ thrust: 0 }), 'ring-thrust')).toMatchObject({ status: 'pass', margin: undefined });
  });

  test('a brittle shaft leaves every load unrated', () => {
    const ring = bowed({ ...EVERY_LOAD, brittle: true });
    expect(statuses(ring)).toBe(Array(8).fill('unrated').join(' '));
    expect(ring.allowable).toBeUndefined();
    expect(words(check(ring, 'speed').note)).toMatch(/brittle material/);
    expect(check(prong({ ...EVERY_LOAD, brittle: true }), 'rotation').status).toBe('unrated');
  });

  test('the worst case does not set the verdict, and never goes negative', () => {
    expect(heavy({ thrust: 4380 }).verdict).toBe('pass');
    const ring = heavy({ thrust: 10, shaftTol: 0.2 });
    expect([check(ring, 'groove-thrust').worst.capacity.value, ring.groove.depth.min.value]).toEqual([0, 0]);
  });

  test.each([
    [prong, 'ring-impact', 'MS3216 gives no rating for impact.'],
    [prong, 'groove-impact', 'MS3216 gives no rating for impact.'],
    [prong, 'speed', 'MS3216 gives no rating for speed. Choose a family that has one, or prove it by test.'],
    [prong, 'rotation', 'The prongs lock the ring'],
    [bowed, 'rotation', 'MS16628 gives no rating for a part that turns against the ring.'],
    [
      heavy,
      'ring-vibration',
      'for vibration. Choose a family that has one, or prove it by test. For information only: the inertia force is 1 lbf and the static capacity 11,900 lbf.',
    ],
    [
      heavy,
      'groove-vibration',
      'for vibration. Choose a family that has one, or prove it by test. For information only: the inertia force is 1 lbf and the static capacity 4,380 lbf.',
    ],
    [heavy, 'rotation', 'an impact’s peak force is not known'],
    [heavy, 'groove-thrust', 'does not crush first'],
  ])('%o explains %s', (family, id, note) => {
    expect(words(check(family(EVERY_LOAD), id).note)).toContain(note);
  });
});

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

describe('vibration', () => {
  test('the demand is weight times acceleration in g', () => {
    expect(check(bowed({ weight: 4, accel: 25 }), 'ring-vibration').demand.value).toBe(100);
    // 2 / 386.09 × .01 × (2π × 200)²
    expectAbout(
      check(bowed({ weight: 2, amplitude: 0.01, frequency: 200 }), 'groove-vibration').demand.value,
      81.801,
    );
  });

  test.each([{ weight: 1 }, { accel: 1 }, { weight: 1, amplitude: 1 }, { weight: 1, frequency: 1 }])(
    '%j is no demand',
    (inputs) => {
      const row = check(heavy(inputs), 'groove-vibration');
      expect(row.status).toBe('idle');
      expect(words(row.note)).not.toMatch(/information/);
    },
  );
});

describe('speed', () => {
  const speed = (number, shaft, inputs) => check(ringOf(number, shaft, { rpm: 1, ...inputs }), 'speed');

  test.each([
    ['MS16633-3021', 0.219, 25_000, /held at the value for the smallest/],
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

describe('changed safety factors', () => {
  test('scale thrust and impact', () => {
    const ring = heavy({ ringFactor: 8, grooveFactor: 1 });
    const values = ['ring-thrust', 'groove-thrust', 'ring-impact', 'groove-impact'].map(
      (id) => check(ring, id).capacity.value,
    );
    [5973, 8765, 232.95, 135.86].forEach((expected, index) => expectAbout(values[index], expected));
  });

  test('lower a vibration rating, but never raise it', () => {
    const values = (factors) =>
      ['ring-vibration', 'groove-vibration'].map((id) => check(bowed(factors), id).capacity.value);
    expect(values({ ringFactor: 8, grooveFactor: 1 })).toEqual([2598.75, 1280.8125]);
    expect(values({ ringFactor: 1, grooveFactor: 6 })).toEqual([5197.5, 426.9375]);
  });

  test('lower a tabulated corner load, but never raise it', () => {
    expect(check(heavy({ ringFactor: 5, radius: 0.1 }), 'ring-thrust').capacity.value).toBe(2000);
    expect(check(heavy({ ringFactor: 1, radius: 0.1 }), 'ring-thrust').capacity.value).toBe(2500);
  });
});

describe('the working', () => {
  const working = (ring, id) => {
    const { steps, givens } = workingOf(check(ring, id));
    return [
      ...steps.map((step) => {
        const { formula, substituted, result } = printStep(step, 'in');
        return plain(`${step.meaning}: ${step.symbol} = ${formula} = ${substituted} = ${result}`);
      }),
      givens.map(({ symbol, meaning }) => `${symbol} ${meaning}`).join('; '),
      check(ring, id).clause,
    ];
  };

  test('of a derated ring', () => {
    expect(working(heavy({ radius: 0.04, play: 0.01 }), 'ring-thrust')).toEqual([
      'ring thrust rating: Pr = 1.3 × π × S × T × X / F = 1.3 × π × 1.000 in × .078 in × 150,000 psi / 4 = 11,945 lbf',
      'effective corner: c = c0 + p = .040 in + .010 in = .050 in',
      'ring thrust rating at this corner: Pr′ = min(Pr, Pc × c max / c) = min(11,945 lbf, 2,500 lbf × .083 in / .050 in) = 4,150 lbf',
      'S shaft diameter; T ring thickness; X ring shear strength; F factor of safety; Pc corner load, steel; c max largest chamfer; c0 corner radius; p radial play',
      'MS3217 usage (b); MS3217 usage (h) and Table V',
    ]);
  });

  test('of groove impact on an E-ring', () => {
    expect(working(eRing(), 'groove-impact')).toEqual([
      'groove depth: d = (S − G) / 2 = (.500 in − .396 in) / 2 = .052 in',
      'groove thrust rating: Pg = π × G × d × Y / (3 × F) = π × .396 in × .052 in × 45,000 psi / (3 × 2) = 485.18 lbf',
      'groove impact rating: Ig = Pg × d / 2 = 485.18 lbf × .052 in / 2 = 12.614 in·lbf',
      'G groove diameter; S shaft diameter; Y yield strength; F factor of safety',
      'MS16633 note 3(f)',
    ]);
  });

  test('of rotation', () => {
    expect(working(eRing({ friction: 0.2 }), 'rotation')).toEqual([
      'neutral diameter: N = D + 1.5 × E = .392 in + 1.5 × .204 in = .698 in',
      'thrust rating while the part turns: Pf = s × T × E1² / (18 × f × N) = 250,000 psi × .042 in × (.080 in)² / (18 × 0.2 × .698 in) = 26.743 lbf',
      's ring working stress; T ring thickness; E1 small section; f friction coefficient; D free diameter; E large section',
      'MS16633 note 3(e)',
    ]);
  });

  test('of harmonic vibration', () => {
    expect(
      working(bowed({ weight: 2, amplitude: 0.01, frequency: 200 }), 'ring-vibration').slice(0, 4),
    ).toEqual([
      'ring vibration rating: Vr = 1.1 × X × T × S = 1.1 × 150,000 psi × .042 in × .750 in = 5,197.5 lbf',
      'peak acceleration: a = A × (2π × n)² = .010 in × (2π × 200 Hz)² = 40.901 g',
      'inertia force: Fi = m × a = 2 lb × 40.901 g = 81.802 lbf',
      'X ring shear strength; T ring thickness; S shaft diameter; m mass of the retained parts; A amplitude, zero to peak; n frequency',
    ]);
  });

  test('of an interpolated speed', () => {
    expect(working(bowed(), 'speed')).toEqual([
      'speed limit for this size: n0 = n1 × (n2 / n1)^(ln(S0 / S1) / ln(S2 / S1)) = 40,000 rpm × (20,000 rpm / 40,000 rpm)^(ln(.750 in / .500 in) / ln(1.000 in / .500 in)) = 26,666 rpm†',
      'speed rating: n max = n0 / F = 26,666 rpm† / 1 = 26,666 rpm†',
      'S0 listed size; S1 next smaller size with a limit; n1 its limit; S2 next larger size with a limit; n2 its limit; F speed factor of safety',
      'MS16628 Table V',
    ]);
  });

  test.each([
    [heavy, 'ring-impact', 'ring impact rating: Ir = Pr × T / 2 = 11,945 lbf × .078 in / 2 = 465.89 in·lbf'],
    [heavy, 'speed', 'speed rating: n max = n0 / F = 30,000 rpm / 1 = 30,000 rpm'],
    [heavy, 'speed', 'n0 tabulated speed limit; F speed factor of safety'],
    [heavy, 'edge-margin', 'least edge margin: Z = 3 × d = 3 × .031 in = .093 in'],
    [heavy, 'groove-location', 'greatest location: L max = L min + t = .583 in† + .003 in = .586 in†'],
    [heavy, 'groove-location', 'M max greatest stack width; T max thickest ring; t machining tolerance'],
    [
      heavy,
      'bore',
      'thinnest wall: w = (G min − FIM − b) / 2 = (.935 in† − .002 in† − .100 in) / 2 = .4165 in†',
    ],
    [heavy, 'bore', 'G min least groove diameter; FIM runout (FIM); b bore'],
    [
      bowed,
      'groove-vibration',
      'groove vibration rating: Vg = 1.65 × Y × d × S = 1.65 × 45,000 psi × .023 in × .750 in = 1,280.8 lbf',
    ],
    [
      prong,
      'ring-thrust',
      'ring thrust rating: Pr = π × S × T × X / (1.75 × F) = π × .250 in × .015 in × 130,000 psi / (1.75 × 3) = 291.71 lbf',
    ],
    [bowed, 'groove-vibration', 'inertia force: Fi = m × a = 1 lb × 1 g = 1 lbf'],
    [
      bowed,
      'groove-location',
      'least location: L min = M max + T max + r = .502 in + .044 in + .005 in = .551 in',
    ],
    [
      bowed,
      'groove-location',
      'M max greatest stack width; T max thickest ring; r bow kept in reserve; M min least stack width; T min thinnest ring; U take-up',
    ],
    [prong, 'groove-location', 'least location: L min = M max + X min = .502 in + .045 in = .547 in'],
    [prong, 'groove-location', 'greatest location: L max = M min + X max = .498 in + .060 in = .558 in'],
  ])('of %o %s', (family, id, line) => {
    expect(working(family({ ...EVERY_LOAD, widthMin: 0.498, widthMax: 0.502, bore: 0.1 }), id)).toContain(
      line,
    );
  });

  test.each([heavy, bowed, eRing, prong])('every check of %o names its clause', (family) => {
    for (const inputs of [
      {},
      { ...EVERY_LOAD, radius: 0.02, widthMin: 1, widthMax: 1, bore: 0.1, service: 'food' },
    ]) {
      const ring = family(inputs);
      for (const { clause } of ring.checks)
        expect(clause).toMatch(new RegExp(`^(${ring.seat.standard.id}|Geometry|Outside)`));
    }
  });
});

describe('loads together', () => {
  const sums = (ring) =>
    check(ring, 'combined')?.results.map(({ symbol, value }) => `${symbol} ${value.toFixed(3)}`);

  test.each([
    [heavy, { thrust: 1000 }, undefined],
    [heavy, { thrust: 1000, impact: 0, rpm: 1000 }, undefined],
    // 1,000 / 11,946 + √(10 / 465.89); 1,000 / 4,382.5 + √(10 / 67.929)
    [heavy, { thrust: 1000, impact: 10 }, ['Ur 0.230', 'Ug 0.612']],
    // 600 / 3,711 + 500 / 5,197.5; 600 / 1,219.3 + 500 / 1,280.8
    [bowed, { thrust: 600, weight: 5, accel: 100 }, ['Ur 0.258', 'Ug 0.882']],
    // 60 / 121.17 + (15,000 / 30,000)²
    [heavy, { thrust: 60, friction: 0.2, rpm: 15_000 }, ['Us 0.745']],
    [prong, { thrust: 60, friction: 0.2, rpm: 15_000 }, undefined],
  ])('%o with %j', (family, inputs, expected) => {
    expect(sums(family(inputs))).toEqual(expected);
  });

  test('pass up to a sum of 1, and are unrated beyond', () => {
    // 121.17 × (1 − .5²) = 90.88
    const ring = (thrust) => heavy({ thrust, friction: 0.2, rpm: 15_000 });
    expect([ring(90.8).verdict, ring(90.9).verdict, ring(90.9).governing.id]).toEqual([
      'pass',
      'unrated',
      'combined',
    ]);
  });
});

test('a tolerance rates the groove on the least shaft, and leaves the ring and the edge margin alone', () => {
  const ring = heavy({ shaftTol: 0.01 });
  expectAbout(check(ring, 'groove-thrust').capacity.value, 3638.9); // π × .99 × .026 × 45,000
  expectAbout(check(ring, 'ring-thrust').capacity.value, 11946);
  expect(ring.groove.edgeMargin.value).toBe(0.093);
  expect([0.0609, 0.061].map((shaftTol) => heavy({ shaftTol }).verdict)).toEqual([undefined, 'fail']);
});
