import { describe, expect, test } from 'vitest';
import { assess } from '../../../src/api.ts';
import { notesOn } from '../../../src/engine/advice/notes.ts';
import { thicknessLimits } from '../../../src/engine/catalogue/groove-limits.ts';
import { clearanceDiameter } from '../../../src/engine/checks/clearance.ts';
import { roundNoise } from '../../../src/engine/figures/figures.ts';
import { standards } from '../../../src/engine/standards/index.ts';
import { check, expectAbout, part, ringOf } from '../../support/engine.js';
import { capacities, dimensions, location } from '../../support/oracle.js';
import { ALL_ROWS, diameterOf, IDS, isInternal, partsOf, readCsv } from '../../support/tables.js';
import { EVERY_LOAD, inMm, mm } from '../../support/rings.js';

const STACK = { widthMin: 0.498, widthMax: 0.502 };

describe('worked examples', () => {
  test.each([
    [
      'MS3217-1098',
      1,
      {},
      {
        'ring-thrust': 11946,
        'groove-thrust': 4382.5,
        rotation: 121.17,
        'ring-impact': 465.89,
        'groove-impact': 67.929,
        speed: 30000,
      },
    ],
    ['MS3217-1098', 1, { radius: 0.05 }, { 'ring-thrust': 5000 }],
    [
      'MS3217-5062',
      0.625,
      {},
      { 'ring-thrust': 3509.7, 'groove-thrust': 1634.6, rotation: 42.918, speed: 31910 },
    ],
    ['MS3216-1025', 0.25, {}, { 'ring-thrust': 291.72, 'groove-thrust': 250.35 }],
    [
      'MS16633-4050',
      0.5,
      {},
      {
        'ring-thrust': 1099.6,
        'groove-thrust': 485.19,
        rotation: 26.743,
        'ring-impact': 23.091,
        'groove-impact': 12.615,
        speed: 14000,
      },
    ],
    [
      'MS16628-3075',
      0.75,
      {},
      {
        'ring-thrust': 3711,
        'groove-thrust': 1219.3,
        'ring-vibration': 5197.5,
        'groove-vibration': 1280.8,
        speed: 26667,
      },
    ],
    ['MS16628-3037', 0.375, { radius: 0.02 }, { 'ring-thrust': 611, 'groove-thrust': 304.83 }],
    [
      'MS16624-3050',
      0.5,
      {},
      {
        'ring-thrust': 1649.3,
        'groove-thrust': 565.49,
        rotation: 20.145,
        'ring-impact': 28.863,
        'groove-impact': 4.5239,
      },
    ],
    [
      'MS16625-3100',
      1,
      {},
      {
        'ring-thrust': 4948,
        'groove-thrust': 2332.6,
        rotation: 30.539,
        'ring-impact': 103.91,
        'groove-impact': 38.488,
      },
    ],
  ])('%s on %d, %j', (number, shaft, inputs, expected) => {
    const ring = ringOf(number, shaft, { friction: 0.2, ...inputs });
    for (const [id, value] of Object.entries(expected)) expectAbout(check(ring, id).capacity.value, value);
  });

  test('a .050 radius leaves ring impact unrated', () => {
    expect(check(ringOf('MS3217-1098', 1, { radius: 0.05, impact: 1 }), 'ring-impact').status).toBe(
      'unrated',
    );
  });

  test.each([
    ['MS16624-3050', 0.039, 0.042],
    ['MS16624-4050', 0.04, 0.043],
  ])('groove width of %s', (number, min, max) => {
    expect(ringOf(number, 0.5).groove.width).toMatchObject({ min: { value: min }, max: { value: max } });
  });

  test('least shaft diameter', () => {
    expectAbout(notesOn(ringOf('MS3217-1098', 1, { thrust: 2000 }))[0][1].value, 0.96769);
  });

  test.each([
    ['MS3216-1025', 0.25, 0.547, 0.558],
    ['MS16628-3075', 0.75, 0.551, 0.558],
    ['MS16628-1075', 0.75, 0.553, 0.558],
  ])('groove location of %s', (number, shaft, min, max) => {
    expect(check(ringOf(number, shaft, STACK), 'groove-location')).toMatchObject({
      status: 'pass',
      limits: { min: { value: min }, max: { value: max } },
    });
  });
});

