import { describe, expect, test } from 'vitest';
import { assess } from '../../../src/api.ts';
import { KN } from '../../support/oracle.js';
import { METRIC_ROWS } from '../../support/tables.js';
import { check, ringOf, words } from '../../support/engine.js';
import { circlip, mm } from '../../support/rings.js';

const checkOf = (id, inputs) => assess(inputs).ring.checks.find((check) => check.id === id);
const fourFigures = (value) => Number(value.toPrecision(4));

const SMALL = { part: 'DIN471-20', yield: '270 MPa' };
const LARGE = { part: 'DIN471-40', yield: '355 MPa' };
const HOUSED = { part: 'DIN472-52', yield: '240 MPa', chamfer: '1.1 mm' };
const CLIP = { part: 'DIN6799-6', yield: '300 MPa' };

describe('worked examples', () => {
  test.each([
    ['groove-thrust', SMALL, 6.831],
    ['ring-thrust', SMALL, 17.1],
    ['groove-thrust', { ...SMALL, edge: '1 mm' }, 4.099],
    ['groove-thrust', LARGE, 44.91],
    ['groove-thrust', { ...LARGE, shaftTol: '0.1 mm' }, 43.06],
    ['groove-thrust', { ...LARGE, shaft: '39.9 mm' }, 43.06],
    ['ring-thrust', LARGE, 51],
    ['ring-thrust', { ...LARGE, radius: '1 mm' }, 18.55],
    ['ring-thrust', { ...LARGE, chamfer: '0.8 mm', play: '0.2 mm' }, 18.55],
    ['ring-thrust', { ...LARGE, radius: '0.3 mm' }, 51],
    ['groove-thrust', HOUSED, 50.4],
    ['ring-thrust', HOUSED, 21.39],
    ['groove-thrust', { ...CLIP, shaft: '7 mm' }, 0.7661],
    ['groove-thrust', { ...CLIP, shaft: '8 mm' }, 1.65],
    ['groove-thrust', { ...CLIP, shaft: '9 mm' }, 2.475],
    ['ring-thrust', CLIP, 1.35],
    ['ring-thrust', { ...CLIP, radius: '0.1 mm' }, 0.7],
    ['ring-thrust', { ...CLIP, radius: '1.1 mm' }, 0.7],
  ])('%s of %j is %d kN before the factor of 2', (id, inputs, kilonewtons) => {
    expect(fourFigures((2 * checkOf(id, inputs).capacity) / KN)).toBe(kilonewtons);
  });

  test('a circlip that lets go at 32,000 rpm is rated at its loosest limits', () => {
    const { capacity, working } = checkOf('speed', SMALL);
    expect([working[0].values.nabl, fourFigures(capacity)]).toEqual([32_000, 22_170]);
  });

  test('a corner past the table’s is unrated', () => {
    const statuses = ['ring-thrust', 'corner'].map(
      (id) => checkOf(id, { ...LARGE, radius: '2.5 mm', thrust: 1 }).status,
    );
    expect(statuses).toEqual(['unrated', 'unrated']);
  });

  test('the ring governs against a chamfered part', () => {
    expect(assess({ ...HOUSED, thrust: '10 kN' }).ring).toMatchObject({
      verdict: 'pass',
      governing: 'ring-thrust',
    });
  });
});

test.each([
  [SMALL, '1.5 mm', 'pass', false],
  [SMALL, '1.499 mm', 'pass', true],
  [SMALL, '0.5 mm', 'pass', true],
  [SMALL, '0.499 mm', 'fail', false],
  [CLIP, '1.2 mm', 'pass', false],
  [CLIP, '1.199 mm', 'fail', false],
])('the edge margin of %j at %s', (inputs, edge, verdict, cautioned) => {
  const { ring } = assess({ ...inputs, edge });
  expect([ring.verdict, /edge margin/.test(ring.cautions.join())]).toEqual([verdict, cautioned]);
});

test.each([
  ['12500 rpm', 'pass', false],
  ['12501 rpm', 'pass', true],
  ['25001 rpm', 'fail', true],
])('an E-clip that lets go at 25,000 rpm, at %s', (rpm, verdict, cautioned) => {
  const { ring } = assess({ ...CLIP, rpm });
  expect([ring.verdict, /over half/.test(ring.cautions.join())]).toEqual([verdict, cautioned]);
});

test('an E-clip is listed at both ends of its range of shafts', () => {
  for (const { d2, d1_min: least, d1_max: greatest } of METRIC_ROWS.filter((row) => row.d1_min)) {
    const near = (shaft) => assess({ part: `DIN6799-${d2}`, shaft: `${shaft} mm` }).ring?.nearSize ?? true;
    expect([least - 0.01, least, greatest, greatest + 0.01].map((shaft) => near(shaft.toFixed(2)))).toEqual([
      true,
      false,
      false,
      true,
    ]);
  }
});

test.each([
  [
    'ring-thrust',
    () => circlip({ thrust: 1, finish: 'cres' }),
    /does not rate a stainless ring.* would make it rated/,
  ],
  [
    'speed',
    () => circlip({ rpm: 1, finish: 'cres' }),
    /does not rate a stainless ring.* would make it rated/,
  ],
  [
    'ring-thrust',
    () => circlip({ thrust: 1, radius: mm(1.51) }),
    /No rating above the largest listed corner/,
  ],
  ['ring-thrust', () => ringOf('DIN6799-15', mm(20), { thrust: 1 }), /a load for size 15 of DIN 6799/],
  ['groove-thrust', () => ringOf('DIN6799-15', mm(20), { thrust: 1 }), /a load for size 15 of DIN 6799/],
  ['speed', () => ringOf('DIN6799-15', mm(20), { rpm: 1 }), /a speed for size 15 of DIN 6799/],
])('%s is unrated and says why: case %#', (id, ring, why) => {
  const { status, note } = check(ring(), id);
  expect([status, words(note)]).toEqual(['unrated', expect.stringMatching(why)]);
});

test('a corner taken as sharp adds a dagger, and the assumed factor of safety does not', () => {
  const daggers = (id, inputs) => check(circlip(inputs), id).inferred.length;
  const typed = { ringFactor: 2, grooveFactor: 2 };
  expect([
    daggers('ring-thrust', {}),
    daggers('groove-thrust', {}),
    daggers('ring-thrust', typed),
    daggers('groove-thrust', typed),
    daggers('ring-thrust', { ...typed, radius: mm(0.12) }),
    daggers('ring-thrust', { ...typed, radius: mm(0.13) }),
  ]).toEqual([0, 0, 0, 0, 1, 0]);
});
