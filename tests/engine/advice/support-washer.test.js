import { expect, test } from 'vitest';
import { washerFor, washerForOrdinaryRing } from '../../../src/engine/advice/support-washer.ts';
import { length } from '../../../src/engine/figures/figures.ts';
import { evaluate } from '../../../src/engine/select/evaluate.ts';
import { ringOf, words } from '../../support/engine.js';
import { circlip, heavy, mm } from '../../support/rings.js';

test('the first guess is the ring’s thickness, up to a whole millimetre or a thirty-second', () => {
  // 1.2 mm, 1 mm and .078 in.
  const rings = [circlip(), ringOf('DIN471-10', mm(10)), heavy()];
  expect(rings.map(washerFor)).toEqual([mm(2), mm(1), 3 / 32]);
});

const bearing = {
  name: '6204',
  system: 'mm',
  diameter: { shaft: mm(20) },
  corner: { min: mm(1), max: length(mm(1.5)) },
};
const washerAt = (inputs) =>
  washerForOrdinaryRing(evaluate({ shaft: mm(20), yield: 45_000, thrust: 500, bearing, ...inputs }))?.change
    .washer;

// DIN 471 - 20 holds 433 lbf against this corner, and its groove 882.
test('a washer is offered where it alone would save the ordinary ring', () => {
  expect(washerAt()).toBe(mm(2));
});

test.each([
  { thrust: 400 },
  { thrust: 900 },
  { washer: mm(0.1) },
  { family: 'MS3217' },
  { bearing: undefined, chamfer: mm(1.5) },
  { sideFit: true },
])('and not with %j', (inputs) => {
  expect(washerAt(inputs)).toBeUndefined();
});

test('the ordinary ring is of the bearing’s own system, though an inch one is listed for 25 mm', () => {
  const design = {
    shaft: mm(25),
    yield: 45_000,
    thrust: 500,
    bearing: { ...bearing, diameter: { shaft: mm(25) } },
  };
  expect(words(washerForOrdinaryRing(evaluate(design)).text)).toMatch(/the ordinary DIN 471 - 25/);
});
