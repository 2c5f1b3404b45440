import type { Corner } from '../ratings/part-corner.ts';
import type { EdgeMargin } from '../ratings/ratings.ts';
import { cornerOf } from '../ratings/support-washer.ts';
import type { Seat } from '../design/seat.ts';
import type { Figure } from '../figures/figures.ts';
import { checkWall, leastWallForThrust, remainderOf } from './wall.ts';
import type { Check } from './check.ts';
import { demandsOf, type Demands } from './demands.ts';
import { standardEdgeMargin } from './edge-margin.ts';
import { checkEnvironment } from './environment.ts';
import { standardRatings, type LoadRatings } from './load-ratings.ts';

/** All that an estimate may change in how a seat is checked. The checks read this, and never ask whether estimates are on. */
export interface Method {
  seat: Seat;
  demands: Demands;
  corner: Corner;
  ratings: LoadRatings;
  edgeMargin: EdgeMargin;
  environment: Check;
  /** The check of the wall behind the groove, where there is one, and the least wall on which a thrust is rated. */
  wall: Check[];
  leastWall: Figure;
  /** Present if the size is rated though it is not listed. */
  nearSizeBasis?: Pick<Figure, 'inferred'>;
}

/** By the standards and the rules beside them, with no estimate. */
export function standardMethod(seat: Seat): Method {
  const demands = demandsOf(seat);
  const corner = cornerOf(seat);
  return {
    seat,
    demands,
    corner,
    ratings: standardRatings(seat, corner, demands),
    edgeMargin: standardEdgeMargin(seat),
    environment: checkEnvironment(seat),
    wall: checkWall(seat, remainderOf(seat), demands),
    leastWall: leastWallForThrust(seat),
  };
}