test.each(readCsv('tests/fixtures/published-loads.csv'))('$part agrees with $source to $agreement', (row) => {
  const ring = ringOf(row.part, row.shaft, { yield: row.yield_psi });
  const off = (id, published) => Math.abs(check(ring, id).capacity.value / published - 1) * 100;
  expect(off('ring-thrust', row.ring_lbf)).toBeLessThanOrEqual(parseFloat(row.agreement));
  expect(off('groove-thrust', row.groove_lbf)).toBeLessThanOrEqual(parseFloat(row.agreement));
});

/** Collects the differences, since thousands of separate assertions would be slow. */
function differences(row, { part, finish }) {
  const found = [];
  const S = diameterOf(row);
  const compare = (what, actual, expected) => {
    const same =
      expected === undefined
        ? actual === undefined
        : Math.abs(actual?.value - expected) <= 1e-8 + 1e-6 * expected;
    if (!same) found.push(`${part} in ${finish} at ${S}, ${what}: ${actual?.value}, not ${expected}`);
  };
  const compareLimits = (what, actual, [least, greatest]) => {
    compare(`least ${what}`, actual.min, least);
    compare(`greatest ${what}`, actual.max, greatest);
  };
  const inside = isInternal(row);
  const inputs = {
    yield: 61_000,
    friction: 0.15,
    finish,
    [inside ? 'housingTol' : 'shaftTol']: 0.001,
    ...STACK,
  };
  const ring = ringOf(part, roundNoise(S), inputs);
  const expected = dimensions(row, finish);
  const [shallowest, deepest] = inside ? expected.diameter : expected.diameter.toReversed();
  const seat = S + (inside ? 0.001 : -0.001);

  const given = { Y: 61_000, friction: 0.15, S, seat };
  const rated = capacities(row, finish, given);
  const worst = capacities(row, finish, { ...given, S: seat, G: shallowest, T: expected.thickness[0] });
  for (const actual of ring.checks) {
    const { id, group } = actual;
    if (group !== 'load') continue;
    compare(id, actual.capacity, rated[id]);
    compare(`worst ${id}`, actual.worst?.capacity, worst[id]);
  }
  const { diameter, width, depth, edgeMargin, runout, bottomRadius } = ring.groove;
  compareLimits('diameter', diameter, expected.diameter);
  compareLimits('width', width, expected.width);
  compareLimits('depth', depth, [Math.abs(seat - shallowest) / 2, Math.abs(S - deepest) / 2]);
  compareLimits('L', ring.location, location(row, finish, STACK));
  compareLimits('thickness', thicknessLimits(ring.seat.part), expected.thickness);
  compare('edge', edgeMargin, expected.edge);
  compare('runout', runout, expected.runout);
  compare('radius', bottomRadius, expected.radius);
  compare('clearance', clearanceDiameter(ring.seat), expected.clearance);
  return found;
}

test.each(IDS)('every part of %s matches independent arithmetic', (id) => {
  const rows = ALL_ROWS.filter((row) => row.id === id);
  expect(rows.flatMap((row) => partsOf(row).flatMap((part) => differences(row, part)))).toEqual([]);
});

test.each([
  [{ shaft: '20 mm', family: 'DIN471' }, /Seeger’s method/],
  [{ housing: '47 mm', family: 'DIN472' }, /Seeger’s method/],
  [{ shaft: '8 mm', family: 'DIN6799' }, /Seeger’s method/],
])('the result for %j says what its ratings rest on', (inputs, basis) => {
  const { notes, cautions } = assess({ ...inputs, thrust: 10, grooveFactor: 1.5 }).ring;
  expect(notes[0]).toMatch(basis);
  expect(cautions.join()).toMatch('is below the 2 that is assumed for');
});

test('MS16625’s thrust ratings and factors of safety are its own sheet’s', () => {
  const { notes, cautions } = assess({ housing: 1, family: 'MS16625', thrust: 10, grooveFactor: 1.5 }).ring;
  expect(notes[0]).toMatch(/^The thrust formulas are those of MS16625/);
  expect(cautions.join()).toMatch('is below the 2 that MS16625 recommends');
});

