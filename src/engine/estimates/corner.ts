import {
  bareCorner,
  bearingWithListedCorner,
  pastLimit,
  withBorrowedCorner,
  type Corner,
} from '../ratings/part-corner.ts';
import type { Rating } from '../ratings/ratings.ts';
import { withWasher } from '../ratings/support-washer.ts';
import type { Seat } from '../design/seat.ts';
import { cell } from '../catalogue/sizes.ts';
import { estimatedBy, isEstimate, length, phrase, type Figure } from '../figures/figures.ts';
import { term } from '../figures/terms.ts';

/** A corner that is past the ring's limit, or whose limit or load is blank. */

const PAST_TABLE = estimatedBy(
  'Corner above the table’s',
  'the ring’s load falls in proportion to the corner, by DIN’s own equation for a chamfer, up to the largest corner that DIN accepts at any size',
);
const PAST_SHEET = estimatedBy(
  'Bearing’s corner above the listed one',
  'the ring’s load keeps falling in proportion to the corner, as it does within the standard’s limit',
);
const SMALLER_SIZE = estimatedBy(
  'Corner limit or load',
  'this size lists none, so that of the nearest smaller size is used, as larger rings are thicker and wider',
);

/** Shares of the ring's height above the seat that a corner may take. */
const MOST_OVERLAP = { table: 0.8, borrowed: 0.45 };
/** Inches. It lets an inch bearing's corner, which is interpolated, reach the bound. */
const BEARING_ALLOWANCE = 0.001;

interface Extension {
  /** The corner whose rating is carried further, and the largest size that it is carried to. */
  from: Corner;
  bound: number;
  basis: Pick<Figure, 'inferred'>;
}

function extensionOf(seat: Seat, filled: Corner): Extension | undefined {
  const { design, standard, size, d } = seat;
  if (
    standard.shape !== 'lugged' ||
    filled.band !== 'oversize' ||
    (filled.beyond === 'fail' && !isBorrowed(filled))
  )
    return undefined;
  const section = cell(size, 'large_section').value;
  if (standard.system === 'mm')
    return {
      from: filled,
      bound: MOST_OVERLAP.table * (section - cell(size, 'groove_depth').value),
      basis: PAST_TABLE,
    };
  if (design.bearing) {
    const from = { ...filled, ...standard.ratings.corner(seat, 'chamfer') };
    return { from, bound: MOST_OVERLAP.table * (section - d.value) + BEARING_ALLOWANCE, basis: PAST_SHEET };
  }
  return { from: filled, bound: MOST_OVERLAP.borrowed * (section - d.value), basis: SMALLER_SIZE };
}

const isBorrowed = ({ listed }: Corner) => listed !== undefined && isEstimate(listed);

function estimatedBare(unfilled: Seat): Corner {
  const seat = withBorrowedCorner(unfilled, SMALLER_SIZE);
  const filled = bareCorner(seat);
  const extension = extensionOf(seat, filled);
  if (extension && filled.c && filled.c.value <= length(extension.bound).value) {
    const { from, basis } = extension;
    return { ...filled, band: 'extended', derate: pastLimit(from, basis), inferred: basis.inferred };
  }
  // A borrowed limit is no ground to fail a corner.
  return isBorrowed(filled) ? { ...filled, beyond: 'unrated' } : filled;
}

/** `standard` is the corner by the standard's rules, which stands wherever it is rated. */
export function estimatedCorner(seat: Seat, standard: Corner): Corner {
  if (standard.band === 'sharp' || standard.derate) return standard;
  return withWasher(seat, estimatedBare(seat));
}

/**
 * A metric circlip's load past its limit is DIN's own equation, so with a typed corner a thrust above it fails. Past the
 * bound, a thrust fails above the load at the bound.
 */
export function firmCornerLoad(seat: Seat, standard: Corner): Rating['failsAbove'] {
  const extension = seat.standard.system === 'mm' && !standard.derate && extensionOf(seat, standard);
  const sharp = seat.standard.ratings.ringThrust(seat).capacity;
  if (!extension || !standard.c || !sharp || bearingWithListedCorner(seat.design)) return undefined;
  // The bound of the smallest rings lies within the table's own corner.
  const largest = Math.max(extension.bound, standard.listed?.value ?? 0);
  const at = { ...standard, c: term('c', standard.c.meaning, length(Math.min(standard.c.value, largest))) };
  const capacity =
    withWasher(seat, { ...at, band: 'extended', derate: pastLimit(at, PAST_TABLE) }).derate?.(sharp) ?? sharp;
  return {
    capacity,
    note: phrase`By DIN’s equation the ring holds only ${capacity} against a ${at.c} corner, and this one is ${standard.c}.`,
  };
}
