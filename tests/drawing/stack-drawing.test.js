import { expect, test } from 'vitest';
import { stackDrawing } from '../../src/drawing/stack-drawing.ts';
import { SIDES } from '../../src/engine/catalogue/side.ts';

test.each([
  ['shaft', true],
  ['bore', false],
])('the stack on a %s lies further from the axis than the metal: %s', (side, further) => {
  const { entities } = stackDrawing(SIDES[side]);
  const [[, axis]] = entities.find(({ layer }) => layer === 'centre').points;
  const reach = (fill) =>
    Math.max(...entities.find((shape) => shape.fill === fill).points.map(([, y]) => Math.abs(y - axis)));
  expect(reach('counter-hatch') > reach('hatch')).toBe(further);
});
