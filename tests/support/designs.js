import fc from 'fast-check';
import { evaluate } from '../../src/engine/select/evaluate.ts';
import { designForm, readDesign } from '../../src/inputs/design-form.ts';
import { impliedVersion } from '../../src/inputs/form.ts';
import { newWork } from '../../src/inputs/work.ts';
import {
  ALL_ROWS,
  BEARINGS,
  diameterOf,
  IDS,
  isInternal,
  MATERIALS,
  MM,
  partsOf,
  softPartsOf,
  thicknessOf,
  VERSION_1_IDS,
} from './tables.js';

fc.configureGlobal({
  seed: 3217,
  numRuns: 300,
  interruptAfterTimeLimit: 200_000,
  markInterruptAsFailure: true,
});

export const holds = (...property) => fc.assert(fc.property(...property));

/** Spread evenly over the orders of magnitude, to six figures. */
export const between = (min, max) =>
  fc
    .noBias(fc.integer({ min: 0, max: 1e6 }))
    .map((step) => Number((min * (max / min) ** (step / 1e6)).toPrecision(6)));

const sometimes = (arbitrary) =>
  fc.oneof({ arbitrary: fc.constant({}), weight: 3 }, { arbitrary, weight: 1 });
const pick = (key, ...values) => fc.constantFrom(...values).map((value) => ({ [key]: value }));
const sixFigures = (value) => Number(value.toPrecision(6));

const one = (key, min, max) => between(min, max).map((value) => ({ [key]: value }));

/**
 * Every input that asks something of a ring, as `assess` takes it, in sizes that matter on a diameter of `S`.
 * `severity` scales the axial loads.
 */
function demandsOn(S, inside, severity, v) {
  const [area, volume] = [severity * S ** 2, severity * S ** 3];
  return {
    thrust: one('thrust', 10 * area + 0.001, Math.min(1e6, 10_000 * area)),
    rpm: one('rpm', 100, 100_000),
    impact: one('impact', 0.1 * volume + 0.001, 300 * volume + 0.001),
    friction: one('friction', 0.02, 0.8),
    vibration: fc.record({ weight: between(0.01, 30 * severity), accel: between(0.1, 100) }),
    tolerance: one(inside ? 'housingTol' : 'shaftTol', 0.0001, S / 12),
    wall: inside
      ? one('housingOd', 1.02 * S, 1.6 * S)
      : fc.oneof(one('bore', 0.3 * S, 0.96 * S), one('bore', 0.8 * S, 0.96 * S)),
    temp: pick('temp', -150, 70, 190, 250, 300, 400, 430, 460, 500, 950),
    corner: fc.oneof(
      one('radius', 0.001, S / 5),
      one('chamfer', 0.001, S / 5),
      one('chamfer', S / 60, S / 10),
    ),
    play: one('play', 0.0005, 0.03),
    stack: fc
      .tuple(
        between(0.005, 5),
        between(0.0005, 0.03),
        sometimes(one('endPlay', 0.001, 0.1)),
        sometimes(one('machiningTol', 0.001, 0.02)),
      )
      .map(([least, spread, limit, machining]) => ({
        widthMin: least,
        widthMax: sixFigures(least + spread),
        ...limit,
        ...machining,
      })),
    edge: one('edge', S / 100, S),
    room: inside ? one('room', S / 3, 0.95 * S) : one('room', S, 3 * S),
    service: pick('service', 'food', 'fuel'),
    ...(!inside &&
      v > 1 && {
        bending: fc.oneof(
          one('moment', 10 * S ** 3 + 0.001, 2000 * S ** 3 + 0.001),
          one('torqueAmplitude', 10 * S ** 3 + 0.001, 2000 * S ** 3 + 0.001),
        ),
        torque: one('torque', 100 * S ** 3 + 0.001, 10_000 * S ** 3 + 0.001),
      }),
    brittle: pick('brittle', true),
  };
}

const merged = (...arbitraries) => fc.tuple(...arbitraries).map((parts) => Object.assign({}, ...parts));

/** Choosing a material that a version lacks would make the design a later version. */
function materialsOf(v) {
  if (v === 1) return ['1018-hr', '1045-cd', '304', '6061-t6', 'c360-h02', 'ti-6al-4v'];
  const later = v === 2 ? ['gjl-200', 'al-die-cast', 'alsi10mg-t6'] : [];
  return MATERIALS.map(({ id }) => id).filter((id) => !later.includes(id));
}

/** The inputs that describe the parts or the method, and ask nothing of a ring. */
const choicesFor = (row, v) =>
  merged(
    fc.oneof(
      { arbitrary: pick('material', ...materialsOf(v)), weight: 4 },
      { arbitrary: one('yield', 15_000, 200_000), weight: 2 },
      {
        arbitrary: merged(
          one('yield', 3000, 15_000),
          v === 3 ? pick('longTerm', true, false) : fc.constant({}),
        ),
        weight: 1,
      },
      { arbitrary: fc.constant({}), weight: 3 },
    ),
    sometimes(pick('finish', 'cadmium', 'zinc', 'cres', 'becu', ...(v === 3 ? ['austenitic'] : []))),
    sometimes(
      fc.record({ ringFactor: between(1, 10), grooveFactor: between(1, 10), speedFactor: between(1, 4) }),
    ),
    ...(v > 1 ? [sometimes(one('washer', 0.2 * thicknessOf(row), 4 * thicknessOf(row)))] : []),
    ...(v === 3
      ? [sometimes(pick('estimates', true, false)), sometimes(pick('system', 'inch', 'metric'))]
      : []),
  );

