import { figure } from '../../figures/figures.ts';
import { step, term } from '../../figures/terms.ts';
import type { Seat } from '../seat.ts';
import type { Rating } from './ratings.ts';
import { tabulated } from './seat-terms.ts';
import { by, type BendingRule } from './sheet-rules.ts';

const WORKING_STRESS = { steel: 250_000, becu: 180_000 };
const neutralDiameter = step('N', 'neutral diameter', 'length');
const rating = step('Pf', 'thrust rating while the part turns', 'force', 'capacity');

/** Thrust at which friction would lift the ring off the groove bottom: sTE² / (18 f N), in lbf. */
export function rateRotation(rule: BendingRule, seat: Seat): Rating {
  const { design, T } = seat;
  const { clause, neutralShare } = rule;
  if (design.friction === undefined) {
    return { clause, note: ['Enter a friction coefficient if the part turns against the ring.'] };
  }
  const s = term('s', 'ring working stress', figure(WORKING_STRESS[seat.part.alloy], 'stress'));
  const f = term('f', 'friction coefficient', figure(design.friction, 'number'));
  const D = tabulated(seat, 'D', 'free_dia');
  const E = tabulated(seat, 'E', 'large_section');
  const section = rule.section === 'E' ? E : tabulated(seat, 'E1', 'small_section');
  const N = neutralDiameter(
    `{D} ${neutralShare < 0 ? '−' : '+'} ${Math.abs(neutralShare)} × {E}`,
    [D, E],
    D.value + neutralShare * E.value,
  );
  const capacity = rating(
    `{s} × {T} × ({${section.symbol}})² / (18 × {f} × {N})`,
    [s, T, section, f, N],
    (s.value * T.value * section.value ** 2) / (18 * f.value * N.value),
  );
  return { clause, capacity: by(rule, capacity) };
}
