import { tabulated, type Seat } from '../catalogue/seat.ts';
import { cell } from '../catalogue/sizes.ts';
import { length, phrase, withRole, type Figure } from '../figures/figures.ts';
import { step, term, type Term } from '../figures/terms.ts';
import { fitCheck, type Check } from './check.ts';

/** The retained part's corner, against the two limits that the sheets set. */
export type Corner = { c?: Term; shape: 'radius' | 'chamfer'; sharpLimit: Figure; listed?: Term } & (
  { band: 'sharp' } | { band: 'listed' | 'oversize'; c: Term; listed: Term } | { band: 'unlisted'; c: Term }
);

const withPlay = step('c', 'effective corner', 'length');

export function cornerOf(seat: Seat): Corner {
  const { radius, chamfer, play } = seat.design;
  // Play moves the part's edge straight outward, as a chamfer does, and the chamfer's limit is the stricter.
  const shape = chamfer || play ? 'chamfer' : 'radius';
  const sharpLimit = cell(seat.size, 'groove_radius_max');
  const listed =
    seat.standard.corner.effect === 'unlisted'
      ? undefined
      : tabulated(seat, 'c max', shape === 'radius' ? 'corner_radius_max' : 'chamfer_max');
  if ((radius ?? chamfer ?? play) === undefined) return { band: 'sharp', shape, sharpLimit, listed };

  const entered = length(radius ?? chamfer ?? 0);
  const c = play
    ? withPlay(
        '{c0} + {p}',
        [term('c0', `corner ${radius ? 'radius' : shape}`, entered), term('p', 'radial play', length(play))],
        entered.value + play,
      )
    : term('c', `corner ${shape}`, entered);
  if (c.value <= sharpLimit.value) return { band: 'sharp', c, shape, sharpLimit, listed };
  if (!listed) return { band: 'unlisted', c, shape, sharpLimit };
  return { band: c.value <= listed.value ? 'listed' : 'oversize', c, shape, sharpLimit, listed };
}

export const WASHER = 'A square-cornered washer between part and ring';

export const sharpOnly = ({ sharpLimit }: Corner) =>
  phrase`Rated only for a sharp corner, up to ${withRole(sharpLimit, 'max')}. ${WASHER} would make it rated.`;

/** A rating that counts a real corner as sharp rests on the limit for sharpness. */
export function restingOnSharpness<T extends Figure>(rating: T, { c, sharpLimit }: Corner): T {
  return c?.value ? { ...rating, inferred: [...rating.inferred, ...sharpLimit.inferred] } : rating;
}

export function checkCorner(seat: Seat, corner: Corner): Check {
  const limit = withRole(corner.listed ?? corner.sharpLimit, 'max');
  const { c, band, shape } = corner;
  const status = !c ? 'idle' : band === 'oversize' ? 'fail' : band === 'unlisted' ? 'unrated' : 'pass';
  const subject = seat.design.play ? 'corner with its play, which counts as a chamfer,' : shape;
  return fitCheck('corner', status, {
    clause: seat.standard.corner.clause,
    demand: c,
    requirement: phrase`${shape} ≤ ${limit}`,
    basis: [limit],
    note:
      band === 'oversize'
        ? phrase`The ${subject} is ${corner.c}; this ring allows ${limit}.`
        : band === 'unlisted'
          ? sharpOnly(corner)
          : phrase`Where the part meets the ring, the ${subject} is taken as sharp up to ${withRole(corner.sharpLimit, 'max')}.`,
  });
}
