import { describe, expect, test } from 'vitest';
import { check, expectAbout, madeOf, ringOf, words } from '../../support/engine.js';
import { bowed, eRing, EVERY_LOAD, heavy, prong } from '../../support/rings.js';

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
const statuses = (ring) => LOADS.map((id) => check(ring, id).status).join(' ');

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

test('a tolerance rates the groove on the least shaft, and leaves the ring and the edge margin alone', () => {
  const ring = heavy({ shaftTol: 0.01 });
  expectAbout(check(ring, 'groove-thrust').capacity.value, 3638.9); // π × .99 × .026 × 45,000
  expectAbout(check(ring, 'ring-thrust').capacity.value, 11946);
  expect(ring.groove.edgeMargin.value).toBe(0.093);
  expect([0.0609, 0.061].map((shaftTol) => heavy({ shaftTol }).verdict)).toEqual([undefined, 'fail']);
});

test('a bar above the listed sizes leaves every load on the shaft’s metal unrated', () => {
  const inputs = { ...EVERY_LOAD, ...madeOf('c360-h02'), bore: 0.5 };
  const ids = ['groove-thrust', 'groove-impact', 'net-section'];
  const statuses = (shaft) => ids.map((id) => check(ringOf('MS3217-3200', shaft, inputs), id).status);
  expect([statuses(2), statuses(2.001)]).toEqual([Array(3).fill('pass'), Array(3).fill('unrated')]);
  const thin = { ...inputs, material: { ...inputs.material, largest: 10 } };
  expect([inputs, thin].map((entry) => check(bowed(entry), 'groove-vibration').status)).toEqual([
    'pass',
    'unrated',
  ]);
});
