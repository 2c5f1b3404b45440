import { bearingWithListedCorner } from '../engine/ratings/part-corner.ts';
import type { Seat } from '../engine/design/seat.ts';
import { length, withRole, type Figure } from '../engine/figures/figures.ts';
import { checkOf, type RingResult } from '../engine/select/assess-ring.ts';
import { dimension, leader } from './annotation.ts';
import { cutPiece } from './cut-piece.ts';
import { arc, polar } from './geometry.ts';
import { sizeText, type DrawingUnits } from './lettering.ts';
import type { Entity, Point } from './model.ts';

export const PART_HEIGHT = 105;

/** In the detail's paper coordinates: the x of the face on the ring and of the broken end, and the sizes as drawn. */
interface Place {
  face: number;
  left: number;
  corner: number;
  washer: number;
  scale: number;
  magnification: number;
}

export const partName = ({ design: { bearing }, side }: Seat) =>
  bearing ? [`BEARING ${bearing.name},`, side.words.race.toUpperCase()] : ['RETAINED PART'];

function cornerNote(ring: RingResult, units: DrawingUnits): [lines: string[], amiss: boolean] {
  const { design } = ring.seat;
  const { radius, chamfer, play } = design;
  const { listed, sharpLimit, shape } = ring.corner;
  const limit = (size: Figure) => sizeText(withRole(size, 'max'), units, shape === 'radius' ? 'R' : '');
  const bearing = bearingWithListedCorner(design);
  const size = radius ?? chamfer;
  let lines = ['SHARP CORNER'];
  if (bearing) lines = ['CORNER', bearing.corner ? `${sizeText(bearing.corner.max, units)} MAX` : 'UNKNOWN'];
  else if (size) lines = [sizeText(length(size), units, radius ? 'R' : ''), radius ? 'CORNER' : 'CHAMFER'];
  else if (sharpLimit.value && !play) lines.push(`${limit(sharpLimit)} MAX`);
  if (play) lines.push(`+ ${sizeText(length(play), units)} PLAY`);

  const status = checkOf(ring, 'corner')?.status;
  const amiss = status === 'fail' || status === 'unrated';
  const most = limit(listed ?? sharpLimit);
  if (amiss) lines.push(status === 'fail' ? `FAIL: ${most} MAX` : `UNRATED OVER ${most}`);
  return [lines, amiss];
}

function supportWasher(seat: Seat, place: Place, units: DrawingUnits): Entity[] {
  const { face, washer, scale } = place;
  const from: Point = [face - washer, -PART_HEIGHT];
  const to: Point = [face, -PART_HEIGHT];
  const thickness = seat.design.washer ?? 0;
  const lines = [`WASHER ${sizeText(length(thickness), units)} THICK`];
  if (washer < thickness * scale) lines.push('NOT TO SCALE');
  return [
    ...cutPiece([from, [from[0], 0], [face, 0], to], [], 'fine-hatch'),
    dimension({
      name: 'washer',
      from,
      to,
      at: -PART_HEIGHT - 32,
      lines,
      side: 'right',
      magnification: place.magnification,
    }),
  ];
}

/** What the ring holds, and any washer, standing on the seat's surface at y = 0. */
export function retainedPart(ring: RingResult, place: Place, units: DrawingUnits): Entity[] {
  const { seat } = ring;
  const { corner, left, washer } = place;
  const { radius } = seat.design;
  const face = place.face - washer;
  const centre: Point = [face - corner, -corner];
  const rounding: Point[] = radius
    ? arc(corner, 180, 90, centre)
    : [
        [face - corner, 0],
        [face, -corner],
      ];
  const tip: Point = radius ? polar(corner, 135, centre) : [face - corner / 2, -corner / 2];
  return [
    ...cutPiece([[left, 0], ...rounding, [face, -PART_HEIGHT]], [[left, -PART_HEIGHT]], 'counter-hatch'),
    ...(washer ? supportWasher(seat, place, units) : []),
    ...leader(tip, [left - 10, -58], 'left', ...cornerNote(ring, units)),
    ...leader([left + 22, -PART_HEIGHT + 1], [left + 6, -PART_HEIGHT - 22], 'left', partName(seat)),
  ];
}
