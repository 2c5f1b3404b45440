import type { Seat } from '../design/seat.ts';
import { depthBetween } from '../catalogue/side.ts';
import { cell } from '../catalogue/sizes.ts';
import { length, phrase, withRole, heldTo } from '../figures/figures.ts';
import { fitCheck, statusOf, type Check } from './check.ts';

/** The least room around a shaft's ring, or the most that a bore's ring passes over. */
export const clearanceDiameter = ({ size, side }: Pick<Seat, 'size' | 'side'>) =>
  withRole(size.cells.clearance_dia ?? cell(size, 'outside_dia'), side.deep);

export function checkClearance(seat: Seat): Check {
  const { design, side, standard } = seat;
  const limit = clearanceDiameter(seat);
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
