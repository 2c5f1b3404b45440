import { inferredBy, phrase } from '../figures/figures.ts';
import { step, type Term } from '../figures/terms.ts';
import { byTable, tenthOfThickness, wallAreaShare } from '../ratings/by-table.ts';
import { ifTabulated, tabulated } from '../ratings/seat-terms.ts';
import { withInference } from '../ratings/sheet-rules.ts';
import type { Seat } from '../design/seat.ts';
import { SIDES } from '../catalogue/side.ts';
import { cell } from '../catalogue/sizes.ts';
import { dinStandard, seegerClause } from './din-standard.ts';
import { roughly } from './outside-size.ts';
import type { Standard } from './standard.ts';

const LESSER = inferredBy(
  'Groove load on this shaft',
  'the table rates one shaft only; its load is scaled by the groove wall’s depth or area, whichever gives less; error unknown',
);
const WHOLE_CORNER = inferredBy(
  'Ring load at a corner',
  'the table rates only a sharp corner and the largest; any between is rated as the largest, so the true load lies between those two',
);
const OVERLAP = inferredBy(
  'Largest corner on this shaft',
  'the table’s corner would leave the clip barely overlapping the part, so the corner is held to 80 % of the clip’s height above the shaft',
);
const AS_CIRCLIP = inferredBy(
  'Largest bottom radius',
  'not listed; a tenth of the ring’s thickness is used, as for DIN 471; error unknown, and a smaller radius still seats the ring',
);

const share = step('k', 'share for this shaft', 'number');

function shaftShare(seat: Seat): Term[] {
  const { d } = seat.shallowest;
  const rated = tabulated(seat, 'd1', 'rated_shaft');
  const groove = tabulated(seat, 'd2', 'groove_dia');
  const byArea = wallAreaShare(seat, rated);
  const value = Math.min((2 * d.value) / (rated.value - groove.value), byArea.value);
  return [
    withInference(
      LESSER,
      share(`min(2 × {${d.symbol}} / ({d1} − {d2}), {kA})`, [d, rated, groove, byArea], value),
    ),
  ];
}

const overlapping = step('c max', 'largest corner that the clip still overlaps', 'length');

/** At the large end of its range a clip stands little above the shaft, and a corner can slip over it. */
function largestCorner(seat: Seat, g: Term): Term {
  const outside = tabulated(seat, 'd3', 'outside_dia');
  const limit = overlapping('0.4 × ({d3} − {S})', [outside, seat.S], 0.4 * (outside.value - seat.S.value));
  return limit.value < g.value ? withInference(OVERLAP, limit) : g;
}

export const din6799: Standard = {
  ...dinStandard(6799),
  name: 'E-clip',
  kind: 'e',
  side: SIDES.shaft,
  shape: 'e',
  mounting: 'side',
  // The table gives the clip seated in its groove; free, it is a little smaller.
  outsideSize: (size) => roughly(cell(size, 'outside_dia')),
  bottomRadius: (size) => withInference(AS_CIRCLIP, tenthOfThickness(size)),

  ratings: byTable({
    clause: seegerClause(6799),
    grooveShares: shaftShare,
    largestCorner,
    roundedLoad: ({ Pc }) => withInference(WHOLE_CORNER, Pc),
    speed: (seat) => ifTabulated(seat, 'nabl', 'release_speed'),
    *cautions({ design: { rpm = 0 }, size }) {
      const limit = size.cells.release_speed;
      if (limit && rpm > limit.value / 2) {
        yield phrase`The clip lets go at ${limit} at its basic size, and a loose one sooner. This speed is over half of that.`;
      }
    },
  }),
};
