import { expect, test } from 'vitest';
import { grooveDrawing } from '../../src/drawing/groove-drawing.ts';
import { shapesOf } from '../../src/drawing/model.ts';
import { ringDrawing } from '../../src/drawing/ring-drawing.ts';
import { ringOf } from '../support/engine.js';

const draw = (ring, options) =>
  grooveDrawing(ring, { units: 'in', detail: 'beside', trueLengths: true, ...options });
const lettering = ({ entities }, layer) =>
  shapesOf(entities).flatMap((shape) => (shape.text && (!layer || shape.layer === layer) ? shape.text : []));

test('dual dimensions give inches, then millimetres rounded inward', () => {
  expect(lettering(draw(ringOf('MS16628-3075', 0.75), { units: 'dual' }))).toEqual(
    expect.arrayContaining(['Ø.707 [17.957]', 'Ø.701 [17.806]', '.069 [1.753] MIN']),
  );
});

test.each([
  [{ edge: 0.01 }, 'FAIL: .069 MIN'],
  [{ radius: 0.05 }, 'FAIL: R.042† MAX'],
  [{ widthMin: 0.4, widthMax: 0.5 }, 'WINDOW FOR L'],
  [{ bore: 0.72 }, 'FAIL: GROOVE BREAKS IN'],
  [{ service: 'food' }, 'FAIL: CRES ONLY'],
  [{ room: 1 }, 'FAIL: ROOM IS'],
])('%j is marked on a drawing', (inputs, mark) => {
  const ring = ringOf('MS16628-3075', 0.75, inputs);
  expect([...lettering(draw(ring), 'fail'), ...lettering(ringDrawing(ring, 'in'), 'fail')]).toEqual(
    expect.arrayContaining([mark, 'DESIGN FAILS ITS CHECKS']),
  );
});

test('a bowed ring’s outer edge leans towards the part, away from the outer wall', () => {
  const { points } = shapesOf(draw(ringOf('MS16628-3075', 0.75)).entities).find(
    ({ layer }) => layer === 'ring',
  );
  const [top, bottom] = [points[0], points[16]];
  expect(top[1]).toBeLessThan(bottom[1]);
  expect(top[0]).toBeLessThan(bottom[0]);
});

test('no number is printed for a bow height that no table gives', () => {
  const bows = [
    ['MS16628-3100', 1],
    ['MS16628-3150', 1.5],
  ].map((ring) => lettering(ringDrawing(ringOf(...ring), 'in')).filter((text) => text.endsWith('BOW')));
  expect(bows).toEqual([['.073 BOW'], []]);
});
