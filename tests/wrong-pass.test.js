// Every input either takes part in the verdict or makes it unrated.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { assess, InputError } from '../src/api.ts';
import { evaluate } from '../src/engine/select/evaluate.ts';
import { designFields } from '../src/inputs/design-fields.ts';
import { readDesign } from '../src/inputs/design-form.ts';
import { designs, designsInParts, holds, textsOf, whole } from './support/designs.js';
import { judge } from './support/oracle-verdict.js';
import { diameterOf, IDS, partsOf } from './support/tables.js';

const STACK = { widthMin: 0.499, widthMax: 0.501, endPlay: 0.002 };
const typed = (strength) => ({ material: undefined, yield: strength });

test.each([
  [{ family: 'MS3216', shaft: 0.375, thrust: 300, ...STACK }, 'fail', 'groove-location'],
  [{ family: 'MS16628', shaft: 1, thrust: 2000, ...STACK }, 'unrated', 'groove-location'],
  [{ family: 'MS16628', shaft: 1, bore: 0.93, weight: 20, accel: 100 }, 'fail', 'net-section'],
  [{ family: 'MS3217', shaft: 1, bore: 0.93, thrust: 260 }, 'fail', 'net-section'],
  [{ family: 'MS3217', shaft: 1, bore: 0.932, impact: 60 }, 'unrated', 'bore'],
  [{ material: '7075-t6', shaft: 1, thrust: 6500, temp: 450 }, 'unrated', 'environment'],
  [{ ...typed(45_000), shaft: 1, thrust: 4000, finish: 'cres', temp: 2000 }, 'unrated', 'environment'],
  [{ material: 'ti-6al-4v', shaft: 1, thrust: 4000, finish: 'cadmium' }, 'fail', 'environment'],
  [{ family: 'MS16628', shaft: 0.75, thrust: 1200, weight: 12.7, accel: 100 }, 'unrated', 'combined'],
  [{ family: 'MS3217', shaft: 1, thrust: 4100, impact: 62 }, 'unrated', 'combined'],
  [{ family: 'MS3217', shaft: 1, thrust: 115, friction: 0.2, rpm: 30_000 }, 'unrated', 'combined'],
  [{ family: 'MS16628', shaft: 0.75, weight: 12.7, accel: 100, grooveFactor: 6 }, 'fail', 'groove-vibration'],
  [{ family: 'MS16628', shaft: 0.75, friction: 0.3 }, 'unrated', 'rotation'],
  [{ family: 'MS16628', shaft: 0.25, shaftTol: 0.02, thrust: 170 }, 'fail', 'size'],
  [{ family: 'MS16628', shaft: 0.375, thrust: 300, play: 0.02, radius: 0.001 }, 'fail', 'corner'],
  [{ family: 'MS3217', shaft: 1, thrust: 4000, temp: 300 }, 'fail', 'groove-thrust'],
  [{ family: 'MS16633', shaft: 0.5, rpm: 10_000, speedFactor: 2 }, 'fail', 'speed'],
  [{ part: 'MS16625-3100', housingOd: 0.9, impact: 1 }, 'fail', 'bore'],
  [{ part: 'DIN471-20', bore: '25 mm', rpm: 100 }, 'fail', 'bore'],
  [{ part: 'DIN472-47', housingOd: '47 mm', rpm: 100 }, 'fail', 'bore'],
  [{ part: 'DIN472-47', housingOd: '55 mm', thrust: 10 }, 'unrated', 'bore'],
  [{ part: 'DIN472-47', housingTol: '2.5 mm', rpm: 100 }, 'fail', 'size'],
  [{ part: 'DIN472-47', finish: 'cres', rpm: 100 }, 'unrated', 'speed'],
  [{ part: 'DIN472-47', thrust: 10, friction: 0.1 }, 'unrated', 'rotation'],
  [{ part: 'DIN471-20', thrust: 10, impact: 0.01 }, 'unrated', 'ring-impact'],
  [{ part: 'DIN471-20', thrust: 10, service: 'food' }, 'unrated', 'ring-thrust'],
  [{ part: 'DIN471-20', thrust: 10, service: 'food', finish: 'zinc' }, 'unrated', 'environment'],
  [{ part: 'DIN6799-0.8', shaft: '0.99 mm', edge: 1 }, 'unrated', 'size'],
  [{ part: 'DIN6799-15', thrust: 1 }, 'unrated', 'ring-thrust'],
])('%j is no pass', (inputs, verdict, governing) => {
  expect(assess({ material: '1045-hr', ...inputs }).ring).toMatchObject({ verdict, governing });
});

test('a housing too thin for any load is quoted no thrust', () => {
  // The groove may be 49.75 and is 1.25 deep, so the wall is three depths at 57.25.
  const ring = (housingOd) => assess({ part: 'DIN472-47', housingOd }).ring;
  expect(ring('57.24 mm').allowableThrust).toBeUndefined();
  expect(ring('57.24 mm').sentence).toMatch(/^Thrust is not rated/);
  expect(ring('57.26 mm').allowableThrust).toBeGreaterThan(0);
});

test('a speed that cannot harm the ring is not called no load', () => {
  expect(assess({ housing: 1, rpm: 5000 }).ring.sentence).toMatch(/Spin presses the ring into its groove\.$/);
});

