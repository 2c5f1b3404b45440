import { isBrittle, yieldStrength } from '../design/materials.ts';
import { bareCorner } from '../ratings/part-corner.ts';
import { seatOf, type Seat } from '../design/seat.ts';
import { demandsOf } from '../checks/demands.ts';
import { standardRatings } from '../checks/load-ratings.ts';
import { checkLoads, weakestInThrust } from '../checks/loads.ts';
import type { RingResult } from './assess-ring.ts';

/** The seat as version 1 rates it for ranking: cold, solid, at its basic size, and with no factor rescaled. */
function rankingSeat({ design, standard, part, size }: Seat): Seat {
  const { radius, play = 0 } = design;
  const seat = seatOf(
    {
      ...design,
      ...(radius && { radius: radius + play, play: undefined }),
      yield: yieldStrength(design),
      longTerm: true,
      shaftTol: undefined,
      bore: undefined,
      speedFactor: standard.needsSpeedFactor ? design.speedFactor : undefined,
    },
    part,
    size,
  );
  return { ...seat, factors: { ring: { F: seat.factors.ring.F }, groove: { F: seat.factors.groove.F } } };
}

/**
 * What orders the rings of a version 1 design among those with the same verdict, greatest first.
 * People hold links that name no ring, so a stricter rule may set a ring's verdict but must never move it here.
 */
export function version1Merits(ring: RingResult): number[] {
  const seat = rankingSeat(ring.seat);
  const { design } = seat;
  const entered = demandsOf(seat);
  const demands = { ...entered, force: entered.thrust };
  const loads = checkLoads(seat, demands, standardRatings(seat, bareCorner(seat), demands));
  const margins = loads.flatMap(({ margin }) => margin?.value ?? []);
  const tooNearEnd = isBrittle(design) && (design.edge ?? Infinity) < ring.groove.fullEdgeMargin.value;
  return [
    tooNearEnd ? 0 : 1,
    margins.length ? Math.min(...margins) : 0,
    weakestInThrust(seat, loads)?.capacity.value ?? 0,
  ];
}
