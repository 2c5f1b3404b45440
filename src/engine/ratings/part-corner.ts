import { inferencesOf, length, NONE, phrase, withRole, type Figure } from '../figures/figures.ts';
import { step, term, type Step, type Term } from '../figures/terms.ts';
import type { Bearing } from '../catalogue/bearings.ts';
import type { Design } from '../design/design.ts';
import type { Seat } from '../design/seat.ts';
import { withBlanksFilled } from '../catalogue/sizes.ts';
import type { CornerLimits, CornerShape } from './ratings.ts';

/** The retained part's corner, against the two limits that the standards set. */
export interface Corner extends CornerLimits {
  shape: CornerShape;
  /** Its size, with any radial play. Absent if none was entered, or the bearing's is not known. */
  c?: Term;
  /** `extended`: past the listed limit, but rated by a washer or an estimate. `unlisted`: only a sharp one has a limit. */
  band: 'sharp' | 'listed' | 'extended' | 'oversize' | 'unlisted';
  /** The ring's thrust rating here, from that against a sharp corner. Absent if the corner is sharp or not rated. */
  derate?: (sharp: Step) => Step;
  /** A support washer raises the rating. */
  supported?: boolean;
  /** What the band rests on. */
  inferred: Figure['inferred'];
}

const withPlay = step('c', 'effective corner', 'length');

export const ratingAtCorner = step('Pr′', 'ring thrust rating at this corner', 'force', 'capacity');

/** The bearing whose listed corner is used, as no measured one stands in for it. */
export const bearingWithListedCorner = ({ bearing, radius, chamfer }: Design): Bearing | undefined =>
  (radius ?? chamfer) === undefined ? bearing : undefined;

function sizeOfCorner(design: Design, shape: CornerShape): Term | undefined {
  const { radius, chamfer, play } = design;
  const bearing = bearingWithListedCorner(design);
  if (bearing ? !bearing.corner : (radius ?? chamfer ?? play) === undefined) return undefined;
  const entered = bearing?.corner?.max ?? length(radius ?? chamfer ?? 0);
  if (!play) return term('c', `corner ${shape}`, entered);
  return withPlay(
    '{c0} + {p}',
    [term('c0', `corner ${radius ? 'radius' : shape}`, entered), term('p', 'radial play', length(play))],
    entered.value + play,
  );
}

/** A bearing's corner is barred only where even the least that its catalogue allows is past the largest radius. */
function barsBearing(seat: Seat, { corner }: Bearing): boolean {
  const largest = seat.standard.ratings.corner(seat, 'radius').listed;
  return (corner?.min ?? 0) > (largest?.value ?? Infinity);
}

/** The corner as the ring would meet it with no washer between them. */
export function bareCorner(seat: Seat): Corner {
  const { design } = seat;
  const listedBearing = bearingWithListedCorner(design);
  // Play moves the part's edge straight outward, as a chamfer does, and the chamfer's limit is the stricter.
  const shape = design.chamfer || design.play || listedBearing ? 'chamfer' : 'radius';
  const limits = seat.standard.ratings.corner(seat, shape);
  const { sharpLimit, listed, derating } = limits;
  const c = sizeOfCorner(design, shape);
  const corner = { ...limits, shape, c, inferred: NONE } as const;
  if (!c) return { ...corner, band: listedBearing ? 'unlisted' : 'sharp' };
  if (c.value <= sharpLimit.value)
    return { ...corner, band: 'sharp', inferred: c.value ? sharpLimit.inferred : NONE };
  if (!listed) return { ...corner, band: 'unlisted' };
  if (c.value <= listed.value)
    return { ...corner, band: 'listed', derate: derating && ((sharp) => derating.within(sharp, c)) };
  const mayFit = design.bearing && !barsBearing(seat, design.bearing);
  return { ...corner, band: 'oversize', beyond: mayFit ? 'unrated' : limits.beyond };
}

/** The seat with a blank corner limit or load taken from the nearest smaller size. */
export function withBorrowedCorner(seat: Seat, basis: Pick<Figure, 'inferred'>): Seat {
  const columns = ['corner_radius_max', 'chamfer_max', 'corner_load', `corner_load_${seat.part.alloy}`];
  return { ...seat, size: withBlanksFilled(seat.standard, seat.size, columns, basis) };
}

/** The load at the listed limit × limit / c: the ring dishes under a moment, whose lever is the corner. */
export function pastLimit(
  { listed, derating, c }: Corner,
  basis: Pick<Figure, 'inferred'>,
): Corner['derate'] {
  if (!listed || !derating || !c) return undefined;
  const { atLimit } = derating;
  return (sharp) => {
    const load = atLimit ? `min({${sharp.symbol}}, {${atLimit.symbol}})` : `{${sharp.symbol}}`;
    const rating = ratingAtCorner(
      `${load} × {${listed.symbol}} / {c}`,
      [sharp, ...(atLimit ? [atLimit] : []), listed, c],
      (Math.min(sharp.value, atLimit?.value ?? Infinity) * listed.value) / c.value,
    );
    return { ...rating, inferred: inferencesOf([rating, basis]) };
  };
}

export const A_WASHER_RATES_IT = 'A support washer between the part and the ring would make it rated.';

export const sharpOnly = ({ sharpLimit, supported }: Corner) =>
  phrase`Rated only for a sharp corner, up to ${withRole(sharpLimit, 'max')}. ${supported ? 'A thicker support washer would make it rated.' : A_WASHER_RATES_IT}`;
