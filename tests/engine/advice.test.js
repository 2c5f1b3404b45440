import { describe, expect, test } from 'vitest';
import { verdictWarning } from '../../src/engine/assess-ring.ts';
import { cautionsOn } from '../../src/engine/cautions.ts';
import { CHECKS, needsAttention } from '../../src/engine/checks/check.ts';
import { shaftMaterials } from '../../src/engine/design.ts';
import { evaluate } from '../../src/engine/evaluate.ts';
import { notesOn } from '../../src/engine/notes.ts';
import { remediesFor } from '../../src/engine/remedies.ts';
import { capitalised, shortReason, verdictSentence } from '../../src/engine/sentences.ts';
import { assessPart, ringOf, words } from '../support/engine.js';

const HEAVY = ['MS3217-3098', 1];
const BOWED = ['MS16628-3075', 0.75];
const PRONG = ['MS3216-3025', 0.25];
const heavy = (inputs) => ringOf(...HEAVY, inputs);

test.each([
  [{}, 'Holds 4,380 lbf; the groove wall governs. Enter a load for a verdict.', 'Holds 4,380 lbf'],
  [{ thrust: 2000 }, 'Holds 4,380 lbf; the groove wall governs.', 'Holds 4,380 lbf'],
  [
    { thrust: 2000, rpm: 25_000 },
    'Holds 4,380 lbf; speed governs, with a margin of 1.20×.',
    'Holds 4,380 lbf',
  ],
  [
    { edge: 1 },
    'Holds 4,380 lbf; the groove wall governs. There is no load, so only the fit is checked.',
    'Holds 4,380 lbf',
  ],
  [{ brittle: true }, 'Thrust is not rated. Enter a load for a verdict.', 'Thrust is not rated'],
  [
    { thrust: 5000 },
    'The groove wall governs: the capacity is 4,380 lbf, short of the 5,000 lbf needed.',
    'Fails on the groove wall',
  ],
  [
    { thrust: 20_000, room: 1 },
    'The groove wall governs: the capacity is 4,380 lbf, short of the 20,000 lbf needed. Also failing: ring thrust, clearance.',
    'Fails on the groove wall',
  ],
  [
    { impact: 100 },
    'Impact on the groove governs: the capacity is 67.9 in·lbf, short of the 100 in·lbf needed.',
    'Fails on impact on the groove',
  ],
  [
    { thrust: 1, edge: 0.05 },
    'The shaft must run at least .093 in past the outer groove wall.',
    'Fails on the edge margin',
  ],
  [
    { impact: 1, radius: 0.05 },
    expect.stringMatching(/^Ring impact is not rated\. Rated only for a sharp corner/),
    'Ring impact unrated',
  ],
  [
    { shaft: 1.01 },
    'A near size, so unrated: the ring is for a 1.000 in shaft, and yours leaves a groove .036 in deep.',
    'Near size, unrated',
  ],
  [
    { shaft: 1.01, thrust: 1 },
    expect.stringMatching(/^Shaft size is not rated\. A near size/),
    'Near size, unrated',
  ],
  [
    { shaft: 1.01, rpm: 1e5 },
    'Speed governs: the capacity is 30,000 rpm, short of the 100,000 rpm needed.',
    'Near size; fails on speed',
  ],
])('the verdict on %j in words', (inputs, sentence, reason) => {
  expect([words(verdictSentence(heavy(inputs))), words(shortReason(heavy(inputs)))]).toEqual([
    sentence,
    reason,
  ]);
});

test('every check has its own title and subject', () => {
  for (const key of ['title', 'subject']) {
    expect(
      new Set(
        Object.values(CHECKS)
          .map((names) => names[key])
          .filter(Boolean),
      ).size,
    ).toBe(15);
  }
  expect(capitalised('heavy duty')).toBe('Heavy duty');
  expect(['pass', 'fail', 'unrated', 'idle'].map((status) => needsAttention({ status }))).toEqual([
    false,
    true,
    true,
    false,
  ]);
});