test.each([
  ['MS16624-3067', 0.672, 120],
  ['MS16624-3068', 0.688, 150],
  ['MS16624-5068', 0.688, 110],
  ['MS16628-3067', 0.672, 120],
  ['MS16628-3068', 0.688, 150],
  ['MS16628-5068', 0.688, 110],
  ['MS16625-3031', 0.312, 100],
  ['MS16625-3037', 0.375, 120],
  ['MS16625-3075', 0.75, 120],
  ['MS16625-3077', 0.777, 150],
  ['MS16633-3012', 0.125, 100],
  ['MS16633-3025', 0.25, 120],
  ['MS16633-3037', 0.375, 150],
])('the shear strength of %s on %d is %d ksi', (number, diameter, ksi) => {
  const { terms } = check(ringOf(number, diameter), 'ring-thrust').capacity;
  expect(terms.find(({ symbol }) => symbol === 'X').value).toBe(1000 * ksi);
});

/** A ring of each standard, its edge margin in inches, and the verdict on carbon steel in food machinery. */
const SAMPLES = [
  ['MS16624-3050', 0.5, 3 * 0.016, 'fail'],
  ['MS16625-3100', 1, 3 * 0.033, 'fail'],
  ['MS16628-3075', 0.75, 3 * 0.023, 'fail'],
  ['MS16633-3050', 0.5, 2 * 0.052, 'fail'],
  ['MS3217-3098', 1, 3 * 0.031, 'fail'],
  ['DIN471-20', mm(20), mm(1.5), 'unrated'],
  ['DIN472-47', mm(47), mm(3.8), 'unrated'],
  ['DIN6799-6', mm(8), mm(1.2), 'unrated'],
];

test.each(SAMPLES)('the edge margin and the service of %s', (number, diameter, edge, inFood) => {
  const { groove, verdict } = ringOf(number, diameter, { service: 'food', finish: 'phosphate' });
  expect([groove.edgeMargin.value, verdict]).toEqual([roundNoise(edge), inFood]);
});

test.each(SAMPLES)('%s cites its standard, and its figures round to the safe side', (number, diameter) => {
  for (const radius of [0, 0.016]) {
    const loads = { ...EVERY_LOAD, ...STACK, radius };
    const { checks, groove, location, seat } = ringOf(number, diameter, loads);
    for (const { id, clause, capacity } of checks) {
      expect(clause, id).toMatch(new RegExp(`^(${seat.standard.title}|Geometry|Outside)`));
      expect(capacity?.role ?? 'capacity', id).toBe('capacity');
    }
    for (const { min, max } of [groove.seat, groove.diameter, groove.width, groove.depth, location])
      expect([min.role, max.role]).toEqual(['min', 'max']);
    expect([groove.edgeMargin.role, groove.bottomRadius.role]).toEqual(['min', 'max']);
  }
});

test('zinc may make a metric ring 0.05 thicker, which widens only an E-clip’s groove', () => {
  const zinc = (number, shaft) => ringOf(number, mm(shaft), { finish: 'zinc' });
  expect(inMm(thicknessLimits(zinc('DIN471-20', 20).seat.part).max)).toBe(1.25);
  expect(inMm(zinc('DIN471-20', 20).groove.width.min)).toBe(1.3);
  // 0.7 + 0.02 + 0.05 of ring, and 0.02 of room.
  const { min, max } = zinc('DIN6799-6', 8).groove.width;
  expect([inMm(min), inMm(max), min.inferred.length]).toEqual([0.79, 0.84, 1]);
});

test.each([
  ['MS16625-3100', [1.101, 1.126]],
  ['DIN472-47', [50.04, 51.6].map(mm)],
  ['DIN6799-6', [0.98 * 12.3, 1.02 * 12.3].map(mm)],
])('the outside size of a loose %s', (number, expected) => {
  const { standard, sizes } = part(number);
  const { min, max } = standard.outsideSize(sizes[0]);
  expect([min.value, max.value]).toEqual(expected.map((value) => expect.closeTo(value, 7)));
});

test('each standard’s kind, shape and way of fitting', () => {
  expect(
    standards.map(({ id, name, kind, shape, mounting }) => [id, name, kind, shape, mounting].join()),
  ).toEqual([
    'MS16624,plain,plain,lugged,end',
    'DIN471,plain metric,plain,lugged,end',
    'MS16625,internal,plain,lugged,end',
    'DIN472,internal metric,plain,lugged,end',
    'MS16633,E-ring,e,e,side',
    'DIN6799,E-clip,e,e,side',
    'MS3217,heavy duty,heavy,lugged,end',
    'MS16628,bowed,bowed,lugged,end',
    'MS3216,prong-lock,prong,prong,side',
  ]);
});
