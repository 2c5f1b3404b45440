import {
  A_WASHER_RATES_IT,
  bearingWithListedCorner,
  sharpOnly,
  type Corner,
} from '../ratings/part-corner.ts';
import type { Seat } from '../design/seat.ts';
import { heldTo, phrase, withRole, type Figure, type Phrase } from '../figures/figures.ts';
import { fitCheck, type Check, type Status } from './check.ts';

const MEASURE = 'Measuring the corner and entering it would make it rated.';

function cureFor({ design, T }: Seat, { beyond }: Corner): Phrase {
  const washer = design.washer
    ? phrase`A support washer at least ${withRole(T, 'min')} thick`
    : ['A support washer'];
  if (beyond === 'fail') return phrase`${washer} lifts that limit.`;
  return bearingWithListedCorner(design)
    ? phrase`${washer}, or a smaller measured corner, would make it rated.`
    : phrase`${washer}, or a smaller corner, would make it rated.`;
}

function noteOn(seat: Seat, corner: Corner, limit: Figure): Phrase {
  const { c, band, shape, beyond, supported } = corner;
  const bearing = bearingWithListedCorner(seat.design);
  const subject = seat.design.play ? 'corner with its play, which counts as a chamfer,' : shape;
  if (!c && bearing) return [`No source gives the corner of the ${bearing.name}. ${MEASURE}`];
  const found =
    c && (bearing ? phrase`The corner of the ${bearing.name} may be ${c}` : phrase`The ${subject} is ${c}`);
  const sharp = withRole(corner.sharpLimit, 'max');
  if (band === 'oversize')
    return phrase`${found ?? []}; this ring ${beyond === 'fail' ? 'allows' : 'is rated up to'} ${limit}. ${cureFor(seat, corner)}`;
  if (band === 'unlisted')
    return bearing
      ? phrase`${found ?? []}; this ring is rated up to ${limit}. ${A_WASHER_RATES_IT}`
      : sharpOnly(corner);
  if (supported)
    return phrase`${found ?? []}. With the support washer the ring holds ${band === 'sharp' ? 'as much as' : 'more, though less than'} against a sharp corner.`;
  if (band === 'extended')
    return phrase`${found ?? []}, past the listed ${limit}, so the ring’s load is reduced in proportion.`;
  if (band === 'listed')
    return phrase`The ring is rated at this ${shape}; a corner is taken as sharp up to ${sharp}.`;
  return phrase`Where the part meets the ring, the ${subject} is taken as sharp up to ${sharp}.`;
}

/** The largest corner that is rated. Absent where a washer or an estimate has carried the rating past that. */
export function limitOfCorner({ c, band, listed, sharpLimit }: Corner): Figure | undefined {
  const limit = withRole(listed ?? sharpLimit, 'max');
  return (band === 'sharp' || band === 'extended') && c && c.value > limit.value ? undefined : limit;
}

export function checkCorner(seat: Seat, corner: Corner): Check {
  const { c, band, shape, beyond, listed, sharpLimit, supported } = corner;
  const limit = withRole(listed ?? sharpLimit, 'max');
  const status: Status = band === 'oversize' ? beyond : band === 'unlisted' ? 'unrated' : c ? 'pass' : 'idle';
  const pastLimit = supported ? ['with a support washer'] : phrase`rated past ${limit}`;
  return fitCheck('corner', status, {
    clause: corner.clause,
    demand: c && heldTo(c, 'max', status === 'pass'),
    requirement: limitOfCorner(corner) ? phrase`${shape} ≤ ${limit}` : pastLimit,
    basis: c ? [limit, c, corner] : [limit],
    note: noteOn(seat, corner, limit),
  });
}
