import { seatOf, type Actual, type Seat } from '../design/seat.ts';
import type { CheckId, Status } from '../checks/check.ts';
import type { Figure, Phrase } from '../figures/figures.ts';
import { assessSeat } from '../select/assess-ring.ts';

export interface Rerating {
  id: CheckId;
  status: Status;
  rated?: Figure;
  asBuilt?: Figure;
  /** As built over rated, less 1. */
  change?: number;
  margin?: Figure;
  /** Why there is no capacity. */
  note?: Phrase;
}

/** Each load check on the standard's dimensions and on the measured ones. */
export function rerate(seat: Seat, edge: number | undefined, actual: Actual): Rerating[] {
  const { design, part, size } = seat;
  const loadsOn = (rated: Seat) => assessSeat(rated).checks.filter(({ group }) => group === 'load');
  const rated = loadsOn(seat);
  return loadsOn(seatOf({ ...design, edge }, part, size, actual)).flatMap((check): Rerating[] => {
    const { id, status, capacity: asBuilt, margin, note } = check;
    const capacity = rated.find((other) => other.id === id)?.capacity;
    if (status === 'unrated' || (status === 'fail' && !asBuilt)) return [{ id, status, note }];
    // Speed goes by the listed size, so no reading changes it.
    if (!asBuilt || !capacity || id === 'speed') return [];
    return [{ id, status, rated: capacity, asBuilt, change: asBuilt.value / capacity.value - 1, margin }];
  });
}
