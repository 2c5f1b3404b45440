import { length, phrase, withRole, type Figure } from '../../figures/figures.ts';
import { step, term, type Term } from '../../figures/terms.ts';
import type { Seat } from '../seat.ts';
import type { CornerLimits } from './ratings.ts';

/** The retained part's corner, against the two limits that the sheets set. */
export type Corner = { c?: Term; shape: 'radius' | 'chamfer' } & CornerLimits &
  (
    | { band: 'sharp' }
    | { band: 'listed'; c: Term; listed: Term }
    | { band: 'oversize'; c: Term; listed: Term }
    | { band: 'unlisted'; c: Term }
  );

const withPlay = step('c', 'effective corner', 'length');

export function cornerOf(seat: Seat): Corner {
  const { radius, chamfer, play } = seat.design;
  // Play moves the part's edge straight outward, as a chamfer does, and the chamfer's limit is the stricter.
  const shape = chamfer || play ? 'chamfer' : 'radius';
  const { clause, sharpLimit, listed, beyond } = seat.standard.ratings.corner(seat, shape);
  if ((radius ?? chamfer ?? play) === undefined)
    return { band: 'sharp', shape, clause, sharpLimit, listed, beyond };

  const entered = length(radius ?? chamfer ?? 0);
  const c = play
    ? withPlay(
        '{c0} + {p}',
        [term('c0', `corner ${radius ? 'radius' : shape}`, entered), term('p', 'radial play', length(play))],
        entered.value + play,
      )
    : term('c', `corner ${shape}`, entered);
  const corner = { c, shape, clause, sharpLimit, beyond } as const;
  if (c.value <= sharpLimit.value) return { ...corner, band: 'sharp', listed };
  if (!listed) return { ...corner, band: 'unlisted' };
  return { ...corner, band: c.value <= listed.value ? 'listed' : 'oversize', listed };
}

export const WASHER = 'A square-cornered washer between part and ring';

export const sharpOnly = ({ sharpLimit }: Corner) =>
  phrase`Rated only for a sharp corner, up to ${withRole(sharpLimit, 'max')}. ${WASHER} would make it rated.`;

/** A rating that counts a real corner as sharp rests on the limit for sharpness. */
export function restingOnSharpness<T extends Figure>(rating: T, { c, sharpLimit }: Corner): T {
  return c?.value ? { ...rating, inferred: [...rating.inferred, ...sharpLimit.inferred] } : rating;
}

export const NO_RATING_ABOVE = phrase`No rating above the largest listed corner. ${WASHER} would make it rated.`;
