import { figure, inferredBy, length, MM, phrase, roundNoise } from '../figures/figures.ts';
import { step, term, type Term } from '../figures/terms.ts';
import { leastGrip } from '../catalogue/groove-limits.ts';
import type { Seat } from '../design/seat.ts';
import { depthBetween, diameterOf } from '../catalogue/side.ts';
import { cell } from '../catalogue/sizes.ts';
import { wallAreaShare, type TableRules } from './by-table.ts';
import { ratingAtCorner } from './part-corner.ts';
import { tabulated } from './seat-terms.ts';
import { withInference } from './sheet-rules.ts';

/** The share of the groove's load that is left at an edge margin of so many groove depths. */
const EDGE_SHARES = [
  [0, 0],
  [1, 0.26],
  [1.5, 0.41],
  [2, 0.6],
  [2.5, 0.79],
  [3, 1],
] as const;
const INTERPOLATED = inferredBy(
  'Short edge margin',
  'the load is read between five points of Seeger’s curve, and comes out 7 % under Seeger’s own example',
);
const LOOSEST = inferredBy(
  'Speed limit',
  'the table’s speed is for basic sizes; it is lowered for the loosest ring in the smallest groove (by 31 % at size 20)',
);
/** Seeger adds this to both corners, so that a sharp one does not rate without limit. */
const CORNER_ALLOWANCE = term('g0', 'allowance on the corner', length(0.05 * MM));

const released = step('n0', 'speed at which the loosest ring lets go', 'speed', 'capacity');

/** A groove that is shallower than the design's, or than the table's, earns no shorter margin. */
function depthForEdge({ design, side, size, d }: Seat): Term {
  const nominal = depthBetween(side, diameterOf(design), cell(size, 'groove_dia').value);
  return term(
    'dn',
    'groove depth',
    length(Math.max(d.value, nominal, cell(size, 'groove_depth').value), 'min'),
  );
}

function edgeShare(seat: Seat): Term[] {
  const depths = roundNoise((seat.design.edge ?? Infinity) / depthForEdge(seat).value);
  const index = EDGE_SHARES.findIndex(([at]) => at > depths);
  const [below, above] = [EDGE_SHARES[index - 1], EDGE_SHARES[index]];
  if (!below || !above) return [];
  const share = below[1] + ((above[1] - below[1]) * (depths - below[0])) / (above[0] - below[0]);
  return [term('kn', 'share for the edge margin', figure(share, 'number', 'value', [INTERPOLATED]))];
}

/** nabl × √(grip at the loosest limits / grip at basic sizes), in rpm. */
export function releaseSpeed(seat: Seat): Term {
  const nabl = tabulated(seat, 'nabl', 'release_speed');
  const least = term(
    'i min',
    'least grip on the groove',
    length(Math.max(0, leastGrip(seat.side, seat.size) ?? 0)),
  );
  const basic = term(
    'i',
    'basic grip',
    length(cell(seat.size, 'groove_dia').value - cell(seat.size, 'free_dia').value),
  );
  return withInference(
    LOOSEST,
    released(
      '{nabl} × √({i min} / {i})',
      [nabl, least, basic],
      nabl.value * Math.sqrt(least.value / basic.value),
    ),
  );
}

/** The rules that the external and the internal circlip share. */
export const circlipRules = {
  grooveShares: (seat) => [
    wallAreaShare(seat, term('d1', 'listed diameter', length(seat.size.diameter))),
    ...edgeShare(seat),
  ],
  roundedLoad: ({ Pr, Pc, g, c }) =>
    ratingAtCorner(
      'min({Pr}, {Pc} × ({g} + {g0}) / ({c} + {g0}))',
      [Pr, Pc, g, CORNER_ALLOWANCE, c],
      Math.min(
        Pr.value,
        (Pc.value * (g.value + CORNER_ALLOWANCE.value)) / (c.value + CORNER_ALLOWANCE.value),
      ),
    ),
  leastEdge: depthForEdge,
  *cautions(seat) {
    const { edge = Infinity } = seat.design;
    const full = cell(seat.size, 'edge_margin');
    if (edge < full.value && edge >= depthForEdge(seat).value) {
      yield phrase`The edge margin is under the standard’s ${full}, so the groove holds less than it could.`;
    }
  },
} satisfies Partial<TableRules>;
