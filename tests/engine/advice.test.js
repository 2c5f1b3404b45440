import { expect, test } from 'vitest';
import { cautionsOn } from '../../src/engine/advice/cautions.ts';
import { notesOn } from '../../src/engine/advice/notes.ts';
import { capitalised, shortReason, verdictSentence } from '../../src/engine/advice/sentences.ts';
import { materials } from '../../src/engine/catalogue/materials.ts';
import { CHECKS, needsAttention } from '../../src/engine/checks/check.ts';
import { verdictWarning } from '../../src/engine/select/assess-ring.ts';
import { evaluate } from '../../src/engine/select/evaluate.ts';
import { ringOf, words } from '../support/engine.js';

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
    ).toBe(Object.keys(CHECKS).length);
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

test.each([
  [{ thrust: 2000, ringFactor: 4, grooveFactor: 2, temp: 185 }, []],
  [{ yield: undefined }, ['No shaft material is chosen, so a yield strength of 45,000 psi is assumed.']],
  [{ yield: undefined, material: materials[1] }, []],
  [{ yield: undefined, brittle: true, thrust: 1e5 }, []],
  [{ ringFactor: 3.9 }, ['The ring’s factor of safety, 3.9, is below the 4 that MS3217 recommends.']],
  [{ grooveFactor: 1.5 }, ['The groove’s factor of safety, 1.5, is below the 2 that MS3217 recommends.']],
  [{ temp: 186 }, [expect.stringMatching(/you typed is taken as the one when hot/)]],
  [{ temp: 300, yield: undefined, material: materials[1] }, []],
  [{ yield: 150_000 }, []],
  [{ yield: 150_001 }, [expect.stringMatching(/above the ring’s own 150,000 psi/)]],
  [{ shaft: 1.01 }, [expect.stringMatching(/over-expand/)]],
  [{ shaft: 1.001 }, []],
  [{ shaft: 0.995 }, []],
  [{ rpm: 100, speedFactor: 1.1 }, []],
  [{ rpm: 100 }, ['MS3217 calls for a factor of safety on speed, and none is applied. Enter one.']],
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
  [
    HEAVY,
    { yield: undefined, material: materials[1] },
    ['The groove is rated in 1018 steel hot rolled, with a yield strength of 32,000 psi.'],
  ],
  [BOWED, { thrust: 10, rpm: 1 }, ['A load that flattens the bow lets the part move up to .020 in†.']],
  [
    PRONG,
    { rpm: 1 },
    [
      'The bow presses on the part with about 7 lbf to 15 lbf; about 60 lbf flattens it.',
      expect.stringMatching(/up to \.047 in\.$/),
    ],
  ],
  [
    ['MS3216-5025', 0.25],
    {},
    [
      'The bow presses on the part with about 5 lbf to 10.5 lbf; about 40 lbf flattens it.',
      expect.stringMatching(/up to \.047 in\.$/),
    ],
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
