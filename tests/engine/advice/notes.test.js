import { expect, test } from 'vitest';
import { notesOn } from '../../../src/engine/advice/notes.ts';
import { materials } from '../../../src/engine/design/materials.ts';
import { evaluate } from '../../../src/engine/select/evaluate.ts';
import { ringOf, words } from '../../support/engine.js';
import { BOWED, HEAVY, PRONG } from '../../support/rings.js';

test.each([
  [HEAVY, { speedFactor: 2 }, []],
  [
    HEAVY,
    { thrust: 2000 },
    [
      'The least shaft diameter for this load on this groove is .9677 in, by MS3217 usage (e).',
      // 8,896 N × (0.3508 mm)² / 184,800 N·mm is 0.0059 mm, and a demand rounds up.
      'Under this load the ring dishes by .0003 in, which adds to the end play.',
    ],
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
  expect(words(notesOn(evaluate({ shaft: 0.04, family: 'MS16633' }).chosen.ring)[0])).toMatch(
    /rated as beryllium copper\.$/,
  );
});
