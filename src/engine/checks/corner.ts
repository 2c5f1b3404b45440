import { sharpOnly, type Corner, bearingAtRing } from '../catalogue/ratings/part-corner.ts';
import type { Seat } from '../catalogue/seat.ts';
import { phrase, withRole, type Figure, type Phrase, heldTo } from '../figures/figures.ts';
import { fitCheck, type Check } from './check.ts';

const MEASURE_OR_SUPPORT = 'Measure the corner, or fit a support washer.';

function noteOn(seat: Seat, corner: Corner, limit: Figure): Phrase {
  const { c, band, shape, beyond } = corner;
  const bearing = bearingAtRing(seat);
  const subject = seat.design.play ? 'corner with its play, which counts as a chamfer,' : shape;
  const allows = phrase`this ring ${band === 'oversize' && beyond === 'fail' ? 'allows' : 'is rated up to'} ${limit}`;
  if (bearing && !c) return [`No source gives the corner of the ${bearing.name}. ${MEASURE_OR_SUPPORT}`];
  if (bearing && c && (band === 'oversize' || band === 'unlisted')) {
    const cure = band === 'oversize' && beyond === 'unrated' ? MEASURE_OR_SUPPORT : 'Fit a support washer.';
    return phrase`The corner of the ${bearing.name} may be ${c}; ${allows}. ${cure}`;
  }
  if (band === 'oversize') return phrase`The ${subject} is ${corner.c}; ${allows}.`;
  if (band === 'unlisted') return sharpOnly(corner);
  const sharp = withRole(corner.sharpLimit, 'max');
  if (band === 'listed')
    return phrase`The ring is rated at this ${shape}; a corner is taken as sharp up to ${sharp}.`;
  return phrase`Where the part meets the ring, the ${subject} is taken as sharp up to ${sharp}.`;
}

export function checkCorner(seat: Seat, corner: Corner): Check {
  const limit = withRole(corner.listed ?? corner.sharpLimit, 'max');
  const { c, band, shape } = corner;
  const status = band === 'oversize' ? corner.beyond : band === 'unlisted' ? 'unrated' : c ? 'pass' : 'idle';
  return fitCheck('corner', status, {
    clause: corner.clause,
    demand: c && heldTo(c, 'max', band !== 'oversize' && band !== 'unlisted'),
    requirement: phrase`${shape} ≤ ${limit}`,
    basis: c ? [limit, c] : [limit],
    note: noteOn(seat, corner, limit),
  });
}
