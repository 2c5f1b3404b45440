import { expect, test } from 'vitest';
import { check } from '../../support/engine.js';
import { circlip, mm } from '../../support/rings.js';

const share = (edge, inputs) => {
  const capacity = (more) => check(circlip({ ...inputs, ...more }), 'groove-thrust').capacity.value;
  return capacity({ edge: mm(edge) }) / capacity();
};

// The groove of DIN 471 - 20 is 0.5 deep.
test.each([
  [0, 0],
  [0.25, 0.13],
  [0.5, 0.26],
  [0.625, 0.335],
  [0.75, 0.41],
  [0.85, 0.486],
  [1.125, 0.695],
  [1.375, 0.895],
  [1.5, 1],
  [5, 1],
])('an edge margin of %d mm leaves %d of the groove’s load', (edge, expected) => {
  expect(share(edge)).toBeCloseTo(expected, 6);
});

test('the edge margin is counted in the deeper of the listed groove and the real one', () => {
  expect(share(1, { shaft: mm(19.8) })).toBeCloseTo(0.6, 6);
  expect(share(1.2, { shaft: mm(20.2) })).toBeCloseTo(0.6, 6);
  const status = (edge) => check(circlip({ shaft: mm(20.2), edge: mm(edge) }), 'edge-margin').status;
  expect([0.6, 0.599].map(status)).toEqual(['pass', 'fail']);
});
