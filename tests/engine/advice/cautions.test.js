import { expect, test } from 'vitest';
import { cautionsOn } from '../../../src/engine/advice/cautions.ts';
import { materials } from '../../../src/engine/design/materials.ts';
import { withoutFinish } from '../../../src/engine/standards/parts.ts';
import { part, ringOf, words } from '../../support/engine.js';
import { heavy } from '../../support/rings.js';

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
  ['MS16624-3066', 0.669, { rpm: 100 }, /this size has none/],
  ['MS16624-3066', 0.669, { thrust: 1, friction: 0.1 }, /this size has none/],
  ['MS16624-3066', 0.669, { thrust: 1 }, /^$/],
  ['MS16628-3125', 1.25, {}, /^No source gives this groove’s width: confirm before cutting\.$/],
  [
    'MS16624-3050',
    0.5,
    { part: withoutFinish(part('MS16624-3050')) },
    /^The name gives no finish, so phosphated/,
  ],
  ['MS16624-3067', 0.672, { rpm: 100 }, /^$/],
  ['MS16625-3100', 0.99, {}, /bore is smaller than.*over-compress/],
  ['MS16625-3100', 1.01, {}, /^$/],
  ['DIN6799-6', 0.3, { finish: 'zinc', rpm: 12_500 }, /^Zinc plating can embrittle[^.]*\.$/],
  ['DIN6799-6', 0.3, { finish: 'phosphate', rpm: 12_501 }, /lets go at 25,000 rpm/],
  ['DIN471-20', 0.787, { finish: 'phosphate', edge: 0.059 }, /edge margin is under/],
  ['DIN471-20', 0.787, { finish: 'phosphate', edge: 0.06 }, /^$/],
])('cautions on %s on %d with %j', (number, diameter, inputs, expected) => {
  expect(
    cautionsOn(ringOf(number, diameter, inputs))
      .map((text) => words(text))
      .join(' '),
  ).toMatch(expected);
});

const said = (ring) =>
  cautionsOn(ring)
    .map((caution) => words(caution))
    .join(' ');

test.each([
  [{ washer: 0.078, radius: 0.08 }, /^$/],
  [{ washer: 0.038 }, /^$/],
  [
    { washer: 0.077, radius: 0.08 },
    /^The washer is thinner than the ring’s \.078 in.* A shim is not a support washer\.$/,
  ],
  [{ shaft: 1.01 }, /^The shaft is larger than/],
  [{ shaftFactor: 1.1 }, /^$/],
  [{ torque: 1, shaftFactor: 1.2 }, /^Fatigue is not checked\. If the torque [^.]*\.$/],
  [{ torque: 1, torqueAmplitude: 1, ultimate: 80_000 }, /^Fatigue takes/],
  [{ torque: 1, shaftFactor: 1.19 }, /^The shaft’s factor of safety, 1\.19, is below 1\.2\. Fatigue/],
  [{ moment: 1, ultimate: 80_000, radiusMin: 0.005 }, /^Fatigue takes the typed strengths [^.]*\.$/],
])('the cautions on a washer or a shaft: %j', (inputs, expected) => {
  expect(said(heavy(inputs))).toMatch(expected);
});
