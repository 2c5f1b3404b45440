import DxfParser from 'dxf-parser';
import { describe, expect, test } from 'vitest';
import { dxfFile } from '../../src/drawing/dxf-file.ts';
import { grooveDrawing } from '../../src/drawing/groove-drawing.ts';
import { shapesOf } from '../../src/drawing/model.ts';
import { ringDrawing } from '../../src/drawing/ring-drawing.ts';
import { svgFile } from '../../src/drawing/svg-file.ts';
import { ringOf } from '../support/engine.js';
import { dashNumbers, ROWS } from '../support/tables.js';

const draw = (ring, options) =>
  grooveDrawing(ring, { units: 'in', detail: 'beside', trueLengths: true, ...options });
const readBack = (ring, units, title) =>
  new DxfParser().parseSync(dxfFile(draw(ring, { units, title }), units));
const lettering = ({ entities }, layer) =>
  shapesOf(entities).flatMap((shape) => (shape.text && (!layer || shape.layer === layer) ? shape.text : []));

describe('DXF, read back by another parser', () => {
  test.each([
    ['in', 1, 1],
    ['mm', 25.4, 4],
  ])('every groove measures true in %s', (units, scale, code) => {
    for (const row of ROWS) {
      const dxf = readBack(ringOf(`${row.id}-${dashNumbers(row)[0]}`, row.shaft), units);
      expect(dxf.header.$INSUNITS).toBe(code);
      const [, innerTop, innerRoot, outerRoot] = dxf.entities.find(
        ({ layer }) => layer === 'OUTLINE',
      ).vertices;
      expect((2 * innerTop.y) / scale).toBeCloseTo(row.shaft, 6);
      expect((2 * innerRoot.y) / scale).toBeCloseTo(row.groove_dia, 6);
      expect((outerRoot.x - innerRoot.x) / scale).toBeCloseTo(row.groove_width, 6);
    }
  });

  test('has layers, and dimensions that span what they state', () => {
    const dxf = readBack(ringOf('MS16628-3075', 0.75, { widthMin: 3.498, widthMax: 3.502, edge: 2 }), 'in');
    expect(Object.keys(dxf.tables.layer.layers)).toEqual(
      expect.arrayContaining(['OUTLINE', 'HATCH', 'CENTRE', 'DIMENSIONS']),
    );
    const spans = dxf.entities
      .filter(({ type }) => type === 'DIMENSION')
      .map(({ text, angle, block, linearOrAngularPoint1: a, linearOrAngularPoint2: b }) => {
        expect(dxf.blocks[block].entities.length).toBeGreaterThan(3);
        return [text, Number(Math.abs(angle ? a.y - b.y : a.x - b.x).toFixed(4))];
      });
    expect(spans.slice(0, 5)).toEqual([
      ['Ø.707\\PØ.701', 0.704],
      ['Ø.750', 0.75],
      ['.065\\P.062', 0.062],
      ['2.000\\P(.069 MIN)', 2],
      ['L 3.558†\\PL 3.551', 3.5545],
    ]);
  });

  test('a title stays one piece of text', () => {
    const { entities } = readBack(ringOf('MS3217-3098', 1), 'in', 'A\n0\nEOF %%c ^J \\P');
    expect(entities.map(({ text }) => text)).toContain('A 0 EOF %%%%%%c ^ J \\U+005CP');
  });
});

test('a title stays text in SVG', () => {
  const svg = svgFile(draw(ringOf('MS3217-3098', 1), { title: '</text><script>&\0' }));
  expect(svg).toContain('&#60;/text&#62;&#60;script&#62;&#38; </text>');
  expect(svg).not.toContain('<script');
});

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
