import type { Design } from '../catalogue/design.ts';
import { thicknessLimits } from '../catalogue/groove-limits.ts';
import type { Part } from '../catalogue/parts.ts';
import { cornerOf } from '../catalogue/ratings/part-corner.ts';
import { seatOf, type Seat } from '../catalogue/seat.ts';
import type { Size } from '../catalogue/sizes.ts';
import { checkBore, remainderOf, wallBarsThrust, type Remainder } from '../checks/bore.ts';
import type { Check, CheckId } from '../checks/check.ts';
import { checkClearance } from '../checks/clearance.ts';
import { checkCombined } from '../checks/combined.ts';
import { checkCorner } from '../checks/corner.ts';
import { demandsOf } from '../checks/demands.ts';
import { checkEdgeMargin } from '../checks/edge-margin.ts';
import { checkEnvironment } from '../checks/environment.ts';
import { checkGrooveLocation } from '../checks/groove-location.ts';
import { grooveOf, type Groove } from '../checks/groove.ts';
import { checkLoads, weakestInThrust, type RatedCheck } from '../checks/loads.ts';
import { locateGroove, type Location } from '../checks/location.ts';
import { checkShaft } from '../checks/shaft/shaft-strength.ts';
import { checkSize, isListed } from '../checks/size.ts';

export type Verdict = 'pass' | 'fail' | 'unrated';

/** One ring, checked against a design. */
export interface RingResult {
  seat: Seat;
  nearSize: boolean;
  checks: Check[];
  /** Absent when no demand was entered. */
  verdict?: Verdict;
  /** The check that decides the verdict. */
  governing?: Check;
  /** The load check with the least margin. */
  tightest?: Check;
  /** The check whose capacity is the allowable thrust. */
  allowable?: RatedCheck;
  groove: Groove;
  location?: Location;
  remainder: Remainder;
}

function judge(design: Design, checks: Check[]): Pick<RingResult, 'verdict' | 'governing' | 'tightest'> {
  // The size check always has a status, so it is no demand unless it fails.
  if (checks.every(({ id, status }) => status === 'idle' || (id === 'size' && status !== 'fail'))) return {};
  let tightest: Check | undefined;
  for (const check of checks) {
    if (check.margin && check.margin.value < (tightest?.margin?.value ?? Infinity)) tightest = check;
  }
  const failing = checks.filter(({ status }) => status === 'fail');
  // With no groove left, every other failure follows from that.
  const failed =
    failing.find(({ id }) => id === 'size') ?? failing.find((check) => check === tightest) ?? failing[0];
  if (failed) return { verdict: 'fail', governing: failed, tightest };
  const unknown = checks.filter(({ status }) => status === 'unrated');
  // A bearing's unrated corner is why the ring's loads have none.
  const unrated = unknown.find(({ id }) => id === 'corner' && design.bearing) ?? unknown[0];
  return { verdict: unrated ? 'unrated' : 'pass', governing: unrated ?? tightest, tightest };
}

export function assessRing(design: Design, part: Part, size: Size): RingResult {
  const seat = seatOf(design, part, size);
  const groove = grooveOf(seat);
  let worst: Seat | undefined;
  const worstSeat = () =>
    (worst ??= seatOf(design, part, size, {
      diameter: seat.shallowest.S,
      groove: groove.diameter[seat.side.shallow],
      thickness: thicknessLimits(part).min,
    }));
  const location = locateGroove(seat);
  const remainder = remainderOf(seat);
  const demands = demandsOf(design);
  const checks = checkLoads(seat, demands, worstSeat);
  const add = (check: Check) => checks.push(check);
  checkCombined(checks).forEach(add);
  checkShaft(seat, groove, demands).forEach(add);
  checks.push(
    checkSize(seat, groove),
    checkEdgeMargin(seat),
    checkCorner(seat, cornerOf(seat)),
    checkClearance(seat),
    checkEnvironment(seat),
    checkGrooveLocation(seat, groove, demands, location),
  );
  checkBore(seat, remainder, demands).forEach(add);
  const { verdict, governing, tightest } = judge(design, checks);
  const allowable = wallBarsThrust(seat, remainder) ? undefined : weakestInThrust(seat, checks);
  const nearSize = !isListed(size, seat.S.value);
  return { seat, nearSize, checks, verdict, governing, tightest, allowable, groove, location, remainder };
}

export const checkOf = ({ checks }: RingResult, id: CheckId) => checks.find((check) => check.id === id);

export const hasFailed = (ring: RingResult, id: CheckId) => checkOf(ring, id)?.status === 'fail';

/** Without a load, a pass says only that the ring fits. */
export const isLoaded = ({ checks }: RingResult) =>
  checks.some(({ group, demand }) => group === 'load' && demand?.value);

/** A result that is not a pass says so wherever its figures travel without the rest. */
export function verdictWarning({ verdict, nearSize }: RingResult): string | undefined {
  if (verdict === 'fail') return 'FAILS ITS CHECKS';
  return verdict === 'unrated' || nearSize ? 'UNRATED' : undefined;
}
