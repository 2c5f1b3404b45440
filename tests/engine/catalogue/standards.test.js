import { describe, expect, test } from 'vitest';
import { notesOn } from '../../../src/engine/advice/notes.ts';
import { thicknessLimits } from '../../../src/engine/catalogue/groove-limits.ts';
import { check, expectAbout, ringOf } from '../../support/engine.js';
import { capacities, location, thickest } from '../../support/oracle.js';
import { dashNumbers, IDS, readCsv, ROWS } from '../../support/tables.js';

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
  ])('%s on %d, %j', (number, shaft, inputs, expected) => {
    const ring = ringOf(number, shaft, { friction: 0.2, ...inputs });
    for (const [id, value] of Object.entries(expected)) expectAbout(check(ring, id).capacity.value, value);
  });

  test('a .050 radius leaves ring impact unrated', () => {
    expect(check(ringOf('MS3217-1098', 1, { radius: 0.05, impact: 1 }), 'ring-impact').status).toBe(
      'unrated',
    );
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
function differences(row, dash) {
  const found = [];
  const compare = (what, actual, expected) => {
    const same =
      expected === undefined
        ? actual === undefined
        : Math.abs(actual?.value - expected) <= 1e-8 + 1e-7 * expected;
    if (!same) found.push(`${row.id}-${dash} on ${row.shaft}, ${what}: ${actual?.value}, not ${expected}`);
  };
  const ring = ringOf(`${row.id}-${dash}`, row.shaft, {
    yield: 61_000,
    friction: 0.15,
    shaftTol: 0.001,
    ...STACK,
  });
  const given = { Y: 61_000, f: 0.15 };
  const worst = capacities(row, dash, {
    ...given,
    S: row.shaft - 0.001,
    G: row.groove_dia + row.groove_dia_plus,
    T: row.thickness - row.thickness_tol,
  });
  const shallowest = capacities(row, dash, { ...given, S: row.shaft - 0.001 });
  for (const [id, value] of Object.entries(capacities(row, dash, given))) {
    compare(id, check(ring, id).capacity, id.startsWith('groove') ? shallowest[id] : value);
    compare(`worst ${id}`, check(ring, id).worst?.capacity, worst[id]);
  }
  const { diameter, width, depth, edgeMargin, runout, bottomRadius } = ring.groove;
  const [least, greatest] = [row.groove_dia - row.groove_dia_minus, row.groove_dia + row.groove_dia_plus];
  const [nearest, furthest] = location(row, dash, STACK.widthMin, STACK.widthMax);
  compare('least diameter', diameter.min, least);
  compare('greatest diameter', diameter.max, greatest);
  compare('least width', width.min, row.groove_width);
  compare('greatest width', width.max, row.groove_width + row.groove_width_plus);
  compare('least depth', depth.min, (row.shaft - 0.001 - greatest) / 2);
  compare('greatest depth', depth.max, (row.shaft - least) / 2);
  compare(
    'edge',
    edgeMargin,
    ((['MS3217', 'MS16628'].includes(row.id) ? 3 : 2) * (row.shaft - row.groove_dia)) / 2,
  );
  compare('runout', runout, row.fim);
  compare('radius', bottomRadius, row.groove_radius_max);
  compare('L min', ring.location.min, nearest);
  compare('L max', ring.location.max, furthest);
  compare('thickest', thicknessLimits(ring.seat.part).max, thickest(row, dash));
  return found;
}

test.each(IDS)('every part of %s matches independent arithmetic', (id) => {
  const rows = ROWS.filter((row) => row.id === id);
  expect(rows.flatMap((row) => dashNumbers(row).flatMap((dash) => differences(row, dash)))).toEqual([]);
});
