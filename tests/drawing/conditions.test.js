import { describe, expect, test } from 'vitest';
import { grooveDrawing } from '../../src/drawing/groove-drawing.ts';
import { partIn } from '../../src/engine/standards/parts.ts';
import { standards } from '../../src/engine/standards/index.ts';
import { readBearing } from '../../src/engine/names/bearing-name.ts';
import { assessRing } from '../../src/engine/select/assess-ring.ts';
import { calloutOf } from '../../src/outputs/callout.ts';
import { lettering, overlaps } from '../support/drawings.js';
import { plain } from '../support/engine.js';
import { mm, newest } from '../support/rings.js';

const shaft = newest('DIN471-20', mm(20), { thrust: 10 });
const bore = newest('DIN472-47', mm(47), { thrust: 10 });
const WITH_WASHER = { bearing: readBearing('6204').value, washer: mm(2) };
const FATIGUE = { moment: 10, ultimate: 80_000 };

/** The drawing's lettering and the callout, each as one line in capitals. */
const demandsOn = (ring) =>
  [lettering(grooveDrawing(ring, { units: 'mm', detail: 'below' })).join(', '), calloutOf(ring, 'mm')].map(
    (text) => plain(text).toUpperCase(),
  );

describe('the drawing and the callout', () => {
  test.each([
    ['a least bottom radius', shaft, { ...FATIGUE, radiusMin: mm(0.1) }, /R0\.10* MIN/],
    ['no more of one than the groove allows', shaft, { ...FATIGUE, radiusMin: mm(1) }, /R0\.120* MIN/],
    ['a short edge margin', shaft, { edge: mm(1) }, /(, |MARGIN )1(\.0+)? MIN/],
    ['the standard’s edge margin, where the entered one is longer', shaft, { edge: mm(5) }, /1\.50* MIN/],
    // 20 + 2 × 1.1 × 2.6, 20 + 2 × 1.25 × 3 and 47 − 2 × 1.1 × 4.4
    [
      'a washer that backs the ring',
      shaft,
      { chamfer: mm(2), washer: mm(1.5) },
      /SUPPORT WASHER: 1\.5 THICK, OUTSIDE Ø25\.72 MIN, HARDENED SPRING STEEL, SQUARE EDGES/,
    ],
    ['a washer that bridges the corner', shaft, { chamfer: mm(3), washer: mm(1.5) }, /OUTSIDE Ø27\.50* MIN/],
    ['a washer in a bore', bore, { chamfer: mm(2), washer: mm(2) }, /2 THICK, INSIDE Ø37\.32 MAX/],
    ['a washer that fits the shaft', shaft, WITH_WASHER, /SQUARE EDGES, CLOSE FIT ON THE SHAFT/],
    ['a washer that fits the bore', bore, WITH_WASHER, /SQUARE EDGES, CLOSE FIT IN THE BORE/],
    // Two thirds of the way across a 6204, from 20 mm and from 47.
    ['a washer that clears a bearing’s outer race', shaft, WITH_WASHER, /Ø38† MAX TO CLEAR THE OUTER/],
    ['a washer that clears a bearing’s inner race', bore, WITH_WASHER, /Ø29† MIN TO CLEAR THE INNER/],
    [
      'the same of a washer thinner than the ring',
      shaft,
      { ...WITH_WASHER, washer: mm(0.6) },
      /Ø38† MAX TO CLEAR/,
    ],
    // It must reach 20 + 2 × 1.25 × 7.5 = 38.75 mm, so it may reach three quarters of the way.
    [
      'a washer that cannot be that small',
      shaft,
      { ...WITH_WASHER, chamfer: mm(7.5) },
      /Ø40\.25† MAX TO CLEAR/,
    ],
    ['a hardened stainless grade', shaft, { finish: 'cres' }, /HARDENED STAINLESS, NOT A2 OR A4/],
    [
      'spring temper in soft stainless',
      shaft,
      { finish: 'austenitic' },
      /SPRING TEMPER, MUST BE TIGHT IN ITS GROOVE/,
    ],
  ])('demand %s', (_, ring, inputs, demand) => {
    expect(ring(inputs).verdict).toBe('pass');
    expect(demandsOn(ring(inputs))).toEqual(Array(2).fill(expect.stringMatching(demand)));
  });

  test('explain a dagger that only a condition carries', () => {
    for (const text of demandsOn(shaft({ ...WITH_WASHER, chamfer: mm(1) })))
      expect(text).toMatch(/† INFERRED/);
  });

  test('keep the standard’s edge margin where the entered one fails', () => {
    expect(demandsOn(shaft({ edge: mm(0.4) }))).toEqual(Array(2).fill(expect.stringMatching(/1\.50* MIN/)));
  });

  test('demand nothing that no rating relies on', () => {
    for (const text of demandsOn(shaft({ radiusMin: mm(0.1), torque: 10 })))
      expect(text).not.toMatch(/R[\d.]+ MIN|WASHER|STAINLESS/);
  });
});

test.each(standards)(
  'the conditions overlap no other lettering, in every third size of $id',
  ({ sizes, side }) => {
    const faults = sizes
      .filter((_, index) => index % 3 === 0)
      .flatMap((size) => {
        const part = partIn(size, 'austenitic') ?? partIn(size, 'cres') ?? partIn(size, 'becu');
        const diameter = size.largest ?? size.diameter;
        const thickness = size.cells.thickness.value;
        const design = {
          [side.keys.diameter]: diameter,
          thrust: 1,
          chamfer: thickness,
          washer: 1.5 * thickness,
          edge: Math.abs(diameter - size.cells.groove_dia.value),
          widthMin: diameter,
          widthMax: diameter + 0.001,
          ...(side.id === 'shaft' && { ...FATIGUE, radiusMin: 0.002 }),
        };
        const ring = assessRing(design, part, size);
        return [
          { units: 'in', detail: 'below' },
          { units: 'mm', detail: 'beside' },
          { units: 'dual', detail: 'below', title: 'Gearbox' },
        ].flatMap((options) =>
          overlaps(grooveDrawing(ring, options)).map((fault) => `${size.listed} ${options.units}: ${fault}`),
        );
      });
    expect(faults).toEqual([]);
  },
);
