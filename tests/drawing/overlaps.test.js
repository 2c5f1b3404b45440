import { describe, expect, test } from 'vitest';
import { grooveDrawing } from '../../src/drawing/groove-drawing.ts';
import { label } from '../../src/drawing/lettering.ts';
import { line } from '../../src/drawing/model.ts';
import { ringDrawing } from '../../src/drawing/ring-drawing.ts';
import { stackDrawing } from '../../src/drawing/stack-drawing.ts';
import { partsOf } from '../../src/engine/standards/parts.ts';
import { standards } from '../../src/engine/standards/index.ts';
import { assessRing } from '../../src/engine/select/assess-ring.ts';
import { evaluate } from '../../src/engine/select/evaluate.ts';
import { SIDES } from '../../src/engine/catalogue/side.ts';
import { readBearing } from '../../src/engine/names/bearing-name.ts';
import { overlaps } from '../support/drawings.js';
import { BEARINGS } from '../support/tables.js';

const CASES = {
  plain: () => ({}),
  'with a long stack, a wall, a corner and a long end': (diameter, { keys, inward }) => ({
    [keys.tolerance]: 0.0005,
    [keys.back]: diameter * 3 ** inward,
    radius: diameter / 50,
    widthMin: 3 * diameter,
    widthMax: 3 * diameter + 0.001,
    edge: 2 * diameter,
  }),
  'with a short stack and a thin wall': (diameter, { keys, inward }) => ({
    [keys.back]: diameter * 1.5 ** inward,
    widthMin: diameter / 4,
    widthMax: diameter / 4,
  }),
  'with every fit failing': (diameter, { keys, inward }) => ({
    [keys.back]: diameter * 1.02 ** inward,
    chamfer: 0.2,
    play: 0.001,
    widthMin: 0.01,
    widthMax: 0.05,
    endPlay: 0.001,
    edge: 0.001,
    room: diameter,
    service: 'food',
  }),
};

test('there are 381 sizes to draw', () => {
  expect(standards.flatMap(({ sizes }) => sizes)).toHaveLength(381);
});

describe.each(standards)('no lettering overlaps in any size of $id', ({ sizes, side }) => {
  test.each(Object.entries(CASES))('%s', (_, inputs) => {
    const faults = sizes.flatMap((size) => {
      const diameter = size.largest ?? size.diameter;
      const design = { [side.keys.diameter]: diameter, ...inputs(diameter, side) };
      const ring = assessRing(design, partsOf(size)[0], size);
      return ['in', 'mm', 'dual'].flatMap((units) =>
        [grooveDrawing(ring, { units, detail: 'below' }), ringDrawing(ring, units)]
          .flatMap(overlaps)
          .map((fault) => `${size.listed} ${units}: ${fault}`),
      );
    });
    expect(faults).toEqual([]);
  });
});

describe.each(Object.values(SIDES))('nor for any ring that holds a bearing at its $id', ({ id, keys }) => {
  const bearings = BEARINGS.map(({ designation }) => readBearing(`${designation}-2RS`).value);
  const fit = { shaft: 'k5', bore: 'H7' }[id];

  test.each([
    ['alone, with a fit', { fit }, 'in'],
    ['with a washer and a fit', { washer: 0.08, fit }, 'mm'],
    [
      'with too thin a washer, and play',
      { washer: 0.002, play: 0.001, service: 'food', finish: 'phosphate' },
      'dual',
    ],
    ['with a very thick washer, and play', { washer: 1, play: 0.2 }, 'dual'],
  ])('%s', (_, inputs, units) => {
    const rings = bearings.flatMap((bearing) => {
      const { diameter, widthMin, widthMax } = bearing;
      const design = { [keys.diameter]: diameter[id], bearing, widthMin, widthMax, ...inputs };
      return evaluate(design).offers.flatMap(({ ring }) => ring ?? []);
    });
    const faults = rings.flatMap((ring) =>
      [grooveDrawing(ring, { units, detail: 'below' }), stackDrawing(ring.seat, units === 'in' ? 'in' : 'mm')]
        .flatMap(overlaps)
        .map((fault) => `${ring.seat.design.bearing.name} ${ring.seat.part.name}: ${fault}`),
    );
    expect(rings.length).toBeGreaterThan(150);
    expect(faults).toEqual([]);
  });
});

test.each([
  [line('thin', [-50, -40], [50, 40]), '“A” on thin'],
  [{ type: 'circle', layer: 'ring', centre: [0, 30], radius: 30 }, '“A” on ring'],
  [
    {
      type: 'area',
      layer: 'hatch',
      points: [
        [0, -90],
        [90, 90],
        [-90, 90],
      ],
    },
    '“A” on hatch',
  ],
  [label(['B'], [4, 4], 'centre', 'note')[0], '“A” on “B”'],
])('the measurement does find an overlap: %#', (shape, fault) => {
  expect(overlaps({ entities: [...label(['A'], [0, 0], 'centre', 'note'), shape], bounds: {} })).toEqual([
    fault,
  ]);
});
