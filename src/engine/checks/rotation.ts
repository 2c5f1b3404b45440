import type { Rating } from '../ratings/ratings.ts';
import type { Seat } from '../design/seat.ts';
import { takesUpEndPlay } from '../standards/standard.ts';
import { hasAxialLoad, type Demands } from './demands.ts';

const UNDER_IMPACT = [
  'The rating is for a steady load, and an impact’s peak force is not known. Stopping the part from turning against the ring would make it rated.',
];
const UNLOADED = ['With no axial load the part puts no torque on the ring.'];

/** The standard's rating for a turning part, as far as it applies to these loads. */
export function underLoads(rating: Rating, { design, standard }: Seat, demands: Demands): Rating {
  if (rating.exempt || design.friction === undefined) return rating;
  // A bow presses on the part whatever the load.
  if (!hasAxialLoad(demands) && !takesUpEndPlay(standard)) return { ...rating, exempt: true, note: UNLOADED };
  return demands.impact?.value && rating.capacity ? { ...rating, doubt: UNDER_IMPACT } : rating;
}
