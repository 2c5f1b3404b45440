import { sharpOnly, type Corner } from '../catalogue/ratings/part-corner.ts';
import type { Seat } from '../catalogue/seat.ts';
import { phrase, withRole } from '../figures/figures.ts';
import { fitCheck, type Check } from './check.ts';

export function checkCorner(seat: Seat, corner: Corner): Check {
  const limit = withRole(corner.listed ?? corner.sharpLimit, 'max');
  const { c, band, shape } = corner;
  const status = !c ? 'idle' : band === 'oversize' ? corner.beyond : band === 'unlisted' ? 'unrated' : 'pass';
  const subject = seat.design.play ? 'corner with its play, which counts as a chamfer,' : shape;
  return fitCheck('corner', status, {
    clause: corner.clause,
    demand: c,
    requirement: phrase`${shape} ≤ ${limit}`,
    basis: [limit],
    note:
      band === 'oversize'
        ? phrase`The ${subject} is ${corner.c}; this ring ${status === 'fail' ? 'allows' : 'is rated up to'} ${limit}.`
        : band === 'unlisted'
          ? sharpOnly(corner)
          : phrase`Where the part meets the ring, the ${subject} is taken as sharp up to ${withRole(corner.sharpLimit, 'max')}.`,
  });
}