test('anything short of a pass is flagged on drawings and callouts', () => {
  const flags = [{}, { thrust: 1 }, { thrust: 1e5 }, { thrust: 1, brittle: true }, { shaft: 1.01 }].map(
    (inputs) => verdictWarning(heavy(inputs)),
  );
  expect(flags).toEqual([undefined, undefined, 'FAILS ITS CHECKS', 'UNRATED', 'UNRATED']);
});

describe('remedies', () => {
  const own = (ring, inputs) =>
    remediesFor(assessPart(...ring, inputs))
      .map(({ text }) => words(text))
      .filter((text) => !text.includes('family passes'));
  const WASHER = 'A square-cornered washer between part and ring gives it a sharp corner.';

  test.each([
    [HEAVY, {}, []],
    [HEAVY, { thrust: 2000, radius: 0.05, friction: undefined }, []],
    // 45,000 × 5,000 / 4,382.52
    [
      HEAVY,
      { thrust: 5000 },
      ['The groove needs a shaft yield strength of at least 51,341 psi, such as 1018 steel cold drawn.'],
    ],
    [
      HEAVY,
      { thrust: 4000, yield: 20_000 },
      ['The groove needs a shaft yield strength of at least 41,073 psi, such as 1045 steel hot rolled.'],
    ],
    [
      HEAVY,
      { impact: 400 },
      ['The groove needs a shaft yield strength of at least 264,983 psi, more than any listed steel has.'],
    ],
    [
      BOWED,
      { weight: 2000, accel: 1 },
      ['The groove needs a shaft yield strength of at least 70,268 psi, such as 1045 steel cold drawn.'],
    ],
    // 2,500 × .100 / 4,000
    [
      HEAVY,
      { thrust: 4000, radius: 0.08 },
      [
        `The largest radius that passes is .0625 in. ${WASHER}`,
        'However strong the shaft, this ring limits the thrust to 3,120 lbf.',
      ],
    ],
    [
      HEAVY,
      { thrust: 4000, radius: 0.2, play: 0.01 },
      [`The largest radius that passes is .0525 in. ${WASHER}`],
    ],
    [HEAVY, { thrust: 100, chamfer: 0.2 }, [`The largest chamfer that passes is .083 in. ${WASHER}`]],
    [
      HEAVY,
      { thrust: 13_000, radius: 0.2, yield: 2e5 },
      [`The largest radius that is rated is .100 in. ${WASHER}`],
    ],
    [
      BOWED,
      { impact: 100, radius: 0.06, yield: 4e5 },
      [`The largest radius that is rated is .042 in†. ${WASHER}`],
    ],
    [
      BOWED,
      { weight: 6000, accel: 1, radius: 0.06, yield: 4e5 },
      [`The largest radius that is rated is .042 in†. ${WASHER}`],
    ],
    // 470 × .026 / 3,000 is under the .005 that counts as sharp; 1,340 × .042 / 2,000 is not.
    [
      ['MS16628-3037', 0.375],
      { thrust: 3000, ringFactor: 1, radius: 0.1, yield: 5e5 },
      [`The largest radius that passes is .005 in. ${WASHER}`],
    ],
    [
      BOWED,
      { thrust: 2000, radius: 0.1, yield: 1e5 },
      [`The largest radius that passes is .02814 in†. ${WASHER}`],
    ],
    [HEAVY, { thrust: 2800, yield: 20_000 }, [expect.stringMatching(/such as 303 stainless bar\.$/)]],
    [HEAVY, { radius: 0.2 }, [`The largest radius that passes is .100 in. ${WASHER}`]],
    [HEAVY, { impact: 1, radius: 0.05 }, [`The largest radius that passes is .005 in. ${WASHER}`]],
    [HEAVY, { impact: 1, radius: 0.05, play: 0.005 }, [WASHER]],
    [HEAVY, { thrust: 100, radius: 0.05, edge: 0 }, ['Lengthen the edge margin to .093 in.']],
    [BOWED, { weight: 1, accel: 1, radius: 0.02 }, [`The largest radius that passes is .005 in. ${WASHER}`]],
    [
      ['MS16633-3050', 0.5],
      { thrust: 400, radius: 0.09 },
      [`The largest radius that passes is .080 in. ${WASHER}`],
    ],
    [PRONG, { radius: 0.02 }, [`The largest radius that passes is .005 in. ${WASHER}`]],
    [
      BOWED,
      { widthMin: 0.5, widthMax: 0.52 },
      ['Shrink the stack’s tolerance by .012 in†, to .008 in† in all.'],
    ],
    [
      BOWED,
      { widthMin: 0.5, widthMax: 0.52, machiningTol: 0.011 },
      ['Shrink the stack’s tolerance by .020 in†, to .000 in† in all.'],
    ],
    [BOWED, { widthMin: 0.5, widthMax: 0.508, room: 1 }, ['Open the room around the shaft to 1.090 in.']],
    [
      BOWED,
      { widthMin: 0.5, widthMax: 0.5, machiningTol: 0.02 },
      [
        expect.stringMatching(
          /^The tolerances must shrink by \.009 in†, more than the stack has\. Machine L more closely\.$/,
        ),
      ],
    ],
    [
      HEAVY,
      { widthMin: 0.5, widthMax: 0.5, endPlay: 0.001 },
      [expect.stringMatching(/by \.008 in†.*use a bowed ring\.$/)],
    ],
    [HEAVY, { service: 'food' }, ['The stainless ring MS3217-4098 suits this service.']],
    [['MS16633-5004', 0.04], { service: 'food' }, []],
    // .2 × 121.17 / 200
    [
      HEAVY,
      { thrust: 200, friction: 0.2 },
      ['Keep friction at or below 0.121, or stop the part turning against the ring.'],
    ],
    [
      HEAVY,
      { thrust: 100, friction: 0.2, rpm: 31_000 },
      ['However strong the shaft, this ring limits the speed to 30,000 rpm.'],
    ],
    [
      HEAVY,
      { impact: 500, yield: 4e5 },
      ['However strong the shaft, this ring limits the impact to 465 in·lbf.'],
    ],
    [
      BOWED,
      { weight: 6000, accel: 1, yield: 4e5 },
      ['However strong the shaft, this ring limits the vibration to 5,190 lbf.'],
    ],
    [HEAVY, { bore: 0.95 }, ['Keep the bore well under .933 in†.']],
    [HEAVY, { bore: 0.5, edge: 0 }, ['Lengthen the edge margin to .093 in.']],
  ])('%j with %j', (ring, inputs, expected) => {
    expect(own(ring, inputs)).toEqual(expected);
  });

  test('offer a part to switch to', () => {
    const parts = (assessment) => remediesFor(assessment).flatMap(({ part }) => part?.number ?? []);
    expect(parts(assessPart(...HEAVY, { service: 'fuel' }))).toEqual(['MS3217-4098']);
    expect(parts(assessPart(...BOWED, { thrust: 1000 }))).toEqual([]);
    expect(parts(evaluate({ shaft: 1, thrust: 100, family: 'MS3216' }))).toEqual(['MS3217-3098']);
    expect(words(remediesFor(assessPart(...BOWED, { thrust: 2000 })).at(-1).text)).toBe(
      'The heavy duty family passes, with MS3217-3075.',
    );
  });
});

