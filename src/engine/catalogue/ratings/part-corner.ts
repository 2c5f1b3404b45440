import { length, phrase, withRole, type Figure, inferredBy, figure, tidy } from '../../figures/figures.ts';
import { step, term, type Term } from '../../figures/terms.ts';
import type { Bearing } from '../bearings.ts';
import type { Seat } from '../seat.ts';
import type { CornerLimits } from './ratings.ts';
import { by } from './sheet-rules.ts';

/** The retained part's corner, against the two limits that the sheets set. */
export type Corner = { c?: Term; shape: 'radius' | 'chamfer' } & CornerLimits &
  (
    | { band: 'sharp' }
    | { band: 'listed'; c: Term; listed: Term }
    | { band: 'oversize'; c: Term; listed: Term }
    | { band: 'unlisted' }
  );

const withPlay = step('c', 'effective corner', 'length');

/** A shim much thinner than the ring dishes into the corner, and supports nothing. */
const THINNEST_WASHER = {
  share: 0.5,
  ...inferredBy(
    'Thinnest support washer',
    'no source gives one; half the ring’s thickness is asked, since a thin shim can dish; error unknown',
  ),
};

export const thinnestWasher = ({ T }: Seat) =>
  figure(THINNEST_WASHER.share * T.value, 'length', 'min', [THINNEST_WASHER]);

export const isSupported = (seat: Seat) => (seat.design.washer ?? 0) >= thinnestWasher(seat).value;

/** The bearing whose own corner meets the ring, if no measured corner or washer stands in for it. */
export function bearingAtRing(seat: Seat): Bearing | undefined {
  const { bearing, radius, chamfer } = seat.design;
  return bearing && (radius ?? chamfer) === undefined && !isSupported(seat) ? bearing : undefined;
}

export function cornerOf(seat: Seat): Corner {
  const { design } = seat;
  const { play } = design;
  const { radius, chamfer } = design.washer && isSupported(seat) ? { radius: 0, chamfer: undefined } : design;
  const bearing = bearingAtRing(seat);
  // Play moves the part's edge straight outward, as a chamfer does, and the chamfer's limit is the stricter.
  const shape = chamfer || play || bearing ? 'chamfer' : 'radius';
  const { clause, sharpLimit, listed, beyond } = seat.standard.ratings.corner(seat, shape);
  if (bearing ? !bearing.corner : (radius ?? chamfer ?? play) === undefined) {
    return { band: bearing ? 'unlisted' : 'sharp', shape, clause, sharpLimit, listed, beyond };
  }

  const entered = bearing?.corner?.max ?? length(radius ?? chamfer ?? 0);
  const c = play
    ? withPlay(
        '{c0} + {p}',
        [term('c0', `corner ${radius ? 'radius' : shape}`, entered), term('p', 'radial play', length(play))],
        entered.value + play,
      )
    : term('c', `corner ${shape}`, entered);
  if (c.value <= sharpLimit.value) return { band: 'sharp', c, shape, clause, sharpLimit, listed, beyond };
  if (!listed) return { band: 'unlisted', c, shape, clause, sharpLimit, listed, beyond };
  if (c.value <= listed.value) return { band: 'listed', c, shape, clause, sharpLimit, listed, beyond };
  // A bearing's real corner may be as small as its least.
  const mayFit = bearing?.corner && tidy(bearing.corner.min + (play ?? 0)) <= listed.value;
  return { band: 'oversize', c, shape, clause, sharpLimit, listed, beyond: mayFit ? 'unrated' : beyond };
}

export const WASHER = 'A square-cornered washer between part and ring';

export const sharpOnly = ({ sharpLimit }: Corner) =>
  phrase`Rated only for a sharp corner, up to ${withRole(sharpLimit, 'max')}. ${WASHER} would make it rated.`;

/** A rating that counts a real corner as sharp rests on the limit for sharpness. */
export function restingOnSharpness<T extends Figure>(rating: T, { c, sharpLimit }: Corner): T {
  return c?.value && sharpLimit.inferred.length ? by(sharpLimit, rating) : rating;
}

export const NO_RATING_ABOVE = phrase`No rating above the largest listed corner. ${WASHER} would make it rated.`;
