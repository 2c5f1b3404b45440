import DxfParser from 'dxf-parser';
import { describe, expect, test } from 'vitest';
import { dxfFile } from '../../src/drawing/dxf-file.ts';
import { grooveDrawing } from '../../src/drawing/groove-drawing.ts';
import { ringOf } from '../support/engine.js';
import { dashNumbers, ROWS } from '../support/tables.js';

const draw = (ring, options) =>
  grooveDrawing(ring, { units: 'in', detail: 'beside', trueLengths: true, ...options });
const readBack = (ring, units, title) =>
  new DxfParser().parseSync(dxfFile(draw(ring, { units, title }), units));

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
