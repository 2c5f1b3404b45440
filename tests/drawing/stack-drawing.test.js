import { expect, test } from 'vitest';
import { stackDrawing } from '../../src/drawing/stack-drawing.ts';
import { dimensionOf, lettering, overlaps } from '../support/drawings.js';
import { ringOf } from '../support/engine.js';

test.each([
  ['shaft', true, 'MS16624-3100'],
  ['bore', false, 'MS16625-3100'],
])('the stack on a %s lies further from the axis than the metal: %s', (_, further, part) => {
  const drawing = stackDrawing(ringOf(part, 1).seat, 'in');
  const { entities } = drawing;
  const [[, axis]] = entities.find(({ layer }) => layer === 'centre').points;
  const reach = (fill) =>
    Math.max(...entities.find((shape) => shape.fill === fill).points.map(([, y]) => Math.abs(y - axis)));
  expect(reach('counter-hatch') > reach('hatch')).toBe(further);
  expect(overlaps(drawing)).toEqual([]);
});

test('a washer is dimensioned, and lies beyond M', () => {
  const drawing = stackDrawing(ringOf('MS16624-3100', 1, { washer: 0.05 }).seat, 'in');
  expect(lettering(drawing)).toContain('WASHER .050');
  expect(dimensionOf(drawing, 'washer').from[0]).toBe(dimensionOf(drawing, 'STACK M').to[0]);
});
