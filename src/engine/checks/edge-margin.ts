import { BRITTLE, isBrittle } from '../design/materials.ts';
import type { EdgeMargin } from '../ratings/ratings.ts';
import type { Seat } from '../design/seat.ts';
import { length, phrase, heldTo } from '../figures/figures.ts';
import { isStep } from '../figures/terms.ts';
import { fitCheck, statusOf, type Check } from './check.ts';

export function standardEdgeMargin(seat: Seat): EdgeMargin {
  const rule = seat.standard.ratings.edgeMargin(seat);
  return isBrittle(seat.design)
    ? { ...rule, least: undefined, unrated: { always: true, note: BRITTLE } }
    : rule;
}

export function checkEdgeMargin({ design, side }: Seat, rule: EdgeMargin): Check {
  const { clause, full, least = full, unrated } = rule;
  const edge = design.edge === undefined ? undefined : length(design.edge);
  const holds = edge === undefined || edge.value >= least.value;
  const doubt = unrated && (unrated.always || !holds) ? unrated.note : undefined;
  const reduced = least === full ? [] : phrase` Down to ${least}, the groove is rated lower.`;
  return fitCheck('edge-margin', !edge ? 'idle' : doubt ? 'unrated' : statusOf(holds), {
    clause,
    demand: edge && heldTo(edge, 'min', holds),
    requirement: least === full ? phrase`≥ ${full}` : phrase`≥ ${full}, or ${least} derated`,
    results: isStep(full) ? [full] : [],
    basis: [full],
    note:
      doubt ?? phrase`The ${side.words.body} must run at least ${full} past the outer groove wall.${reduced}`,
  });
}