test('each check of a named ring has the status that the second implementation gives it', () => {
  const passing = new Set();
  const troubles = (statuses) =>
    Object.fromEntries(statuses.filter(([, status]) => /fail|unrated/.test(status)));
  const property = fc.property(designsInParts, fc.nat(), (design, pick) => {
    const { row } = design;
    const parts = partsOf(row);
    const inputs = { ...whole(design), ...parts[pick % parts.length] };
    const { ring } = evaluate(readDesign(textsOf(inputs), 'in').design).chosen;
    // A diameter that is off this size may be another's.
    fc.pre(Math.abs(ring?.seat.size.diameter - diameterOf(row)) < 1e-6);
    const expected = judge(row, inputs.finish, inputs);
    expect(troubles(ring.checks.map(({ id, status }) => [id, status]))).toEqual(
      troubles(Object.entries(expected.status)),
    );
    if (ring.verdict) expect(ring.verdict).toBe(expected.verdict);
    if (ring.verdict === 'pass') passing.add(row.id);
  });
  fc.assert(property, { numRuns: 3000 });
  expect(passing).toEqual(new Set(IDS));
});

const verdictsOn = (inputs) => {
  const { offers, chosen } = evaluate(readDesign(textsOf(inputs), 'in').design);
  return {
    ...Object.fromEntries(offers.map(({ standard, ring }) => [standard.id, ring?.verdict])),
    chosen: chosen.ring?.verdict,
  };
};

test('adding a demand, a tolerance, heat or a bore never turns another verdict into a pass', () => {
  let passes = 0;
  const property = fc.property(designsInParts, ({ base, demands }) => {
    const passing = Object.entries(verdictsOn(whole({ base, demands }))).filter(
      ([, verdict]) => verdict === 'pass',
    );
    passes += passing.length;
    for (const [name, demand] of Object.entries(demands)) {
      if (!passing.length || !Object.keys(demand).length) continue;
      const without = verdictsOn(whole({ base, demands: { ...demands, [name]: {} } }));
      for (const [family] of passing)
        expect(without[family] ?? 'pass', `${family} without ${name}`).toBe('pass');
    }
  });
  fc.assert(property, { numRuns: 3000 });
  expect(passes).toBeGreaterThan(500);
});

test('versions 1 and 2 give a family the same verdict in the same finish', () => {
  holds(designs, ({ finish = 'phosphate', ...inputs }) => {
    const [first, second] = [1, 2].map((v) => verdictsOn({ ...inputs, finish, v }));
    expect(second).toMatchObject({ ...first, chosen: second.chosen });
  });
});

const SOUND = { v: 2, shaft: 1, thrust: 1000, family: 'MS3217' };
const HOUSED = { shaft: undefined, family: undefined, housing: 1 };
const SHAKEN = { family: 'MS16628', weight: 1, accel: 1 };
const HARMONIC = { family: 'MS16628', weight: 1, amplitude: 0.001, frequency: 10 };
const LOCATED = { widthMin: 0.5, widthMax: 0.502, endPlay: 0.02 };

const BENT = { material: '1045-hr', yield: undefined, moment: 300 };

/** For each input: a value that ends a pass, and any other inputs that it acts through. */
const ENDS_A_PASS = {
  shaft: [0.5, { thrust: 2000 }],
  side: ['bore', { shaft: undefined, family: undefined, part: 'MS3217-3106' }, 'is refused'],
  housing: [0.5, HOUSED],
  housingTol: [0.05, HOUSED],
  housingOd: [1.2, HOUSED],
  thrust: [5000],
  material: ['c360-h02', { thrust: 3000 }],
  yield: [5000],
  brittle: [true],
  shaftTol: [0.05],
  bore: [0.92],
  radius: [0.2],
  chamfer: [0.2],
  play: [0.2],
  friction: [0.2],
  rpm: [40_000],
  impact: [100],
  weight: [2000, SHAKEN],
  accel: [2000, SHAKEN],
  amplitude: [10, { ...HARMONIC, frequency: 50 }],
  frequency: [5000, HARMONIC],
  widthMin: [0.4, LOCATED],
  widthMax: [0.6, LOCATED],
  machiningTol: [0.05, LOCATED],
  endPlay: [0.001, LOCATED],
  edge: [0.01],
  room: [1.1],
  service: ['food', { finish: 'zinc' }],
  temp: [1000],
  ringFactor: [100],
  grooveFactor: [100],
  speedFactor: [100, { rpm: 1000 }],
  sideFit: [true],
  takeUp: [true],
  finish: ['cadmium', { material: 'ti-6al-4v' }],
  family: ['MS16633'],
  part: ['MS3217-3050'],
  fit: ['h11', { thrust: 4100 }],
  bearing: ['6320'],
  washer: [0.001, { chamfer: 0.2, washer: 0.1 }],
  torque: [10_000],
  torqueAmplitude: [1000],
  moment: [1000],
  ultimate: [50_000, BENT],
  shaftFactor: [10, BENT],
  reliability: ['99.9', { ...BENT, reliability: 50, moment: 400 }],
  radiusMin: [0, { ...BENT, material: '1045-cd', radiusMin: 0.005, shaftFactor: 1.82 }],
};
/** These ask nothing of a ring: the title block, the order of the rings, and the record of which was on show. */
const NO_DEMAND = ['project', 'item', 'author', 'prefer', 'shown'];

test.each(Object.keys(designFields).filter((key) => !NO_DEMAND.includes(key)))(
  'some value of %s ends a pass',
  (key) => {
    const [value, more, refused] = ENDS_A_PASS[key];
    const verdict = (change) => assess({ ...SOUND, ...more, ...change }).ring?.verdict;
    expect(verdict({})).toBe('pass');
    if (refused) expect(() => verdict({ [key]: value })).toThrow(InputError);
    else expect(verdict({ [key]: value })).not.toBe('pass');
  },
);
