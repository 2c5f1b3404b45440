import type { Side } from '../engine/catalogue/side.ts';
import { dimension } from './annotation.ts';
import { cutPiece, ringPiece } from './cut-piece.ts';
import { rectangle } from './geometry.ts';
import { label } from './lettering.ts';
import { boundsOf, line, type Drawing, type Entity, type Point } from './model.ts';

/** Along the axis, from the shoulder. */
const X = { start: -36, stack: 170, groove: 174, ring: 178, wall: 188, face: 220 };
/** Into the metal, from the seat's surface. */
const DEPTH = { stack: -28, shoulder: -20, ring: -16, groove: 9, metal: 26 };
const AXIS = 42;

/** A schematic half section of shoulder, stack and ring, which shows what L and M measure. */
export function stackDrawing(side: Side): Drawing {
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
  const stack = rectangle(at(0, 0), at(X.stack, DEPTH.stack));
  const span = (name: string, from: Point, to: Point, y: number) =>
    dimension({ name, from, to, at: y, lines: [name] });
  // Each dimension starts from its feature's upper end.
  const top = (x: number, depth: number): Point => [x, Math.min(0, at(x, depth)[1])];
  const entities: Entity[] = [
    ...cutPiece(surface, [at(X.start, DEPTH.metal)], 'hatch'),
    { type: 'area', layer: 'hatch', fill: 'counter-hatch', points: stack },
    { type: 'line', layer: 'outline', closed: true, points: stack },
    ...ringPiece(rectangle(at(X.ring, DEPTH.groove), at(X.wall, DEPTH.ring))),
    line('centre', [X.start - 8, AXIS], [X.face + 8, AXIS]),
    span('STACK M', top(0, DEPTH.stack), top(X.stack, DEPTH.stack), -44),
    span(
      'L',
      top(0, DEPTH.stack),
      [X.wall, Math.min(...[DEPTH.ring, DEPTH.groove].map((depth) => top(0, depth)[1]))],
      -66,
    ),
    ...label([side.words.body.toUpperCase()], at(X.face + 8, DEPTH.metal / 2), 'left', 'thin', 12),
    ...label(['SHOULDER'], at(X.start - 8, DEPTH.shoulder / 2), 'right', 'thin', 12),
  ];
  const description = `The stack lies ${side.words.on} the ${side.id}, between the shoulder and the ring. L runs from the shoulder to the outer groove wall.`;
  return { description, entities, bounds: boundsOf(entities, 4), scale: 1 };
}
