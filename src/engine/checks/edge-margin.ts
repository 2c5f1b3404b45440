import { BRITTLE, isBrittle } from '../catalogue/materials.ts';
import type { Seat } from '../catalogue/seat.ts';
import { length, phrase } from '../figures/figures.ts';
import { step, type Step } from '../figures/terms.ts';
import { fitCheck, statusOf, type Check } from './check.ts';

const least = step('Z', 'least edge margin', 'length', 'min');

/** Outer groove wall to shaft end: a multiple of the groove depth. */
export function leastEdgeMargin({ standard: { edgeMargin }, d }: Seat): Step {
  return least(`${edgeMargin.depths} × {d}`, [d], edgeMargin.depths * d.value);
}

export function checkEdgeMargin(seat: Seat): Check {
  const Z = leastEdgeMargin(seat);
  const edge = seat.design.edge === undefined ? undefined : length(seat.design.edge);
  const brittle = isBrittle(seat.design);
  const status = !edge ? 'idle' : brittle ? 'unrated' : statusOf(edge.value >= Z.value);
  return fitCheck('edge-margin', status, {
    clause: seat.standard.edgeMargin.clause,
    demand: edge,
    requirement: phrase`≥ ${Z}`,
    results: [Z],
    note: brittle ? BRITTLE : phrase`The shaft must run at least ${Z} past the outer groove wall.`,
  });
}
