import { describe, expect, test } from 'vitest';
import { assess } from '../../../src/api.ts';
import { bearingOf } from '../../../src/engine/catalogue/bearings.ts';
import { plain } from '../../support/engine.js';
import { readCsv } from '../../support/tables.js';

const ON_6204 = { bearing: '6204', thrust: '2 kN', material: 'C45' };
const ringOf = (result, id) => result.families.find(({ standard }) => standard === id).ring;
const statusOf = (ring, id) => ring.checks.find((check) => check.id === id).status;
const mm = (inches) => Number((inches * 25.4).toFixed(4));

describe('a 6204 under 2 kN', () => {
  test('fails the ordinary ring at its corner, and says that a washer would save it', () => {
    const result = assess(ON_6204);
    const ordinary = ringOf(result, 'DIN471');
    expect([result.ring.part, result.ring.verdict, ordinary.verdict]).toEqual([
      'MS3217-3075',
      'pass',
      'fail',
    ]);
    expect(ordinary.allowableThrust * 4.44822).toBeCloseTo(1925, 0);
    expect(plain(result.ring.sentence)).toMatch(/support washer, the ordinary DIN 471 - 20 x 1.2 would pass/);
  });

  test('with a 2 mm washer leads with that ring, and counts the washer in L', () => {
    const { ring } = assess({ ...ON_6204, washer: '2 mm' });
    expect([ring.part, ring.verdict, mm(ring.groove.location.min)]).toEqual([
      'DIN471-20',
      'pass',
      14 + 2 + 1.2,
    ]);
  });

  test('gets little support from a shim', () => {
    // 1,925 N × (1 + 1.3 × (0.3 / 1.2)³)
    const { ring } = assess({ ...ON_6204, washer: '0.3 mm', family: 'DIN471' });
    expect([ring.verdict, mm(ring.groove.location.min)]).toEqual(['fail', 15.5]);
    expect(ring.allowableThrust * 4.44822).toBeCloseTo(1964.1, 1);
    expect(ring.cautions.join()).toMatch(/A shim is not a support washer/);
  });

  test('goes in its bore', () => {
    expect(assess({ ...ON_6204, side: 'bore' }).ring.part).toBe('DIN472-47');
    expect(assess({ ...ON_6204, family: 'DIN472' }).ring.part).toBe('DIN472-47');
  });

  test('yields to every typed figure', () => {
    const { ring } = assess({
      ...ON_6204,
      shaft: '25 mm',
      chamfer: '1 mm',
      widthMax: '30 mm',
      family: 'DIN471',
    });
    expect([ring.part, ring.verdict, mm(ring.groove.location.min)]).toEqual(['DIN471-25', 'unrated', 31.2]);
    expect(ring.checks.find(({ id }) => id === 'size').note).toMatch(/The 6204 is for a/);
  });
});

test('a 608 leaves the ordinary ring unrated until its corner is measured or has a washer', () => {
  const at = (more) => assess({ bearing: '608', thrust: '100 N', ...more });
  const ordinary = ringOf(at({}), 'DIN471');
  expect([at({}).ring.part, ordinary.verdict, ordinary.governing]).toEqual([
    'DIN6799-6',
    'unrated',
    'corner',
  ]);
  expect([at({ chamfer: '0.4 mm' }), at({ washer: '1 mm' })].map(({ ring }) => ring.part)).toEqual([
    'DIN471-8',
    'DIN471-8',
  ]);
});

test('the corner is past DIN 471’s limit for 45 of the 149 metric bearings, and never fails it', () => {
  const metric = readCsv('data/bearings.csv').filter(
    ({ designation }) => !String(designation).startsWith('R'),
  );
  const statuses = metric.map(({ designation }) =>
    statusOf(assess({ bearing: String(designation), family: 'DIN471' }).ring, 'corner'),
  );
  expect([
    statuses.length,
    statuses.filter((status) => status === 'unrated').length,
    statuses.includes('fail'),
  ]).toEqual([149, 45, false]);
});

test('an inch ring fails only if even the least corner is past its largest radius', () => {
  // The least corners are .016, .031 and, for the 6301, .039. Only the last is past its ring’s radius.
  const corner = (bearing, more) => statusOf(assess({ bearing, family: 'MS16624', ...more }).ring, 'corner');
  expect([corner('R8'), corner('R12'), corner('R8', { play: 0.01 })]).toEqual(Array(3).fill('unrated'));
  expect(corner('6301')).toBe('fail');
});

test('a bearing with no listed corner is unrated, and so is the ring’s thrust', () => {
  const { ring } = assess({ bearing: 'R24', thrust: 100, family: 'MS3217' });
  expect([ring.verdict, statusOf(ring, 'corner'), statusOf(ring, 'ring-thrust')]).toEqual([
    'unrated',
    'unrated',
    'unrated',
  ]);
  // A washer multiplies the load at the corner, so the corner must still be known.
  const verdict = (more) => assess({ bearing: 'R24', thrust: 100, family: 'MS3217', ...more }).ring.verdict;
  expect([verdict({ washer: 0.125 }), verdict({ chamfer: 0.05 })]).toEqual(['unrated', 'pass']);
});

test('a bearing’s row gives its stack and its corner, with a dagger for each inference', () => {
  const row = { bore: 12.7, outside: 28.575, width: 6.35, widthSealed: 7.938, widthMinus: 0.127, corner: 1 };
  const inch = bearingOf({ ...row, leastCorner: 0.4, cornerInferred: true }, 'R8', false);
  expect(inch).toMatchObject({
    system: 'in',
    diameter: { shaft: 0.5, bore: 1.125 },
    widthMin: 0.245,
    widthMax: 0.25,
  });
  expect([mm(inch.corner.min), mm(inch.corner.max.value), inch.corner.max.inferred.length]).toEqual([
    0.4, 1, 2,
  ]);
  const sealed = bearingOf({ ...row, bore: 12 }, '6001-2RS', true);
  expect([sealed.system, mm(sealed.widthMax), sealed.corner.max.inferred.length]).toEqual(['mm', 7.938, 1]);
});
