import { fitLimits } from '../catalogue/fits.ts';
import { limitsOfFit, seatOf, type Seat } from '../design/seat.ts';
import { depthBetween } from '../catalogue/side.ts';
import { cell, withBlanksFilled } from '../catalogue/sizes.ts';
import { isListed } from '../checks/size.ts';
import { estimatedBy, length, roundNoise } from '../figures/figures.ts';

/** A diameter that is not quite the ring's own, and a size whose loads are blank. */

export const NEAR_SIZE = estimatedBy(
  'Near size',
  'the diameter is close enough to the listed one that fitting does not strain the ring, and at least half of the groove’s depth remains',
);
const LARGER_CLIP = estimatedBy(
  'Loads of this size',
  'no source lists loads for this size, so those of the largest size that has them are used, as larger clips are thicker',
);

/** The tightest usual fits: an end-mounted ring passes over these without harm. */
const TIGHTEST_FIT = { shaft: 'n6', bore: 'N7' };

/** Of the diameters that a size is listed for, the one that gives the deepest groove. */
const fullestListed = ({ size }: Seat) => size.largest ?? size.diameter;

/** Whether the seat has more metal than the listed one: a larger shaft or a smaller bore. */
const hasMoreMetal = (seat: Seat) => depthBetween(seat.side, seat.S.value, fullestListed(seat)) > 0;

/** A near size on which fitting does not strain the ring. */
export function isUnstrainedNearSize(seat: Seat): boolean {
  const { design, standard, side, size, S } = seat;
  if (isListed(size, S.value)) return false;
  if (!hasMoreMetal(seat) || standard.mounting === 'side') return true;
  const tightest = fitLimits(TIGHTEST_FIT[side.id], size.diameter)?.[side.shallow];
  const surface = limitsOfFit(design)?.[side.shallow] ?? S;
  return tightest !== undefined && depthBetween(side, tightest.value, surface.value) >= 0;
}

export function isRatedNearSize(seat: Seat): boolean {
  const { side, size, shallowest } = seat;
  const listedDepth = depthBetween(side, size.diameter, cell(size, 'groove_dia').value);
  return isUnstrainedNearSize(seat) && shallowest.d.value >= roundNoise(listedDepth / 2);
}

/** Metal beyond the listed diameter raises no rating, whatever the tolerance. One that reaches past it still thins the groove. */
export function onListedDiameter(seat: Seat): Seat {
  const { design, part, side, size, G, T, Y, shallowest } = seat;
  if (!hasMoreMetal(seat)) return seat;
  const diameter = { ...length(fullestListed(seat)), ...NEAR_SIZE };
  const listed = { ...seatOf(design, part, size, { diameter, groove: G, thickness: T }), Y };
  return depthBetween(side, shallowest.S.value, diameter.value) > 0 ? listed : { ...listed, shallowest };
}

/** The groove's load is scaled from the lender's own groove and shaft, so those come with it. */
export function withBorrowedLoads(seat: Seat): Seat {
  const { standard, size } = seat;
  const lender = standard.ratings.hasLoads(size)
    ? undefined
    : standard.sizes.findLast((other) => other.listed < size.listed && standard.ratings.hasLoads(other));
  if (!lender) return seat;
  const filled = withBlanksFilled(
    standard,
    size,
    ['groove_load', 'rated_shaft', 'ring_load', 'corner_load'],
    LARGER_CLIP,
  );
  return { ...seat, size: { ...filled, cells: { ...filled.cells, groove_dia: cell(lender, 'groove_dia') } } };
}
