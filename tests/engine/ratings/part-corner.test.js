import { expect, test } from 'vitest';
import { length } from '../../../src/engine/figures/figures.ts';
import { check, words } from '../../support/engine.js';
import { heavy, prong } from '../../support/rings.js';

const bearing = (least, largest) => ({
  name: '6000',
  diameter: { shaft: 1, bore: 3 },
  corner: largest && { min: least, max: length(largest) },
});
const found = (ring) => {
  const { band, shape, c } = ring.corner;
  return [band, shape, c?.value, check(ring, 'corner').status];
};

// MS3217-3098 is .078 thick; it is sharp to .005, and allows a radius of .100 or a chamfer of .083.
test.each([
  [{ bearing: bearing(0.05, 0.083) }, ['listed', 'chamfer', 0.083, 'pass']],
  [{ bearing: bearing(0.1, 0.15) }, ['oversize', 'chamfer', 0.15, 'unrated']],
  [{ bearing: bearing(0.1001, 0.15) }, ['oversize', 'chamfer', 0.15, 'fail']],
  [{ bearing: bearing(0.05, 0.08), play: 0.034 }, ['oversize', 'chamfer', 0.114, 'unrated']],
  [{ bearing: bearing() }, ['unlisted', 'chamfer', undefined, 'unrated']],
  [{ bearing: bearing(), play: 0.001 }, ['unlisted', 'chamfer', undefined, 'unrated']],
  [{ bearing: bearing(), radius: 0.09 }, ['listed', 'radius', 0.09, 'pass']],
  [{ bearing: bearing(0.05, 0.08), chamfer: 0.09 }, ['oversize', 'chamfer', 0.09, 'unrated']],
  [{ bearing: bearing(0.11, 0.2), washer: 0.078 }, ['extended', 'chamfer', 0.2, 'pass']],
  [{ bearing: bearing(0.11, 0.2), washer: 0.0779 }, ['oversize', 'chamfer', 0.2, 'fail']],
  [{ chamfer: 0.2, washer: 0.078 }, ['extended', 'chamfer', 0.2, 'pass']],
  [{ chamfer: 0.2, washer: 0.0779 }, ['oversize', 'chamfer', 0.2, 'fail']],
  // 2,500 × .083 / .200 × (1 + 1.3 (w / .078)²) reaches 11,946 at w = .2218.
  [{ chamfer: 0.2, washer: 0.221 }, ['extended', 'chamfer', 0.2, 'pass']],
  [{ chamfer: 0.2, washer: 0.222 }, ['sharp', 'chamfer', 0.2, 'pass']],
  [{ chamfer: 0.2, washer: 0.222, play: 0.02 }, ['extended', 'chamfer', 0.22, 'pass']],
])('the corner with %j', (inputs, expected) => {
  expect(found(heavy(inputs))).toEqual(expected);
});

test.each([
  [heavy, bearing(), /^No source gives the corner of the 6000\. Measuring/],
  [
    heavy,
    bearing(0.05, 0.09),
    /6000 may be \.090 in; this ring is rated up to \.083 in\. A support washer, or a smaller measured corner/,
  ],
  [heavy, bearing(0.11, 0.15), /6000 may be \.150 in; this ring allows \.083 in\. A support washer lifts/],
  [prong, bearing(0.01, 0.02), /6000 may be \.020 in; this ring is rated up to \.005 in\. A support washer/],
  [heavy, bearing(0.01, 0.02), /taken as sharp up to \.005 in/],
])('a bearing’s corner says what can be done: case %#', (ring, held, note) => {
  expect(words(check(ring({ bearing: held }), 'corner').note)).toMatch(note);
});
