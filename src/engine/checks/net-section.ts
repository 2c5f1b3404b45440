import { grooveDiameter } from '../catalogue/groove-limits.ts';
import type { Seat } from '../catalogue/seat.ts';
import { length } from '../figures/figures.ts';
import { step, term } from '../figures/terms.ts';
import { OUTSIDE_STANDARDS, type Rating } from './check.ts';

const rating = step('Pn', 'force that the section at the groove carries', 'force', 'capacity');

/** The groove's own rating assumes a part that can carry the force past it; a thin wall yields in plain tension. */
export function rateNetSection({ size, Y, factors }: Seat, bore: number): Rating {
  const G = term('G min', 'least groove diameter', grooveDiameter(size).min);
  const b = term('b', 'bore', length(bore));
  const { F } = factors.groove;
  const area = (Math.PI / 4) * Math.max(0, G.value ** 2 - bore ** 2);
  return {
    clause: OUTSIDE_STANDARDS,
    capacity: rating('{Y} × π × (({G min})² − ({b})²) / (4 × {F})', [Y, G, b, F], (Y.value * area) / F.value),
  };
}
