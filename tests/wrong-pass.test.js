// Every input either takes part in the verdict or makes it unrated.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { assess, InputError } from '../src/api.ts';
import { designFields } from '../src/inputs/design-fields.ts';
import { designsInPartsOf, designsOf, holds, ringsFor, whole } from './support/designs.js';
import { judge } from './support/oracle-verdict.js';
import { IDS, rowOf, VERSION_1_IDS } from './support/tables.js';

const STACK = { widthMin: 0.499, widthMax: 0.501, endPlay: 0.002 };
const typed = (strength) => ({ material: undefined, yield: strength });

test.each([
  [{ family: 'MS3216', shaft: 0.375, thrust: 300, ...STACK }, 'fail', 'groove-location'],
  [{ family: 'MS16628', shaft: 1, thrust: 2000, ...STACK }, 'unrated', 'groove-location'],
  [{ family: 'MS16628', shaft: 1, bore: 0.93, weight: 20, accel: 100 }, 'fail', 'groove-vibration'],
  [{ family: 'MS3217', shaft: 1, bore: 0.93, thrust: 260 }, 'fail', 'groove-thrust'],
  [{ family: 'MS3217', shaft: 1, bore: 0.8, impact: 60 }, 'unrated', 'bore'],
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
  [
    { part: 'DIN471-40', bearing: '6208', washer: '1 mm', thrust: '25 kN', material: '42crmo4-qt' },
    'fail',
    'ring-thrust',
  ],
  [{ family: 'DIN472', bearing: '685' }, 'fail', 'bearing-clearance'],
  [{ family: 'DIN472', bearing: '6803' }, 'unrated', 'bearing-clearance'],
  [{ part: 'DIN471-32', bore: '30 mm', thrust: '300 N' }, 'fail', 'groove-thrust'],
  [{ part: 'DIN472-47', ...typed('60 MPa'), thrust: '4.7 kN' }, 'unrated', 'groove-thrust'],
  [{ shaft: 1, ...typed(60_000), ultimate: 90_000, moment: 400, temp: 880 }, 'unrated', 'shaft-fatigue'],
  [{ part: 'DIN6799-4', shaft: '7 mm', chamfer: '1 mm', thrust: 1 }, 'unrated', 'ring-thrust'],
  [{ part: 'DIN472-47', material: 'gjl-250', thrust: '500 kN' }, 'fail', 'ring-thrust'],
])('%j is no pass by the standards alone', (inputs, verdict, governing) => {
  const design = { material: '1045-hr', ...inputs };
  const { ring } = assess(design);
  expect(ring).toMatchObject({ verdict, governing });
  expect(assess({ ...design, part: ring.part, v: 3, estimates: false }).ring).toMatchObject({
    verdict,
    governing,
  });
});

test('a brittle housing that is taken as grey iron has grey iron’s temperature limit', () => {
  const { ring } = assess({ v: 3, part: 'MS16625-3145', thrust: 800, brittle: true, temp: 390 });
  expect(ring).toMatchObject({ verdict: 'unrated', governing: 'environment' });
});

