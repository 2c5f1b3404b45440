import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { assess } from '../../../../src/api.ts';
import { seatOf } from '../../../../src/engine/design/seat.ts';
import { demandsOf } from '../../../../src/engine/checks/demands.ts';
import { standardEdgeMargin } from '../../../../src/engine/checks/edge-margin.ts';
import { grooveOf } from '../../../../src/engine/checks/groove.ts';
import { checkShaft } from '../../../../src/engine/checks/shaft/shaft-strength.ts';
import { length } from '../../../../src/engine/figures/figures.ts';
import { between, holds } from '../../../support/designs.js';
import { expectAbout, madeOf, plain, ringOf, words } from '../../../support/engine.js';
import { heavy } from '../../../support/rings.js';

const HEAVY = { v: 2, part: 'MS3217-3098', shaft: 1, material: '1045-cd', moment: 250, torque: 600 };
const checkOf = ({ ring }, id) => ring.checks.find((check) => check.id === id);
const statuses = (inputs) =>
  ['shaft-yield', 'shaft-fatigue'].map((id) => checkOf(assess({ ...HEAVY, ...inputs }), id)?.status);

describe('worked examples', () => {
  test.each([
    [{}, [3.6207, 3.3155, 2.5, 24_637], 10.819, 1.6908],
    [{ bore: 0.4, radiusMin: 0.005, thrust: 800 }, [3.2705, 3.2705, 2.4203, 24_637], 9.5356, 1.6469],
    [
      {
        part: 'MS16628-3075',
        shaft: 0.75,
        material: '1018-hr',
        moment: 200,
        torque: 400,
        torqueAmplitude: 150,
        thrust: 200,
      },
      [2.6431, 2.6431, 2.3624, 17_855],
      2.0932,
      0.70822,
    ],
  ])('%j', (inputs, factors, againstYield, againstFatigue) => {
    const result = assess({ ...HEAVY, ...inputs });
    const fatigue = checkOf(result, 'shaft-fatigue');
    ['Kp', 'Kb', 'Ks', 'Se'].forEach((symbol, index) =>
      expectAbout(fatigue.working.find((step) => step.symbol === symbol).result, factors[index]),
    );
    expectAbout(checkOf(result, 'shaft-yield').capacity, againstYield);
    expectAbout(fatigue.capacity, againstFatigue);
    expect(fatigue.margin).toBeCloseTo(againstFatigue / 1.5, 4);
    expect(fatigue.clause).toMatch(/^Outside the ring standards.*Shigley.*DIN 743/);
  });

  test('a hollow aluminium shaft is rated against yield alone', () => {
    const result = assess({
      ...HEAVY,
      material: '6061-t6',
      bore: 0.625,
      moment: 500,
      torque: 1000,
      thrust: 800,
    });
    expectAbout(checkOf(result, 'shaft-yield').capacity, 2.1197);
    expect([checkOf(result, 'shaft-fatigue').status, result.ring.verdict]).toEqual(['unrated', 'unrated']);
  });
});

test.each([
  [
    'neither applies with no torque or moment',
    { moment: undefined, torque: undefined, thrust: 10 },
    [undefined, undefined],
  ],
  ['a steady torque does not tire', { moment: undefined }, ['pass', 'idle']],
  ['a load of nothing is no demand', { moment: 0, torque: 0 }, ['idle', 'idle']],
  ['a brittle shaft', { brittle: true, moment: undefined }, ['unrated', 'unrated']],
  ['stainless', { material: '17-4-h900' }, ['pass', 'unrated']],
  ['a typed yield alone', { material: undefined, yield: 77_000 }, ['pass', 'unrated']],
  ['a typed yield and ultimate', { material: undefined, yield: 77_000, ultimate: 91_000 }, ['pass', 'pass']],
  ['too strong a steel', { ultimate: 188_001 }, ['pass', 'unrated']],
  ['too weak a steel', { material: undefined, yield: 30_000, ultimate: 49_999 }, ['pass', 'unrated']],
  ['a bore of half the groove', { bore: 0.469 }, ['pass', 'pass']],
  ['a larger bore', { bore: 0.47 }, ['pass', 'unrated']],
  [
    'a groove under .11',
    { part: 'MS16633-3012', shaft: 0.125, moment: 0.1, torque: 0.1 },
    ['pass', 'unrated'],
  ],
  ['vibration', { weight: 1, accel: 1 }, ['pass', 'unrated']],
  ['impact', { impact: 1 }, ['unrated', 'unrated']],
  [
    'a bar past the table',
    { part: 'DIN471-120', shaft: '120 mm', material: 'c45-qt' },
    ['unrated', 'unrated'],
  ],
])('%s', (_, inputs, expected) => expect(statuses(inputs)).toEqual(expected));

