import { BRITTLE, isBrittle } from '../catalogue/materials.ts';
import type { Seat } from '../catalogue/seat.ts';
import { length, phrase, heldTo } from '../figures/figures.ts';
import { isStep } from '../figures/terms.ts';
import { fitCheck, statusOf, type Check } from './check.ts';

export function checkEdgeMargin(seat: Seat): Check {
  const { design, side, standard } = seat;
  const { clause, full, least = full } = standard.ratings.edgeMargin(seat);
  const brittle = isBrittle(design);
  const edge = design.edge === undefined ? undefined : length(design.edge);
  const status = !edge ? 'idle' : brittle ? 'unrated' : statusOf(edge.value >= least.value);
  const reduced = least === full ? [] : phrase` Down to ${least}, the groove is rated lower.`;
  return fitCheck('edge-margin', status, {
    clause,
    demand: edge && heldTo(edge, 'min', status !== 'fail'),
    requirement: least === full ? phrase`≥ ${full}` : phrase`≥ ${full}, or ${least} derated`,
    results: isStep(full) ? [full] : [],
    basis: [full],
    note: brittle
      ? BRITTLE
      : phrase`The ${side.words.body} must run at least ${full} past the outer groove wall.${reduced}`,
  });
}