test.each([
  [{ thrust: 2000, ringFactor: 4, grooveFactor: 2, temp: 450, widthMin: 0.01, widthMax: 0.01 }, []],
  [{ yield: undefined }, ['No shaft material is chosen, so a yield strength of 45,000 psi is assumed.']],
  [{ yield: undefined, material: shaftMaterials[1] }, []],
  [{ yield: undefined, brittle: true, thrust: 1e5 }, []],
  [{ ringFactor: 3.9 }, ['The ring’s factor of safety, 3.9, is below the 4 that MS3217 recommends.']],
  [{ grooveFactor: 1.5 }, ['The groove’s factor of safety, 1.5, is below the 2 that MS3217 recommends.']],
  [{ temp: 451 }, [expect.stringMatching(/no allowance for heat/)]],
  [{ shaft: 1.01 }, [expect.stringMatching(/over-expand/)]],
  [{ shaft: 1.001 }, []],
  [{ shaft: 0.995 }, []],
  [{ rpm: 30_000 }, []],
  // π/2 × 45,000 × (1 − .938²) / 2 is 4,246.7 lbf; the worst groove holds π × .0305 × 45,000 = 4,311.8.
  [{ thrust: 4246 }, []],
  [{ thrust: 4247 }, ['The shaft is below 1.0001 in, the least diameter for this load on this groove.']],
  [
    { thrust: 4312 },
    [
      'Groove thrust: at the worst tolerances the capacity is 4,310 lbf†, below the 4,312 lbf needed.',
      expect.stringMatching(/least diameter/),
    ],
  ],
  [{ thrust: 5000 }, [expect.stringMatching(/least diameter/)]],
  [{ widthMin: 0.009, widthMax: 0.009 }, [expect.stringMatching(/cuts under the shoulder/)]],
])('cautions on %j', (inputs, expected) => {
  expect(cautionsOn(heavy(inputs)).map((text) => words(text))).toEqual(expected);
});

