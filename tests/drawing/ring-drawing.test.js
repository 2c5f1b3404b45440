import { expect, test } from 'vitest';
import { outlineOf } from '../../src/drawing/outlines/index.ts';
import { ringDrawing } from '../../src/drawing/ring-drawing.ts';
import { dimensionOf, encloses, lettering } from '../support/drawings.js';
import { part, ringOf } from '../support/engine.js';

const MM = 1 / 25.4;

function contourOf(number) {
  const { standard, sizes } = part(number);
  return outlineOf(standard, sizes[0]).contour.map((point) => point.map((inches) => inches / MM));
}

// The radii are d3 / 2, then that with the lug a and with the section b.
test.each([
  ['DIN471-3', 1.35, 3.25, 2.15],
  ['DIN471-300', 142.5, 158.7, 158.5],
  ['DIN472-8', 4.35, 1.95, 3.25],
  ['DIN472-300', 157.5, 141.3, 141.5],
])('%s is to scale, with its lugs pointing out of the groove', (number, free, lug, section) => {
  const contour = contourOf(number);
  const radii = contour.map((point) => Math.hypot(...point));
  expect(Math.min(...radii)).toBeCloseTo(Math.min(free, lug), 2);
  expect(Math.max(...radii)).toBeCloseTo(Math.max(free, lug), 2);
  const at = (share) => encloses(contour, [0.001, -free - share * (section - free)]);
  expect([-0.05, 0.05, 0.95, 1.05].map(at)).toEqual([false, true, true, false]);
});

test('an E-clip’s gap is dimensioned between its tips', () => {
  const drawing = ringDrawing(ringOf('DIN6799-30', 32 * MM), 'mm');
  const { from, to, lines } = dimensionOf(drawing, 'ring-gap');
  expect(lines).toEqual(['25.8 GAP']);
  expect((to[0] - from[0]) / drawing.scale / MM).toBeCloseTo(25.8, 6);
});

test('an internal ring is shown with its bore, and what it must clear', () => {
  const drawing = ringDrawing(ringOf('DIN472-8', 8 * MM, { room: 4 * MM }), 'mm');
  expect(lettering(drawing)).toEqual(expect.arrayContaining(['Ø8.7', 'Ø8', 'BORE']));
  expect(lettering(drawing, 'fail')).toEqual(['Ø3', 'CLEARANCE', 'FAIL: MUST CLEAR', 'Ø4']);
});