test('a tolerance does not raise the rating of a ring on a larger shaft', () => {
  const ringThrust = (shaftTol) =>
    assess({ v: 3, part: 'MS16633-3098', shaft: 1, shaftTol, thrust: 50 }).ring.checks.find(
      ({ id }) => id === 'ring-thrust',
    ).capacity;
  expect(ringThrust(0.02)).toBeLessThanOrEqual(ringThrust(undefined));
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

const isClose = (actual, expected) => Math.abs(actual - expected) <= 1e-5 + 1e-4 * Math.abs(expected);

/** Where a ring of a result departs from the second implementation. */
function departures(standard, ring, inputs) {
  const expected = judge(rowOf(standard, ring), ring.finish, inputs);
  const vibrationFails = ['ring', 'groove'].some((of) => expected.status[`${of}-vibration`] === 'fail');
  const found = [];
  const note = (what, actual, wanted) =>
    found.push(`${ring.part} ${ring.finish}, ${what}: ${actual}, not ${wanted}`);
  const trouble = (status) => (/fail|unrated/.test(status) ? status : 'sound');
  for (const id of new Set([...ring.checks.map((check) => check.id), ...Object.keys(expected.status)])) {
    const { status, capacity } = ring.checks.find((check) => check.id === id) ?? {};
    const rated = expected.rated[id];
    // The rules do not say whether a failed check still counts in the sum of the loads.
    if (id === 'combined' && expected.verdict === 'fail') continue;
    // Nor do they say whether a vibration that fails still adds its hammering.
    if (vibrationFails && ![status, expected.status[id]].includes('fail')) continue;
    if (trouble(status) !== trouble(expected.status[id])) note(id, status, expected.status[id]);
    else if (expected.demands[id] && status !== 'unrated') {
      const agrees = Number.isFinite(rated) ? isClose(capacity, rated) : capacity === undefined;
      if (!agrees) note(`capacity of ${id}`, capacity, rated);
    }
  }
  if (ring.verdict && ring.verdict !== expected.verdict) note('verdict', ring.verdict, expected.verdict);
  if (ring.endPlay && !isClose(ring.endPlay.max, expected.endPlay))
    note('end play', ring.endPlay.max, expected.endPlay);
  if (!isClose(ring.dishing ?? 0, expected.dishing ?? 0)) note('dishing', ring.dishing, expected.dishing);
  return found;
}

test.each([
  [1, 200, VERSION_1_IDS],
  [2, 300, IDS],
  [3, 800, IDS],
])(
  'in version %d, each check has the status and capacity of the second implementation',
  (v, numRuns, ids) => {
    const passing = new Set();
    const property = fc.property(designsInPartsOf(v), (design) => {
      const inputs = { ...whole(design), ...design.named };
      for (const { standard, ring } of assess(inputs).families) {
        if (!ring) continue;
        expect(departures(standard, ring, inputs)).toEqual([]);
        if (ring.verdict === 'pass') passing.add(standard);
      }
    });
    fc.assert(property, { numRuns });
    expect(passing).toEqual(new Set(ids));
  },
);

const verdictsOn = (inputs) =>
  Object.fromEntries(Object.entries(ringsFor(inputs)).map(([family, ring]) => [family, ring?.verdict]));

/** Whether a group of inputs replaces an assumption, and so may rightly help. */
function mayHelp(name, { v, bearing, weight }) {
  if (bearing && ['corner', 'stack'].includes(name)) return true;
  // A steady thrust stops a vibrating part from hammering, and a stack may have less end play than is assumed.
  return v === 3 && weight && ['thrust', 'stack'].includes(name);
}

test.each([2, 3])('in version %d, adding a demand, a tolerance, heat or a bore never makes a pass', (v) => {
  let passes = 0;
  const property = fc.property(designsInPartsOf(v), ({ base, demands }) => {
    const inputs = whole({ base, demands });
    // In version 3 an unrated first choice leads until it fails, and then gives way to a ring that passes.
    const passing = Object.entries(verdictsOn(inputs)).filter(
      ([family, verdict]) => verdict === 'pass' && !(v === 3 && family === 'chosen'),
    );
    passes += passing.length;
    for (const [name, demand] of Object.entries(demands)) {
      if (!passing.length || !Object.keys(demand).length || mayHelp(name, inputs)) continue;
      const without = verdictsOn(whole({ base, demands: { ...demands, [name]: {} } }));
      for (const [family] of passing)
        expect(without[family] ?? 'pass', `${family} without ${name}`).toBe('pass');
    }
  });
  fc.assert(property, { numRuns: 1500 });
  expect(passes).toBeGreaterThan(300);
});

test('with no estimates, every version gives a named ring the same verdict', () => {
  holds(designsInPartsOf(2), (design) => {
    const inputs = { machiningTol: 0.003, ...whole(design), ...design.named };
    const [first, ...later] = [{ v: 1 }, { v: 2 }, { v: 3, estimates: false }].map(
      (rules) => ringsFor({ ...inputs, ...rules }).chosen?.verdict,
    );
    fc.pre(first !== undefined);
    expect(later).toEqual([first, first]);
  });
});

test('versions 1 and 2 give a family the same verdict in the same finish', () => {
  holds(designsOf(2), ({ finish = 'phosphate', ...inputs }) => {
    const [first, second] = [1, 2].map((v) => verdictsOn({ ...inputs, finish, v }));
    expect(second).toMatchObject({ ...first, chosen: second.chosen });
  });
});

const SOUND = { shaft: 1, thrust: 1000, family: 'MS3217' };
const HOUSED = { shaft: undefined, family: undefined, housing: 1 };
const SHAKEN = { family: 'MS16628', weight: 1, accel: 1 };
const HARMONIC = { family: 'MS16628', weight: 1, amplitude: 0.001, frequency: 10 };
const LOCATED = { widthMin: 0.5, widthMax: 0.502, endPlay: 0.02 };

const SPRUNG = {
  widthMin: 0.5,
  widthMax: 0.502,
  takeUpBy: 'spring',
  springFree: 0.2,
  springWorking: 0.1,
  springSolid: 0.02,
  springRate: 100,
};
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
  family: ['MS16633', { thrust: 3000 }],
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
  estimates: [false, { v: 3, estimates: true, weight: 1, accel: 1 }],
  longTerm: [false, { v: 3, longTerm: true, yield: 14_000 }],
  doubt: ['Is the ring bronze?'],
  anySize: [false, { anySize: true, family: undefined, part: 'MS3217-3050' }],
  system: ['metric', { v: 3, family: undefined, shaft: 1.5 }],
  deviations: ['+0/-0.05'],
  pressure: [10_000, HOUSED],
  rod: [0, { ...HOUSED, pressure: 10_000, rod: 0.95 }],
  against: ['ring', { ...LOCATED, endPlay: 0.012 }],
  stack: ['0.5 ±0.02', { stack: '0.5 ±0.001', endPlay: 0.02 }],
  endPlayMin: [0.015, LOCATED],
  takeUpBy: ['shim', { ...LOCATED, family: 'MS16628' }],
  shimStep: [0.03, { ...LOCATED, takeUpBy: 'shim' }],
  springFree: [0.101, SPRUNG],
  springWorking: [0.021, SPRUNG],
  springSolid: [0.099, SPRUNG],
  springRate: [100_000, SPRUNG],
};
/** These ask nothing of a ring: the title block, the order of the rings, and the record of which was on show. */
const NO_DEMAND = ['project', 'item', 'author', 'checker', 'drawing', 'revision', 'prefer', 'shown'];

test.each(Object.keys(designFields).filter((key) => !NO_DEMAND.includes(key)))(
  'some value of %s ends a pass',
  (key) => {
    const [value, more, refused] = ENDS_A_PASS[key];
    for (const v of [2, 3]) {
      const verdict = (change) => assess({ v, ...SOUND, ...more, ...change }).ring?.verdict;
      expect(verdict({})).toBe('pass');
      if (refused) expect(() => verdict({ [key]: value })).toThrow(InputError);
      else expect(verdict({ [key]: value })).not.toBe('pass');
    }
  },
);
