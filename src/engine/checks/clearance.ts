import type { Seat } from '../design/seat.ts';
import { depthBetween } from '../catalogue/side.ts';
import { cell } from '../catalogue/sizes.ts';
import { length, phrase, withRole, heldTo, type Figure } from '../figures/figures.ts';
import type { Corner } from '../ratings/part-corner.ts';
import { hasSizedWasher, washerDiameter } from '../ratings/support-washer.ts';
import { fitCheck, statusOf, type Check } from './check.ts';

/** The least room around a shaft's ring, or the most that a bore's ring passes over. */
export const clearanceDiameter = ({ size, side }: Pick<Seat, 'size' | 'side'>) =>
  withRole(size.cells.clearance_dia ?? cell(size, 'outside_dia'), side.deep);

/** The same, counting a support washer that reaches further than the ring. */
export function roomNeeded(seat: Seat, corner: Corner): Figure {
  const ring = clearanceDiameter(seat);
  const washer = hasSizedWasher(seat, corner) ? washerDiameter(seat, corner) : ring;
  return depthBetween(seat.side, washer.value, ring.value) > 0 ? washer : ring;
}

export function checkClearance(seat: Seat, corner: Corner): Check {
  const { design, side, standard } = seat;
  const limit = roomNeeded(seat, corner);
  const room = design.room === undefined ? undefined : length(design.room);
  const holds = room !== undefined && depthBetween(side, room.value, limit.value) >= 0;
  return fitCheck('clearance', room ? statusOf(holds) : 'idle', {
    clause: standard.tableClause,
    demand: room && heldTo(room, side.deep, holds),
    requirement: phrase`${side.deep === 'min' ? '≥' : '≤'} ${limit}`,
    basis: [limit],
    note: phrase`The clear diameter ${side.words.room} ${side.deep === 'min' ? 'must be' : 'is only'} ${limit}.`,
  });
}
