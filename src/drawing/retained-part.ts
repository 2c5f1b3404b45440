import { cornerOf } from '../engine/catalogue/ratings/part-corner.ts';
import { length, withRole } from '../engine/figures/figures.ts';
import { hasFailed, type RingResult } from '../engine/select/assess-ring.ts';
import { leader } from './annotation.ts';
import { cutPiece } from './cut-piece.ts';
import { arc, polar } from './geometry.ts';
import { sizeText, type DrawingUnits } from './lettering.ts';
import type { Point, Shape } from './model.ts';

export const PART_HEIGHT = 105;

/** In the detail's paper coordinates: the x of the face on the ring and of the broken end, and the corner's size. */
interface Place {
  face: number;
  left: number;
  corner: number;
}

/** What the ring holds, standing on the seat's surface at y = 0, with its corner called out. */
export function retainedPart(ring: RingResult, { face, corner, left }: Place, units: DrawingUnits): Shape[] {
  const { radius, chamfer, play } = ring.seat.design;
  const centre: Point = [face - corner, -corner];
  const rounding: Point[] = radius
    ? arc(corner, 180, 90, centre)
    : [
        [face - corner, 0],
        [face, -corner],
      ];
  const tip: Point = radius ? polar(corner, 135, centre) : [face - corner / 2, -corner / 2];

  const { listed, sharpLimit, shape } = cornerOf(ring.seat);
  const prefix = shape === 'radius' ? 'R' : '';
  const size = radius ?? chamfer;
  const lines = size
    ? [sizeText(length(size), units, radius ? 'R' : ''), radius ? 'CORNER' : 'CHAMFER']
    : [
        'SHARP CORNER',
        ...(sharpLimit.value && !play ? [`${sizeText(withRole(sharpLimit, 'max'), units, prefix)} MAX`] : []),
      ];
  if (play) lines.push(`+ ${sizeText(length(play), units)} PLAY`);
  const failed = hasFailed(ring, 'corner');
  if (failed && listed) lines.push(`FAIL: ${sizeText(withRole(listed, 'max'), units, prefix)} MAX`);
  return [
    ...cutPiece([[left, 0], ...rounding, [face, -PART_HEIGHT]], [[left, -PART_HEIGHT]], 'counter-hatch'),
    ...leader(tip, [left - 10, -62], 'left', lines, failed),
    ...leader([left + 22, -PART_HEIGHT + 1], [left + 6, -PART_HEIGHT - 22], 'left', ['RETAINED PART']),
  ];
}
