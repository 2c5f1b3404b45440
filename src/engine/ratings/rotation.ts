import { figure } from '../figures/figures.ts';
import { step, term, type Step, type Term } from '../figures/terms.ts';
import type { Seat } from '../design/seat.ts';
import type { Rating } from './ratings.ts';
import { tabulated } from './seat-terms.ts';
import { withInference, type BendingRule } from './sheet-rules.ts';

const WORKING_STRESS = { steel: 250_000, becu: 180_000 };

export const NO_FRICTION = ['Enter a friction coefficient if the part turns against the ring.'];

const rating = step('Pf', 'thrust rating while the part turns', 'force', 'capacity');

/** D + share × E: the diameter of the ring's neutral fibre. */
export const neutralDiameter = (D: Term, share: number, E: Term) =>
  step('N', 'neutral diameter', 'length')(
    `{${D.symbol}} ${share < 0 ? '−' : '+'} ${Math.abs(share)} × {${E.symbol}}`,
    [D, E],
    D.value + share * E.value,
  );

/** Thrust at which friction would lift the ring off the groove bottom: sTE² / (18 f N), in lbf. */
export function liftOffThrust({ T }: Seat, friction: number, s: Term, section: Term, N: Step): Step {
  const f = term('f', 'friction coefficient', figure(friction, 'number'));
  return rating(
    `{${s.symbol}} × {T} × ({${section.symbol}})² / (18 × {f} × {N})`,
    [s, T, section, f, N],
    (s.value * T.value * section.value ** 2) / (18 * f.value * N.value),
  );
}

export function rateRotation(rule: BendingRule, seat: Seat): Rating {
  const { friction } = seat.design;
  const { clause, neutralShare } = rule;
  if (friction === undefined) return { clause, note: NO_FRICTION };
  const s = term('s', 'ring working stress', figure(WORKING_STRESS[seat.part.alloy], 'stress'));
  const E = tabulated(seat, 'E', 'large_section');
  const section = rule.section === 'E' ? E : tabulated(seat, 'E1', 'small_section');
  const N = neutralDiameter(tabulated(seat, 'D', 'free_dia'), neutralShare, E);
  return { clause, capacity: withInference(rule, liftOffThrust(seat, friction, s, section, N)) };
}
