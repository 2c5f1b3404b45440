import type { Seat } from '../catalogue/seat.ts';
import { cell } from '../catalogue/sizes.ts';
import { length, phrase, withRole } from '../figures/figures.ts';
import { fitCheck, statusOf, type Check } from './check.ts';

export const clearanceDiameter = ({ size }: Seat) => withRole(cell(size, 'clearance_dia'), 'min');

export function checkClearance(seat: Seat): Check {
  const needed = clearanceDiameter(seat);
  const room = seat.design.room === undefined ? undefined : length(seat.design.room);
  return fitCheck('clearance', room ? statusOf(room.value >= needed.value) : 'idle', {
    clause: `${seat.standard.id} Table I`,
    demand: room,
    requirement: phrase`≥ ${needed}`,
    basis: [needed],
    note: phrase`The ring needs a clear diameter of ${needed} around the shaft.`,
  });
}
