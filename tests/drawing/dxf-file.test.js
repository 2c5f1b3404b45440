import DxfParser from 'dxf-parser';
import { describe, expect, test } from 'vitest';
import { dxfFile } from '../../src/drawing/dxf-file.ts';
import { grooveDrawing } from '../../src/drawing/groove-drawing.ts';
import { ringOf } from '../support/engine.js';
import { dashNumbers, ROWS } from '../support/tables.js';

const MM = 1 / 25.4;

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
      ['%%c.707\\P%%c.701\\P \\P', 0.704],
      ['%%c.750', 0.75],
      ['.065\\P.062', 0.062],
      ['2.000\\P(.069 MIN)', 2],
      ['L 3.558†\\PL 3.551', 3.5545],
    ]);
  });

  test('a title stays one piece of text', () => {
    const { entities } = readBack(ringOf('MS3217-3098', 1), 'in', 'A\n0\nEOF %%c ^J \\P 5%Ø');
    expect(entities.map(({ text }) => text)).toContain('A 0 EOF %%%%%%c ^ J \\U+005CP 5%%%%%c');
  });
});

/** Each record of a type, as its values by group code. The parser skips hatches and styles. */
function records(file, type) {
  const lines = file.split('\n');
  const found = [];
  for (let index = 0; index < lines.length; index += 2) {
    if (lines[index] === '0') found.push({});
    found.at(-1)[lines[index]] = lines[index + 1];
  }
  return found.filter((record) => record[0] === type);
}

describe.each([
  ['MS16633-3025', 0.25, 'in', 0.25],
  ['DIN471-300', 300 * MM, 'mm', 300],
  ['MS16625-3100', 1, 'in', 1],
  ['DIN472-47', 47 * MM, 'mm', 47],
])('what a CAD program needs to show %s', (number, inches, units, diameter) => {
  const write = () => dxfFile(draw(ringOf(number, inches), { units }), units);
  const file = write();
  const { header, entities } = new DxfParser().parseSync(file);

  test('the seat measures true', () => {
    const { linearOrAngularPoint1: a, linearOrAngularPoint2: b } = entities.filter(
      ({ type }) => type === 'DIMENSION',
    )[1];
    expect(a.y - b.y).toBeCloseTo(diameter, 6);
  });

  test('the header sizes the dimensions to the part, as their style does', () => {
    const style = records(file, 'DIMSTYLE').find((record) => record[2] === header.$DIMSTYLE);
    for (const [name, code] of Object.entries({
      $DIMTXT: 140,
      $DIMASZ: 41,
      $DIMEXO: 42,
      $DIMEXE: 44,
      $DIMGAP: 147,
    })) {
      expect(header[name]).toBe(Number(style[code]));
      expect(header[name]).toBeGreaterThan(diameter / 100);
      expect(header[name]).toBeLessThan(diameter / 10);
    }
    expect(header).toMatchObject({ $DIMTIH: 1, $DIMTOH: 1 });
  });

  test('dimensions own their blocks and keep their labels in place', () => {
    expect(records(file, 'DIMENSION').map((record) => Number(record[70]))).toEqual(Array(5).fill(32 + 128));
  });

  test('hatch lines are spaced square to themselves, in two directions, in every export', () => {
    const hatches = records(file, 'HATCH').filter((record) => record[2] !== 'SOLID');
    expect(new Set(hatches.map((record) => record[53]))).toEqual(new Set(['45', '135']));
    for (const { 53: angle, 45: dx, 46: dy } of hatches) {
      const radians = (angle * Math.PI) / 180;
      const spacing = dy * Math.cos(radians) - dx * Math.sin(radians);
      expect(spacing).toBeGreaterThan(diameter / 30);
      expect(spacing).toBeLessThan(diameter / 10);
    }
    expect(write()).toBe(file);
  });

  test('the ring is not painted over', () => {
    expect(records(file, 'HATCH').map((record) => record[8])).not.toContain('RING');
  });

  test('symbols are written so that they show', () => {
    expect(header.$DWGCODEPAGE).toBe('ANSI_1252');
    expect(file).not.toContain('Ø');
    const fonts = Object.fromEntries(records(file, 'STYLE').map((record) => [record[2], record[3]]));
    const styles = [header.$DIMTXSTY, ...records(file, 'TEXT').map((record) => record[7])];
    expect(new Set(styles.map((style) => fonts[style]))).toEqual(new Set(['arial.ttf']));
  });

  test('the extents hold the drawing, and the saved view is on them', () => {
    const { $EXTMIN: low, $EXTMAX: high } = header;
    const outside = entities
      .flatMap(({ vertices = [] }) => vertices)
      .filter(({ x, y }) => x < low.x || x > high.x || y < low.y || y > high.y);
    expect(outside).toEqual([]);
    const [view] = records(file, 'VPORT');
    expect(Number(view[12])).toBeCloseTo((low.x + high.x) / 2, 6);
    expect(Number(view[22])).toBeCloseTo((low.y + high.y) / 2, 6);
    expect(Number(view[40])).toBeGreaterThanOrEqual(high.y - low.y);
    expect(Number(view[40])).toBeLessThan(5 * diameter);
  });
});