/** Each standard as often as any other, however many sizes it has. */
const rowsOf = (v) =>
  fc.oneof(
    ...(v === 1 ? VERSION_1_IDS : IDS).map((id) =>
      fc.constantFrom(...ALL_ROWS.filter((row) => row.id === id)),
    ),
  );

/** A diameter `S` that a row is listed for or is near to, and the `inputs` that give it. */
function seatsFor(row, v) {
  const inside = isInternal(row);
  const key = inside ? 'housing' : 'shaft';
  const typed = fc
    .tuple(
      fc.constantFrom(0, 0.3, 1),
      fc.oneof(
        { arbitrary: fc.constant([0, 0]), weight: 2 },
        {
          arbitrary: fc.constantFrom(
            [-0.018, 0],
            [-0.007, 0],
            [0.007, 0],
            [0.018, 0],
            [0, -0.0012],
            [0, 0.0012],
          ),
          weight: 1,
        },
      ),
    )
    .map(([intoRange, [share, inches]]) => {
      const listed = diameterOf(row) * (row.d1_min ? (row.d1_max / row.d1_min) ** intoRange : 1);
      const S = Number((listed * (1 + share) + Math.min(inches, listed / 60)).toFixed(10));
      return { S, inputs: { [key]: S } };
    });
  const [least, greatest] = [diameterOf(row), row.d1_max ? row.d1_max / MM : diameterOf(row)];
  const bearings = BEARINGS.map((bearing) => ({
    S: bearing[inside ? 'outside' : 'bore'] / MM,
    inputs: { bearing: bearing.designation, side: inside ? 'bore' : 'shaft' },
  })).filter(({ S }) => S > 0.995 * least && S < 1.005 * greatest);
  return v > 1 && bearings.length ? fc.oneof(typed, typed, fc.constantFrom(...bearings)) : typed;
}

/**
 * A design near a table's `row` with a few demands, each group apart, so that a test can leave one out.
 * `named` holds the inputs that name one of the row's parts.
 */
export const designsInPartsOf = (...versions) =>
  fc.noBias(
    fc
      .constantFrom(...versions)
      .chain((v) =>
        rowsOf(v).chain((row) =>
          fc.tuple(fc.constant(row), seatsFor(row, v), fc.constant(v), fc.constantFrom(1, 0.05)),
        ),
      )
      .chain(([row, { S, inputs }, v, severity]) => {
        const { thrust, brittle, ...others } = demandsOn(S, isInternal(row), severity, v);
        return fc.record({
          row: fc.constant(row),
          named: fc.constantFrom(...partsOf(row), ...(v === 3 ? softPartsOf(row) : [])),
          base: choicesFor(row, v).map((choices) => ({ v, ...inputs, ...choices })),
          demands: fc.record({
            thrust: fc.oneof(thrust, thrust, fc.constant({})),
            brittle: sometimes(sometimes(brittle)),
            ...Object.fromEntries(Object.entries(others).map(([name, demand]) => [name, sometimes(demand)])),
          }),
        });
      }),
  );

export const whole = ({ base, demands }) => Object.assign({}, base, ...Object.values(demands));

export const designsOf = (...versions) => designsInPartsOf(...versions).map(whole);

export const designs = designsOf(2, 3);

export const textsOf = (inputs) =>
  Object.fromEntries(
    Object.entries(inputs).flatMap(([key, value]) => (value === undefined ? [] : [[key, String(value)]])),
  );

/** Inputs as `assess` takes them, as work in the first version from `v` that has them all. The newest, without `v`. */
export function workFor({ v, ...inputs }, units = 'in') {
  const work = newWork(textsOf(inputs), units, v);
  return { ...work, version: impliedVersion(designForm, work) };
}

/**
 * The ring of each family, by standard, and the `chosen` one: each with its verdict and its checks.
 * `assess` also words its answer and tries remedies, which takes ten times as long.
 */
export function ringsFor(inputs, units = 'in') {
  const { offers, chosen } = evaluate(readDesign(workFor(inputs, units)).design);
  const summary = (ring) =>
    ring && {
      part: ring.seat.part.number,
      verdict: ring.verdict,
      checks: ring.checks.map(({ id, status, capacity, worst }) => ({
        id,
        status,
        capacity: capacity?.value,
        worst: worst?.capacity?.value,
      })),
    };
  return {
    ...Object.fromEntries(offers.map(({ standard, ring }) => [standard.id, summary(ring)])),
    chosen: summary(chosen.ring),
  };
}
