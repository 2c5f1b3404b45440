import { spanOfL } from '../engine/checks/groove-location.ts';
import type { Seat } from '../engine/design/seat.ts';
import { hasTwoRings } from '../engine/design/stack.ts';
import { length } from '../engine/figures/figures.ts';
import type { Units } from '../quantities/units.ts';
import { dimension, leader } from './annotation.ts';
import { cutPiece, ringPiece } from './cut-piece.ts';
import { bearingRing, rectangle } from './geometry.ts';
import { label, sizeText, textWidth } from './lettering.ts';
import { boundsOf, line, type Drawing, type Entity, type Hatch, type Point, type Shape } from './model.ts';
import { partName } from './retained-part.ts';

/** Along the axis. The stack's parts share its width in their true proportions. */
const WIDTH = {
  stack: 170,
  manyParts: 270,
  washer: 18,
  shim: 7,
  spring: 24,
  play: 8,
  ring: 10,
  groove: 14,
  edge: 32,
  shoulder: 36,
};
/** Into the metal, from the seat's surface. */
const DEPTH = { stack: -28, shoulder: -20, ring: -16, groove: 9, metal: 26 };
const AXIS = 42;
const ROW = 22;
const SMALL = 12;

type Place = (x: number, depth: number) => Point;

const wholePiece = (points: Point[], fill: Hatch): Shape[] => [
  { type: 'area', layer: 'hatch', fill, points },
  { type: 'line', layer: 'outline', closed: true, points },
];

/** Where each piece begins or ends. L starts at 0. */
function layOut({ design }: Seat) {
  const washer = design.washer ? WIDTH.washer : 0;
  const takeUp = design.takeUpBy ? WIDTH[design.takeUpBy] : 0;
  const start = hasTwoRings(design) ? WIDTH.ring + WIDTH.play + washer : takeUp;
  const end = start + ((design.stack?.length ?? 1) > 2 ? WIDTH.manyParts : WIDTH.stack);
  const wall = end + washer + (design.takeUpBy === 'spring' ? 0 : WIDTH.play) + WIDTH.ring;
  return { washer, start, end, wall };
}

type Layout = ReturnType<typeof layOut>;

function body(seat: Seat, { wall }: Layout, at: Place): Shape[] {
  const groove = (from: number) => [
    at(from, 0),
    at(from, DEPTH.groove),
    at(from + WIDTH.groove, DEPTH.groove),
    at(from + WIDTH.groove, 0),
  ];
  const ring = (from: number) =>
    ringPiece(rectangle(at(from, DEPTH.groove), at(from + WIDTH.ring, DEPTH.ring)));
  const right = [
    ...groove(wall - WIDTH.groove),
    at(wall + WIDTH.edge, 0),
    at(wall + WIDTH.edge, DEPTH.metal),
  ];
  const left = hasTwoRings(seat.design)
    ? [
        ...cutPiece([at(-WIDTH.edge, DEPTH.metal), at(-WIDTH.edge, 0), ...groove(0), ...right], [], 'hatch'),
        ...ring(0),
      ]
    : [
        ...cutPiece(
          [at(-WIDTH.shoulder, DEPTH.shoulder), at(0, DEPTH.shoulder), at(0, 0), ...right],
          [at(-WIDTH.shoulder, DEPTH.metal)],
          'hatch',
        ),
        ...label(['SHOULDER'], at(-WIDTH.shoulder - 8, DEPTH.shoulder / 2), 'right', 'thin', SMALL),
      ];
  return [
    ...left,
    ...ring(wall - WIDTH.ring),
    line('centre', [-WIDTH.shoulder - 8, AXIS], [wall + WIDTH.edge + 8, AXIS]),
    ...label(
      [seat.side.words.body.toUpperCase()],
      at(wall + WIDTH.edge + 8, DEPTH.metal / 2),
      'left',
      'thin',
      SMALL,
    ),
  ];
}

