import type { Design } from '../design/design.ts';
import { thicknessLimits } from '../catalogue/groove-limits.ts';
import type { Part } from '../standards/parts.ts';
import type { Corner } from '../ratings/part-corner.ts';
import { seatOf, type Seat } from '../design/seat.ts';
import type { Size } from '../catalogue/sizes.ts';
import { rulesOf } from '../design/versions.ts';
import { checkBearingClearance } from '../checks/bearing-clearance.ts';
import { remainderOf, type Remainder } from '../checks/wall.ts';
import { estimatesIn, type Check, type CheckId } from '../checks/check.ts';
import { checkClearance } from '../checks/clearance.ts';
import { checkCombined } from '../checks/combined.ts';
import { checkCorner } from '../checks/corner.ts';
import { dishingOf } from '../checks/dishing.ts';
import { checkEdgeMargin } from '../checks/edge-margin.ts';
import { checkGrooveLocation } from '../checks/groove-location.ts';
import { grooveOf, type Groove } from '../checks/groove.ts';
import { checkLoads, weakestInThrust, type RatedCheck } from '../checks/loads.ts';
import { locateGroove, type Location } from '../checks/location.ts';
import { standardMethod, type Method } from '../checks/method.ts';
import { checkOpenQuestion } from '../checks/open-question.ts';
import { checkShaft } from '../checks/shaft/shaft-strength.ts';
import { checkSize, isListed } from '../checks/size.ts';
import { withReasonForImpact } from '../estimates/dynamic-loads.ts';
import { estimatedMethod } from '../estimates/estimated-method.ts';
import { inferencesOf, phrase, type Figure, type Inference } from '../figures/figures.ts';

export type Verdict = 'pass' | 'fail' | 'unrated';

/** One ring, checked against a design. */
export interface RingResult {
  seat: Seat;
  nearSize: boolean;
  /** A near size that no estimate covers, which is unrated even with no load. */
  unratedSize: boolean;
  corner: Corner;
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
  /** How far the ring dishes under the axial load. */
  dishing?: Figure;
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
  const unrated =
    unknown.find(({ id }) => id === 'corner' && design.bearing) ??
    unknown.find((check) => check === tightest) ??
    unknown[0];
  return { verdict: unrated ? 'unrated' : 'pass', governing: unrated ?? tightest, tightest };
}

/** `settle` has the last word on each check. */
function assessBy(method: Method, settle = (check: Check) => check): RingResult {
  const { seat, demands, corner, edgeMargin } = method;
  const { design, part, size, side } = seat;
  const groove = grooveOf(seat, edgeMargin);
  const worstSeat = seatOf(design, part, size, {
    diameter: seat.shallowest.S,
    groove: groove.diameter[side.shallow],
    thickness: thicknessLimits(part).min,
  });
  const location = locateGroove(seat);
  const dishing = dishingOf(seat, corner, demands.force);
  const remainder = remainderOf(seat);
  const loads = checkLoads(seat, demands, method.ratings, worstSeat).map(settle);
  const others = [
    ...checkCombined(loads),
    ...checkShaft(seat, groove, demands),
    checkSize(seat, groove, method.nearSizeBasis),
    checkEdgeMargin(seat, edgeMargin),
    checkCorner(seat, corner),
    checkClearance(seat, corner),
    method.environment,
    checkGrooveLocation(seat, groove, demands, location, dishing),
    ...checkBearingClearance(seat, corner),
    ...method.wall,
    ...checkOpenQuestion(design),
  ];
  const checks = loads.concat(others.map(settle));
  const isWallRated = (remainder.wall?.value ?? Infinity) >= method.leastWall.value;
  const isEdgeRated = !checks.some(({ id, status }) => id === 'edge-margin' && status === 'unrated');
  const allowable = isWallRated && isEdgeRated ? weakestInThrust(seat, checks) : undefined;
  const nearSize = !isListed(size, seat.S.value);
  const unratedSize = nearSize && !method.nearSizeBasis;
  return {
    seat,
    nearSize,
    unratedSize,
    corner,
    checks,
    ...judge(design, checks),
    allowable,
    groove,
    location,
    dishing,
    remainder,
  };
}

export const usesEstimates = (design: Design) => design.estimates ?? rulesOf(design).estimates;

/** An estimate fills what the standards leave unrated. It lifts no failure, and a fit that only an estimate fails is unrated. */
function withEstimates(method: Method, standard: RingResult): RingResult {
  return assessBy(estimatedMethod(method), (check) => {
    const before = checkOf(standard, check.id);
    if (before?.status === 'fail') return before;
    if (check.status !== 'fail' || check.group === 'load') return withReasonForImpact(check);
    return {
      ...check,
      status: 'unrated',
      note: phrase`${check.note ?? []} This rests on an estimate: prove it by test.`,
    };
  });
}

/** This is the one place that asks whether estimates are on. */
export function assessSeat(seat: Seat): RingResult {
  const method = standardMethod(seat);
  const ring = assessBy(method);
  const hasGaps = !ring.allowable || ring.checks.some(({ status }) => status === 'unrated');
  return hasGaps && usesEstimates(seat.design) ? withEstimates(method, ring) : ring;
}

export const assessRing = (design: Design, part: Part, size: Size) => assessSeat(seatOf(design, part, size));

/** The estimates that a ring's verdict and its allowable thrust rest on. */
export const estimatesOf = ({ checks, allowable }: RingResult): readonly Inference[] =>
  estimatesIn({
    inferred: inferencesOf(checks.filter((check) => check.status !== 'idle' || check === allowable)),
  });

export const checkOf = ({ checks }: RingResult, id: CheckId) => checks.find((check) => check.id === id);

export const hasFailed = (ring: RingResult, id: CheckId) => checkOf(ring, id)?.status === 'fail';

/** Without a load, a pass says only that the ring fits. */
export const isLoaded = ({ checks }: RingResult) =>
  checks.some(({ group, demand }) => group === 'load' && demand?.value);

/** A result that is not a pass says so wherever its figures travel without the rest. */
export function verdictWarning({ verdict, unratedSize }: RingResult): string | undefined {
  if (verdict === 'fail') return 'FAILS ITS CHECKS';
  return verdict === 'unrated' || unratedSize ? 'UNRATED' : undefined;
}
