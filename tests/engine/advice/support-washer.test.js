import { expect, test } from 'vitest';
import {
  stockThickness,
  supportWasher,
  washerForOrdinaryRing,
} from '../../../src/engine/advice/support-washer.ts';
import { length } from '../../../src/engine/figures/figures.ts';
import { evaluateVersion2, words } from '../../support/engine.js';
import { circlip, heavy, mm } from '../../support/rings.js';

// Against 1.5 mm the ring holds 1,925 N: times 3.03 with a 1.5 mm washer, and its sharp 8,550 N with 2 mm.
test.each([
  [2000, 1.5],
  [5800, 1.5],
  [5900, 2],
  [8600, undefined],
])(
  'under %d N, the thinnest washer that passes and is no thinner than the ring is %s mm',
  (newtons, thickness) => {
    const ring = circlip({ yield: 120_000, chamfer: mm(1.5), thrust: newtons / 4.44822 });
    expect(supportWasher(ring)?.change.washer).toBe(thickness && mm(thickness));
  },
);

test('an inch ring’s washer comes in sixty-fourths', () => {
  expect(supportWasher(heavy({ chamfer: 0.2, thrust: 1 })).change.washer).toBe(5 / 64);
  expect([5 / 64, 6 / 64, 1 / 8].map((inches) => stockThickness(inches, 'in'))).toEqual([
    '5/64 in',
    '3/32 in',
    '1/8 in',
  ]);
});

const bearing = {
  name: '6204',
  system: 'mm',
  diameter: { shaft: mm(20), bore: mm(47) },
  corner: { min: mm(1), max: length(mm(1.5)) },
};
const washerAt = (inputs) =>
  washerForOrdinaryRing(evaluateVersion2({ shaft: mm(20), yield: 45_000, thrust: 500, bearing, ...inputs }))
    ?.change.washer;

// DIN 471 - 20 holds 433 lbf against this corner, and its groove 882.
test('a washer is offered where it alone would save the ordinary ring', () => {
  expect(washerAt()).toBe(mm(1.5));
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
    bearing: { ...bearing, diameter: { shaft: mm(25), bore: mm(52) } },
  };
  expect(words(washerForOrdinaryRing(evaluateVersion2(design)).text)).toMatch(/the ordinary DIN 471 - 25/);
});
