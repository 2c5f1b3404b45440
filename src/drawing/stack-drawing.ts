import type { Seat } from '../engine/design/seat.ts';
import { length } from '../engine/figures/figures.ts';
import type { Units } from '../quantities/units.ts';
import { dimension, leader } from './annotation.ts';
import { cutPiece, ringPiece } from './cut-piece.ts';
import { bearingRing, rectangle } from './geometry.ts';
import { label, sizeText } from './lettering.ts';
import { boundsOf, line, type Drawing, type Entity, type Hatch, type Point, type Shape } from './model.ts';
import { partName } from './retained-part.ts';

/** Along the axis, from the shoulder. */
const X = { start: -36, washer: 152, stack: 170, groove: 174, ring: 178, wall: 188, face: 220 };
/** Into the metal, from the seat's surface. */
const DEPTH = { stack: -28, shoulder: -20, ring: -16, groove: 9, metal: 26 };
const AXIS = 42;
const ROW = 22;

const wholePiece = (points: Point[], fill: Hatch): Shape[] => [
  { type: 'area', layer: 'hatch', fill, points },
  { type: 'line', layer: 'outline', closed: true, points },
];

/** A schematic half section of shoulder, stack and ring, which shows what L and M measure. */
export function stackDrawing(seat: Seat, units: Units): Drawing {
  const {
    side,
    design: { bearing, washer },
  } = seat;
  const at = (x: number, depth: number): Point => [x, -side.inward * depth];
  const surface = [
    at(X.start, DEPTH.shoulder),
    at(0, DEPTH.shoulder),
    at(0, 0),
    at(X.groove, 0),
    at(X.groove, DEPTH.groove),
    at(X.wall, DEPTH.groove),
    at(X.wall, 0),
    at(X.face, 0),
    at(X.face, DEPTH.metal),
  ];
  const end = washer ? X.washer : X.stack;
  const stack = bearing
    ? bearingRing(0, end, -DEPTH.stack).map(([x, depth]) => at(x, depth))
    : rectangle(at(0, 0), at(end, DEPTH.stack));
  const stackRow = washer ? -3 * ROW : -2 * ROW;
  const span = (name: string, from: Point, to: Point, y: number) =>
    dimension({ name, from, to, at: y, lines: [name] });
  // Each dimension starts from its feature's upper end.
  const top = (x: number, depth: number): Point => [x, Math.min(0, at(x, depth)[1])];
  const entities: Entity[] = [
    ...cutPiece(surface, [at(X.start, DEPTH.metal)], 'hatch'),
    ...wholePiece(stack, 'counter-hatch'),
    ...(washer
      ? [
          ...wholePiece(rectangle(at(end, 0), at(X.stack, DEPTH.stack)), 'fine-hatch'),
          dimension({
            name: 'washer',
            from: top(end, DEPTH.stack),
            to: top(X.stack, DEPTH.stack),
            at: -3 * ROW,
            lines: [`WASHER ${sizeText(length(washer), units)}`],
            side: 'left',
          }),
        ]
      : []),
    ...(bearing ? leader(at(20, DEPTH.stack / 2), [4, AXIS + ROW], 'right', [partName(seat).join(' ')]) : []),
    ...ringPiece(rectangle(at(X.ring, DEPTH.groove), at(X.wall, DEPTH.ring))),
    line('centre', [X.start - 8, AXIS], [X.face + 8, AXIS]),
    span('STACK M', top(0, DEPTH.stack), top(end, DEPTH.stack), -2 * ROW),
    span(
      'L',
      top(0, DEPTH.stack),
      [X.wall, Math.min(...[DEPTH.ring, DEPTH.groove].map((depth) => top(0, depth)[1]))],
      stackRow - ROW,
    ),
    ...label([side.words.body.toUpperCase()], at(X.face + 8, DEPTH.metal / 2), 'left', 'thin', 12),
    ...label(['SHOULDER'], at(X.start - 8, DEPTH.shoulder / 2), 'right', 'thin', 12),
  ];
  const description = `The stack${washer ? ', and then a support washer,' : ''} lies ${side.words.on} the ${side.id}, between the shoulder and the ring. L runs from the shoulder to the outer groove wall.`;
  return { description, entities, bounds: boundsOf(entities, 4), scale: 1 };
}