/** Each of several parts has its number under the axis, where there is room for it. */
function parts(seat: Seat, { start, end }: Layout, at: Place): Shape[] {
  const { bearing, stack } = seat.design;
  const listed = stack ?? [{ min: 1, max: 1, bearing }];
  const scale = (end - start) / listed.reduce((total, { min, max }) => total + min + max, 0);
  let reached = start;
  const pieces = listed.flatMap((part, index) => {
    const [from, to] = [reached, (reached += (part.min + part.max) * scale)];
    const outline = part.bearing
      ? bearingRing(from, to, -DEPTH.stack).map(([x, depth]) => at(x, depth))
      : rectangle(at(from, 0), at(to, DEPTH.stack));
    const number = String(index + 1);
    const isNumbered = listed.length > 1 && textWidth(number, SMALL) < to - from;
    return [
      ...wholePiece(outline, index % 2 ? 'fine-hatch' : 'counter-hatch'),
      ...(isNumbered ? label([number], [(from + to) / 2, AXIS + 12], 'centre', 'note', SMALL) : []),
    ];
  });
  const isNamed = bearing && listed.length === 1;
  return [
    ...pieces,
    ...(isNamed
      ? leader(at(start + 20, DEPTH.stack / 2), [start + 4, AXIS + ROW], 'right', [partName(seat).join(' ')])
      : []),
  ];
}

function takeUp({ design: { takeUpBy } }: Seat, { start }: Layout, at: Place): Shape[] {
  if (!takeUpBy) return [];
  const waves = [0, 1, 2, 3, 4].map((turn) =>
    at(turn % 2 ? start : 0, -2 + (turn * (DEPTH.shoulder + 4)) / 4),
  );
  return [
    ...(takeUpBy === 'shim'
      ? wholePiece(rectangle(at(0, 0), at(start, DEPTH.shoulder)), 'fine-hatch')
      : [line('outline', ...waves)]),
    ...leader(at(start / 2, DEPTH.shoulder / 2), [-20, AXIS + ROW], 'left', [takeUpBy.toUpperCase()]),
  ];
}

/** A schematic half section of the stack between its shoulder and ring, or its two rings, which shows what L and M measure. */
export function stackDrawing(seat: Seat, units: Units): Drawing {
  const { side, design } = seat;
  const layout = layOut(seat);
  const { washer, start, end, wall } = layout;
  const at: Place = (x, depth) => [x, -side.inward * depth];
  // Each dimension starts from its feature's upper end.
  const top = (x: number, ...depths: number[]): Point => [
    x,
    Math.min(0, ...depths.map((depth) => at(x, depth)[1])),
  ];
  const span = (name: string, from: Point, to: Point, y: number) =>
    dimension({ name, from, to, at: y, lines: [name] });
  const twoRings = hasTwoRings(design);
  const washers = washer ? [end, ...(twoRings ? [start - washer] : [])] : [];
  const outerWall = (x: number) => top(x, DEPTH.ring, DEPTH.groove);
  const entities: Entity[] = [
    ...body(seat, layout, at),
    ...parts(seat, layout, at),
    ...takeUp(seat, layout, at),
    ...washers.flatMap((from) =>
      wholePiece(rectangle(at(from, 0), at(from + washer, DEPTH.stack)), 'fine-hatch'),
    ),
    ...(design.washer
      ? [
          dimension({
            name: 'washer',
            from: top(end, DEPTH.stack),
            to: top(end + washer, DEPTH.stack),
            at: -3 * ROW,
            lines: [`${twoRings ? '2X ' : ''}WASHER ${sizeText(length(design.washer), units)}`],
            side: 'left',
          }),
        ]
      : []),
    span('STACK M', top(start, DEPTH.stack), top(end, DEPTH.stack), -2 * ROW),
    span(
      'L',
      twoRings ? outerWall(0) : top(0, start ? DEPTH.shoulder : DEPTH.stack),
      outerWall(wall),
      washer ? -4 * ROW : -3 * ROW,
    ),
  ];
  const between = twoRings ? 'two rings' : 'the shoulder and the ring';
  const description = `The stack${washer ? ', and then a support washer,' : ''} lies ${side.words.on} the ${side.id}, between ${between}. L runs ${spanOfL(design)}.`;
  return { description, entities, bounds: boundsOf(entities, 4), scale: 1 };
}
