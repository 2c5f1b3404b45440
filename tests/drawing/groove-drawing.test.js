import { describe, expect, test } from 'vitest';
import { grooveDrawing } from '../../src/drawing/groove-drawing.ts';
import { shapesOf } from '../../src/drawing/model.ts';
import { ringDrawing } from '../../src/drawing/ring-drawing.ts';
import { readBearing } from '../../src/engine/names/bearing-name.ts';
import { dimensionOf, encloses, lettering } from '../support/drawings.js';
import { ringOf } from '../support/engine.js';

const draw = (ring, options) =>
  grooveDrawing(ring, { units: 'in', detail: 'beside', trueLengths: true, ...options });
const MM = 1 / 25.4;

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

test('a reference dimension stands in parentheses', () => {
  // (.750 − .701) / 2 and (.750 − .707) / 2.
  expect(dimensionOf(draw(ringOf('MS16628-3075', 0.75)), 'groove-depth').lines).toEqual([
    '(.0245)',
    '(.0215)',
    'DEEP',
  ]);
});

test('a single millimetre value has no trailing zero', () => {
  const ring = ringOf('MS3217-3098', 1, { edge: 0.5, bore: 10 * MM });
  expect(lettering(draw(ring, { units: 'mm' }))).toEqual(
    expect.arrayContaining(['Ø25.4', '12.7', 'Ø10 BORE']),
  );
  expect(lettering(ringDrawing(ring, 'mm'))).toContain('Ø25.4');
});

describe('a metric ring', () => {
  const ring = ringOf('DIN471-25', 25 * MM);

  test.each([
    ['mm', ['Ø23.9 h12', '(23.90)', '(23.69)'], ['1.3 H13', '(1.44)', '(1.30)']],
    ['in', ['(Ø23.9 mm h12)', 'Ø.9409', 'Ø.9327'], ['(1.3 mm H13)', '.0566', '.0512']],
    [
      'dual',
      ['[Ø23.9 h12]', 'Ø.9409 [23.90]', 'Ø.9327 [23.69]'],
      ['[1.3 H13]', '.0566 [1.44]', '.0512 [1.30]'],
    ],
  ])('is dimensioned in %s', (units, diameter, width) => {
    const drawing = draw(ring, { units });
    expect(dimensionOf(drawing, 'groove-diameter').lines).toEqual(diameter);
    expect(dimensionOf(drawing, 'groove-width').lines).toEqual(width);
  });

  test('has its printed name, and no runout frame or datum', () => {
    const texts = lettering(draw(ring, { units: 'mm' }));
    expect(texts).toEqual(expect.arrayContaining(['DIN 471 - 25 x 1.2', 'Ø25', '1.7 MIN']));
    expect(texts).not.toContain('A');
  });

  test('of 300 mm is enlarged until its groove can be read', () => {
    const { from, to } = dimensionOf(draw(ringOf('DIN471-300', 300 * MM)), 'groove-depth');
    expect(to[1] - from[1]).toBeGreaterThan(40);
  });
});

describe('a bearing', () => {
  const holding = (name, part, millimetres, inputs) =>
    draw(ringOf(part, millimetres * MM, { bearing: readBearing(name).value, ...inputs }), { units: 'mm' });

  test.each([
    ['6204', 'DIN471-20', 20, ['BEARING 6204,', 'INNER RING', '1.5† MAX']],
    ['6204', 'DIN472-47', 47, ['BEARING 6204,', 'OUTER RING', '1.5† MAX']],
    ['608', 'DIN471-8', 8, ['0.6† MAX', 'UNRATED OVER 0.5']],
    ['R24', 'MS16624-3150', 38.1, ['CORNER', 'UNKNOWN']],
  ])('%s against %s is named, with its corner', (name, part, millimetres, texts) => {
    const drawn = lettering(holding(name, part, millimetres));
    expect(drawn).toEqual(expect.arrayContaining(texts));
    expect(drawn).not.toContain('SHARP CORNER');
  });

  test('has its washer drawn to scale, and its own corner called out', () => {
    const drawing = holding('6204', 'DIN471-20', 20, { washer: 2 * MM });
    const { from, to, magnification, lines } = dimensionOf(drawing, 'washer');
    expect(lines).toEqual(['WASHER 2 THICK']);
    expect((to[0] - from[0]) / magnification / drawing.scale).toBeCloseTo(2 * MM, 6);
    expect(lettering(drawing)).toContain('1.5† MAX');
  });

  test('keeps its own corner behind a shim, which does not lift the limit', () => {
    expect(lettering(holding('6304', 'DIN471-20', 20, { washer: 0.1 * MM }))).toEqual(
      expect.arrayContaining(['WASHER 0.1 THICK', '2† MAX', 'UNRATED OVER 1.5']),
    );
  });

  test('has a corner that an estimate rates drawn with no warning', () => {
    const drawn = lettering(holding('608', 'DIN471-8', 8, { version: 3, thrust: 10 }));
    expect(drawn).toContain('0.6† MAX');
    expect(drawn.join()).not.toContain('UNRATED');
  });

  test('has its seat’s class, with the limits of ISO 286', () => {
    const { lines } = dimensionOf(holding('6204', 'DIN471-20', 20, { fit: 'k5' }), 'shaft-diameter');
    expect(lines).toEqual(['Ø20 k5', '(20.011)', '(20.002)']);
  });
});

describe('a bore', () => {
  const isMetal = ({ entities, scale }, x, radius) =>
    [1, -1].map((half) =>
      entities.some(
        ({ fill, points }) => fill === 'hatch' && encloses(points, [x * scale, half * radius * scale]),
      ),
    );

  // A 1 in bore, with a groove of 1.066 by .046, in a 1.5 in housing. The shoulder is about .55 from the wall.
  test.each([
    ['in the bore', -0.2, 0.49, false],
    ['in the wall', -0.2, 0.51, true],
    ['in the groove', -0.02, 0.53, false],
    ['behind the groove', -0.02, 0.54, true],
    ['outside the housing', -0.2, 0.76, false],
    ['in the edge margin', 0.19, 0.6, true],
    ['beyond the face', 0.21, 0.6, false],
    ['in the shoulder', -0.6, 0.45, true],
  ])('is hatched only where there is metal: %s', (_, x, radius, metal) => {
    const ring = ringOf('MS16625-3100', 1, { housingOd: 1.5, edge: 0.2, widthMin: 0.5, widthMax: 0.5 });
    expect(isMetal(draw(ring), x, radius)).toEqual([metal, metal]);
  });

  test('is the datum, with its own tolerance', () => {
    const drawing = draw(ringOf('MS16625-3100', 1, { housingTol: 0.002 }));
    const bore = dimensionOf(drawing, 'bore-diameter');
    expect(bore.lines).toEqual(['Ø1.002', 'Ø1.000']);
    const triangle = drawing.entities.findLast(
      ({ fill, layer, points }) => fill === 'solid' && layer === 'dimension' && points[0][0] === points[1][0],
    );
    expect(triangle.points[0][0]).toBe(bore.lineAt[0]);
    expect(drawing.description).toMatch(/^Groove for MS16625-3100 in a 1.000 bore/);
  });

  test('is marked where the groove breaks out', () => {
    expect(lettering(draw(ringOf('MS16625-3100', 1, { housingOd: 1.05 })), 'fail')).toContain(
      'FAIL: GROOVE BREAKS OUT',
    );
  });
});