test('heat lowers the factor against yield, and leaves the notch alone', () => {
  const [cold, hot] = [70, 400].map((temp) => assess({ ...HEAVY, temp }));
  expect(checkOf(hot, 'shaft-yield').capacity).toBeCloseTo(0.6 * 10.819, 2);
  expect(checkOf(hot, 'shaft-fatigue').capacity).toBe(checkOf(cold, 'shaft-fatigue').capacity);
});

test('a radius that the groove may not have earns nothing', () => {
  const at = (radiusMin) => assess({ ...HEAVY, material: '4140-ht', radiusMin });
  const greatest = at(0).ring.groove.bottomRadiusMax;
  expect(checkOf(at(0.2), 'shaft-fatigue').capacity).toBe(checkOf(at(greatest), 'shaft-fatigue').capacity);
  expect(at(0.2).ring.cautions.join()).toMatch(/bottom radius may be/);
});

test('cautions of a low factor, of thrust, and of a notch that yields', () => {
  const cautions = (inputs) => assess({ ...HEAVY, ...inputs }).ring.cautions.join(' ');
  expect(cautions({ shaftFactor: 1.2 })).toBe('');
  expect(cautions({ shaftFactor: 1.19 })).toMatch(/below 1.2/);
  expect(cautions({ thrust: 1 })).toMatch(/through the groove wall/);
  // 2.5 × √3 × 16 T / (π × .938³) reaches 77,000 psi, with the bending, near 2,860 in·lbf.
  expect([2800, 2900].map((torque) => /first cycle/.test(cautions({ torque })))).toEqual([false, true]);
});

test('reads N·m and ft·lbf', () => {
  for (const torque of ['50 ft·lbf', '50 lb-ft', '67.7909 Nm', '67.7909 N·m', '600 in-lb']) {
    expectAbout(checkOf(assess({ ...HEAVY, torque }), 'shaft-yield').capacity, 10.819);
  }
});

test('a housing takes none of these inputs', () => {
  expect(() => assess({ housing: 1, torque: 5 })).toThrow(/does not apply to a ring in a bore/);
});

test('a deep groove fails where a shallow one passes, and the remedies say what to do', () => {
  const result = assess({ v: 2, shaft: 0.5, material: '1045-hr', moment: 25, torque: 60, family: 'MS16633' });
  expect(plain(result.ring.sentence)).toMatch(
    /^The shaft’s fatigue strength governs: the factor of safety is/,
  );
  const remedies = plain(result.remedies.join(' '));
  for (const advice of [
    /bending moment of [\d.]+ in·lbf or less/,
    /A shaft of 4140/,
    /off the loaded span/,
    /MS16624-3050 in a shallower groove/,
  ]) {
    expect(remedies).toMatch(advice);
  }
});

test('more load or a larger bore never raises a factor', () => {
  const loads = fc.record({
    moment: between(1, 5000),
    torque: between(1, 5000),
    torqueAmplitude: between(1, 5000),
    thrust: between(1, 5000),
    bore: between(0.01, 0.4),
  });
  holds(
    loads,
    fc.constantFrom('moment', 'torque', 'torqueAmplitude', 'thrust', 'bore'),
    between(1, 2.4),
    (inputs, key, times) => {
      const [light, heavy] = [1, times].map((scale) => ({
        ring: ringOf('MS3217-3098', 1, { ...madeOf('1045-cd'), ...inputs, [key]: inputs[key] * scale }),
      }));
      for (const id of ['shaft-yield', 'shaft-fatigue']) {
        expect(checkOf(heavy, id).capacity?.value ?? 0).toBeLessThanOrEqual(
          checkOf(light, id).capacity.value,
        );
      }
    },
  );
});