test.each([
  [HEAVY, { speedFactor: 2 }, []],
  [
    HEAVY,
    { thrust: 2000 },
    ['The least shaft diameter for this load on this groove is .9677 in, by MS3217 usage (e).'],
  ],
  [HEAVY, { rpm: 1, speedFactor: 1.5 }, [expect.stringMatching(/this result uses 1\.5\.$/)]],
  [BOWED, { thrust: 10, rpm: 1 }, []],

  [PRONG, { rpm: 1 }, ['The bow presses on the part with about 7 lbf to 15 lbf; about 60 lbf flattens it.']],
  [
    ['MS3216-5025', 0.25],
    {},
    ['The bow presses on the part with about 5 lbf to 10.5 lbf; about 40 lbf flattens it.'],
  ],
  // π × .875 × .05 × 150,000 / 9 = 2,290.7, which the handbook's 2,200 is 4 % below. At 1.375 it is 8 %; at .750, 0.2 %.
  [
    ['MS16633-5087', 0.875],
    { ringFactor: 9 },
    ['Machinery’s Handbook rates this size at 2,200 lbf in steel, below the formula’s 2,290 lbf.'],
  ],
  [['MS16633-3075', 0.75], {}, []],
])('notes on %j with %j', (ring, inputs, expected) => {
  expect(notesOn(ringOf(...ring, inputs)).map((text) => words(text))).toEqual(expected);
});

test('a size that is not made in the default finish says what it is rated as', () => {
  expect(words(notesOn(evaluate({ shaft: 0.04 }).chosen.ring)[0])).toMatch(/rated as beryllium copper\.$/);
});

test.each([
  [{ rpm: 1, speedFactor: 2 }, ['The speed factor of safety is not applied: MS16628 does not call for one.']],
  [{ speedFactor: 2, weight: 1, accel: 1 }, []],
  [{ rpm: 1, thrust: 1 }, []],
  [{ thrust: 1, weight: 1, accel: 1 }, [expect.stringMatching(/each checked alone/)]],
])('cautions on a bowed ring with %j', (inputs, expected) => {
  expect(cautionsOn(ringOf(...BOWED, inputs)).map((text) => words(text))).toEqual(expected);
  for (const other of [HEAVY, PRONG]) expect(cautionsOn(ringOf(...other, inputs))).toEqual([]);
});

test('a flat ring offered in place of a bowed one is said to leave end play', () => {
  const last = (ring, inputs) =>
    words(remediesFor(assessPart(...ring, { widthMin: 0.5, ...inputs })).at(-1).text);
  expect(last(BOWED, { widthMax: 0.6, thrust: 1 })).toBe(
    'The heavy duty family passes, with MS3217-3075, but leaves end play.',
  );
  expect(last(['MS16633-3075', 0.75], { widthMax: 0.6, thrust: 2000 })).toMatch(/3075\.$/);
  expect(last(PRONG, { widthMax: 0.5, rpm: 30_000 })).toMatch(/with MS16628-3025\.$/);
});
