import { expect, test } from 'vitest';
import { byMerits, meritsOf } from '../../../src/engine/select/ranking.ts';
import { systemOfSize } from '../../../src/engine/select/system.ts';
import { evaluateVersion2, ringOf } from '../../support/engine.js';
import { mm } from '../../support/rings.js';

const merits = (number, diameter, inputs) => meritsOf(ringOf(number, diameter, inputs));
const ahead = (a, b) => byMerits(a, b) < 0;

test('a diameter is metric within 0.002 mm of a half-millimetre', () => {
  expect([12.5, 12.502, 12.498, 12.503, 12.7].map((size) => systemOfSize(mm(size)))).toEqual([
    'mm',
    'mm',
    'mm',
    'in',
    'in',
  ]);
});

test('plain, E-ring and heavy of the own system, then of the other, then bowed and prong-lock', () => {
  const ordered = [
    merits('MS16624-3050', 0.5),
    merits('MS16633-3050', 0.5),
    merits('MS3217-3050', 0.5),
    merits('MS16624-3098', mm(25)),
    merits('DIN6799-6', 0.3125),
    merits('MS3217-3098', mm(25)),
    merits('MS16628-3050', 0.5),
    merits('MS3216-3025', 0.25),
  ];
  expect(ordered.slice(1).map((next, index) => ahead(ordered[index], next))).toEqual(Array(7).fill(true));
});

test.each([
  [{ thrust: 10 }, false],
  [{ thrust: 50_000 }, true],
  [{ thrust: 10, prefer: 'margin' }, true],
  [{ prefer: 'margin' }, true],
])('whether the heavy ring leads the plain with %j', (inputs, leads) => {
  expect(ahead(merits('MS3217-3050', 0.5, inputs), merits('MS16624-3050', 0.5, inputs))).toBe(leads);
});

test('under a thrust, a ring that fails leads one with no tabulated load', () => {
  const thrust = { thrust: 1e6 };
  expect(ahead(merits('DIN471-20', mm(20), thrust), merits('DIN6799-15', mm(20), thrust))).toBe(true);
});

test('of two E-clips with no tabulated load, the unrated one leads the one that fails', () => {
  // Sizes 12 and 15 both serve 18 mm. Size 15 is the more central, but needs 29.4 mm of room against 23.4.
  const { ring } = evaluateVersion2({ shaft: mm(18), family: 'DIN6799', thrust: 10, room: mm(25) }).chosen;
  expect([ring.seat.part.number, ring.verdict]).toEqual(['DIN6799-12', 'unrated']);
});
