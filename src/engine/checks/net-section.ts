import type { Rating } from '../ratings/ratings.ts';
import type { Seat } from '../design/seat.ts';
import { difference } from '../catalogue/side.ts';
import { step } from '../figures/terms.ts';
import { wallTerms } from './wall.ts';
import { OUTSIDE_STANDARDS } from './check.ts';

const rating = step('Pn', 'force that the section at the groove carries', 'force', 'capacity');

/** The groove's own rating assumes a part that can carry the force past it; a thin wall yields in plain tension. */
export function rateNetSection(seat: Seat): Rating {
  const { design, side, Y, factors } = seat;
  const back = design[side.keys.back] ?? 0;
  const [G, b] = wallTerms(seat, back);
  const { F } = factors.groove;
  const area = (Math.PI / 4) * Math.max(0, side.inward * (back ** 2 - G.value ** 2));
  const formula = `{Y} × π × (${difference(side, `({${G.symbol}})²`, '({b})²')}) / (4 × {F})`;
  return { clause: OUTSIDE_STANDARDS, capacity: rating(formula, [Y, G, b, F], (Y.value * area) / F.value) };
}
