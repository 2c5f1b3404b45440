import fc from 'fast-check';
import { ALL_ROWS, diameterOf, IDS, isInternal, readCsv } from './tables.js';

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

const MATERIALS = readCsv('data/shaft-materials.csv').map(({ id }) => String(id));

/** Every input that asks something of a ring, as `assess` takes it, in sizes that matter on a diameter of `S`. */
function demandsOn(S, inside) {
  const one = (key, min, max) => between(min, max).map((value) => ({ [key]: value }));
  return {
    thrust: one('thrust', 10 * S * S, Math.min(1e6, 10_000 * S * S)),
    rpm: one('rpm', 100, 100_000),
    impact: one('impact', 0.1 * S ** 3 + 0.001, 300 * S ** 3 + 0.001),
    friction: one('friction', 0.02, 0.8),
    vibration: fc.record({ weight: between(0.01, 30), accel: between(0.1, 100) }),
    tolerance: one(inside ? 'housingTol' : 'shaftTol', 0.0001, S / 12),
    wall: inside ? one('housingOd', 1.02 * S, 1.6 * S) : one('bore', 0.3 * S, 0.96 * S),
    temp: pick('temp', -150, 70, 190, 300, 400, 430, 460, 950),
    corner: fc.oneof(one('radius', 0.001, S / 5), one('chamfer', 0.001, S / 5)),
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
    ...(!inside && {
      bending: fc.oneof(
        one('moment', 10 * S ** 3 + 0.001, 2000 * S ** 3 + 0.001),
        one('torqueAmplitude', 10 * S ** 3 + 0.001, 2000 * S ** 3 + 0.001),
      ),
      torque: one('torque', 100 * S ** 3 + 0.001, 10_000 * S ** 3 + 0.001),
    }),
    brittle: pick('brittle', true),
  };
}

const CHOICES = [
  fc.oneof(
    pick('material', ...MATERIALS),
    between(15_000, 200_000).map((value) => ({ yield: value })),
    fc.constant({}),
  ),
  sometimes(pick('finish', 'cadmium', 'zinc', 'cres', 'becu')),
  sometimes(
    fc.record({ ringFactor: between(1, 10), grooveFactor: between(1, 10), speedFactor: between(1, 4) }),
  ),
];

/** Each standard as often as any other, however many sizes it has. */
const rows = fc.noBias(
  fc.oneof(...IDS.map((id) => fc.constantFrom(...ALL_ROWS.filter((row) => row.id === id)))),
);

/** A design near a table's `row` with a few demands, each group apart, so that a test can leave one out. */
export const designsInParts = fc
  .tuple(rows, fc.constantFrom(1, 1, 1, 1, 1, 0.99, 1.01), fc.constantFrom(0, 0.3, 1))
  .chain(([row, off, intoRange]) => {
    const listed = diameterOf(row) * (row.d1_min ? (row.d1_max / row.d1_min) ** intoRange : 1);
    const S = Number((listed * off).toFixed(8));
    const seat = { v: 2, [isInternal(row) ? 'housing' : 'shaft']: S };
    const { thrust, brittle, ...others } = demandsOn(S, isInternal(row));
    return fc.record({
      row: fc.constant(row),
      base: fc.tuple(...CHOICES).map((parts) => Object.assign({}, seat, ...parts)),
      demands: fc.record({
        thrust: fc.oneof(thrust, thrust, fc.constant({})),
        brittle: sometimes(sometimes(brittle)),
        ...Object.fromEntries(Object.entries(others).map(([name, demand]) => [name, sometimes(demand)])),
      }),
    });
  });

export const whole = ({ base, demands }) => Object.assign({}, base, ...Object.values(demands));

export const designs = designsInParts.map(whole);

export const textsOf = (inputs) =>
  Object.fromEntries(
    Object.entries(inputs).flatMap(([key, value]) => (value === undefined ? [] : [[key, String(value)]])),
  );
