import type { Corner } from '../ratings/part-corner.ts';
import type { Rating } from '../ratings/ratings.ts';
import { cornerOf } from '../ratings/support-washer.ts';
import type { Seat } from '../design/seat.ts';
import { checkWall, hollowShaftEffect, remainderOf } from '../checks/wall.ts';
import type { Demands } from '../checks/demands.ts';
import { adjusted, type Effect } from '../checks/effects.ts';
import {
  listedRatings,
  ratesRingMaterial,
  unknownStrength,
  type LoadId,
  type LoadRatings,
} from '../checks/load-ratings.ts';
import type { Method } from '../checks/method.ts';
import { underLoads } from '../checks/rotation.ts';
import { estimatedCorner, firmCornerLoad } from './corner.ts';
import { estimatedImpact, estimatedVibration, withHammering } from './dynamic-loads.ts';
import { estimatedHeat } from './heat.ts';
import {
  brittleEffects,
  edgeMarginOfCasting,
  isBrittleHousing,
  strengthOfCasting,
  thinWall,
} from './housing.ts';
import { estimatedRotation } from './rotation.ts';
import {
  isRatedNearSize,
  isUnstrainedNearSize,
  NEAR_SIZE,
  onListedDiameter,
  withBorrowedLoads,
} from './size.ts';
import { stainlessEffects } from './stainless.ts';

/** An estimate is a deliberately low rating for an ordinary case that the standards leave out. This joins them all. */

interface Circumstances {
  seat: Seat;
  corner: Corner;
  demands: Demands;
  /** The seat that a load is rated on, in place of the real one. */
  standIn: (seat: Seat) => Seat;
  wall?: Effect;
  failsAbove: Rating['failsAbove'];
}

function estimatedRatings({
  seat: rated,
  corner,
  demands,
  standIn,
  wall,
  failsAbove,
}: Circumstances): LoadRatings {
  const { standard } = rated;
  const table = listedRatings(standard, corner);
  const listed = (id: LoadId, seat: Seat) => table[id](withBorrowedLoads(standIn(seat)));
  const brittle = brittleEffects(rated);
  const stainless = stainlessEffects(rated);
  const strength = unknownStrength(rated);
  const rate = {
    ring: (id: LoadId, seat: Seat) => adjusted(listed(id, seat), brittle.ring, stainless.load),
    groove: (id: LoadId, seat: Seat) => adjusted(listed(id, seat), strength, brittle.groove, wall),
  };
  /** The standard's own formula where it has one for this ring, and otherwise `estimate` from the thrust rating. */
  const dynamic =
    (member: 'ring' | 'groove', load: 'impact' | 'vibration', estimate: typeof estimatedImpact) =>
    (seat: Seat) => {
      const own = rate[member](`${member}-${load}`, seat);
      if (own.capacity && (member === 'groove' || ratesRingMaterial(rated))) return own;
      return estimate(member, rate[member](`${member}-thrust`, seat), standIn(seat));
    };
  const turning = standard.system === 'mm' ? estimatedRotation : table.rotation;
  return {
    'ring-thrust': (seat) => ({ ...rate.ring('ring-thrust', seat), failsAbove }),
    'groove-thrust': (seat) => rate.groove('groove-thrust', seat),
    rotation: (seat) =>
      adjusted(underLoads(adjusted(turning(seat), stainless.load), seat, demands), brittle.ring),
    'ring-impact': dynamic('ring', 'impact', estimatedImpact),
    'groove-impact': (seat) =>
      adjusted(dynamic('groove', 'impact', estimatedImpact)(seat), brittle.grooveImpact),
    'ring-vibration': dynamic('ring', 'vibration', estimatedVibration),
    'groove-vibration': dynamic('groove', 'vibration', estimatedVibration),
    speed: (seat) => adjusted(table.speed(seat), brittle.ring, stainless.speed),
    'net-section': (seat) => adjusted(table['net-section'](standIn(seat)), strength, brittle.groove),
  };
}

/** `standard` with the estimates filled in. */
export function estimatedMethod(standard: Method): Method {
  const heat = estimatedHeat(standard.seat);
  const warm = heat ? { ...standard.seat, Y: heat.Y } : standard.seat;
  const isCasting = isBrittleHousing(warm);
  const seat = isCasting ? { ...warm, Y: strengthOfCasting(warm) } : warm;
  const isCapped = isUnstrainedNearSize(seat);
  const standIn = (other: Seat) => {
    const withStrength = { ...other, Y: seat.Y };
    return isCapped ? onListedDiameter(withStrength) : withStrength;
  };

  const loaded = withBorrowedLoads(seat);
  const corner = estimatedCorner(loaded, loaded === seat ? standard.corner : cornerOf(loaded));
  const isVibrationRated =
    listedRatings(seat.standard, corner)['ring-vibration'](seat).capacity !== undefined;
  const demands = isVibrationRated ? standard.demands : withHammering(seat, standard.demands);
  const thin = thinWall(seat, demands);
  const wall = thin?.effect ?? hollowShaftEffect(seat);
  const failsAbove = firmCornerLoad(seat, standard.corner);
  return {
    seat,
    demands,
    corner,
    ratings: estimatedRatings({ seat, corner, demands, standIn, wall, failsAbove }),
    edgeMargin: isCasting ? edgeMarginOfCasting(seat) : standard.edgeMargin,
    environment: heat?.environment ?? standard.environment,
    wall: thin?.wall ?? checkWall(seat, remainderOf(seat), demands),
    leastWall: thin?.leastWall ?? standard.leastWall,
    nearSizeBasis: isRatedNearSize(seat) ? NEAR_SIZE : undefined,
  };
}