describe('where fatigue is rated', () => {
  const STEEL = { yield: 45_000, ultimate: 90_000, moment: 0.01 };
  const onGroove = (diameter, inputs) => {
    const design = { ...STEEL, shaft: diameter + 0.03, ...inputs };
    const { part, size } = heavy().seat;
    const seat = seatOf(design, part, size, { groove: length(diameter) });
    return checkShaft(seat, grooveOf(seat, standardEdgeMargin(seat)), demandsOf(seat));
  };

  test.each([
    [0.11, {}],
    [10, {}],
    [1, { temp: 480 }],
    [1, { ultimate: 50_000 }],
    [1, { ultimate: 188_000 }],
    [1, { ...madeOf('4140-ann'), ultimate: undefined }],
  ])('on a groove of %d with %j', (diameter, inputs) => {
    expect(onGroove(diameter, inputs)[1]).toMatchObject({ status: 'pass', capacity: { role: 'capacity' } });
  });

  test.each([
    [0.1099, {}, /groove diameter from \.110 in to 10\.000 in/],
    [10.001, {}, /groove diameter from/],
    [1, { ultimate: 49_999 }, /from 50,000 psi to 188,000 psi, and this is 49,999 psi/],
    [1, { ultimate: undefined }, /Typing the ultimate strength/],
    [1, { ...madeOf('304'), ultimate: undefined }, /only for carbon and alloy steel/],
    [1, { ...madeOf('ti-6al-4v'), ultimate: undefined }, /only for carbon and alloy steel/],
    [1, { bore: 0.501 }, /bore of \.500 in† or less/],
    [1, { temp: 481 }, /only up to 480 °F/],
    [1, { impact: 1 }, /only under a steady thrust/],
    [1, { brittle: true }, /brittle/],
  ])('and why not, in case %#', (diameter, inputs, why) => {
    const { status, note } = onGroove(diameter, inputs)[1];
    expect([status, words(note)]).toEqual(['unrated', expect.stringMatching(why)]);
  });

  test.each([
    ['moment', 'pass'],
    ['torque', 'idle'],
    ['torqueAmplitude', 'pass'],
  ])('%s alone brings in both checks', (load, fatigue) => {
    const checks = onGroove(1, { moment: undefined, [load]: 1 });
    expect(checks.map(({ status }) => status)).toEqual(['pass', fatigue]);
  });

  test('only the default factor carries a dagger', () => {
    const daggers = (shaftFactor) => onGroove(1, { shaftFactor })[0].demand.inferred.length;
    expect([undefined, 1.5].map(daggers)).toEqual([1, 0]);
  });
});

test('the shaft’s factors round down, and the factor asked of it up', () => {
  const { checks } = heavy({ ultimate: 80_000, moment: 1 });
  const roles = checks
    .filter(({ id }) => id.startsWith('shaft-'))
    .map(({ capacity, demand }) => [capacity.role, demand.role]);
  expect(roles).toEqual(Array(2).fill(['capacity', 'demand']));
});

test('the worst case is the deepest groove, and draws a caution', () => {
  // 12 h11 on DIN 471 leaves 11.39 to 11.5 mm, and torsion goes as the cube.
  const { ring } = assess({ part: 'DIN471-12', torque: '35 Nm' });
  const { capacity, worstCaseCapacity, status } = checkOf({ ring }, 'shaft-yield');
  expect(worstCaseCapacity / capacity).toBeCloseTo((11.39 / 11.5) ** 3, 6);
  expect([status, ring.cautions.join()]).toEqual([
    'pass',
    expect.stringMatching(/Shaft yield: at the worst tolerances/),
  ]);
});
