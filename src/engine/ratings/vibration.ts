import { step, type Step, type Term, joined, productOf } from '../figures/terms.ts';
import type { SafetyFactor, Seat } from '../design/seat.ts';
import type { Rating } from './ratings.ts';
import { rescaling } from './seat-terms.ts';
import { withInference, type SheetRules } from './sheet-rules.ts';

export const ringRating = step('Vr', 'ring vibration rating', 'force', 'capacity');
export const grooveRating = step('Vg', 'groove vibration rating', 'force', 'capacity');

type Rule = NonNullable<SheetRules['vibration']>;

function product(result: typeof ringRating, constant: number, terms: Term[], factor: SafetyFactor): Step {
  const scale = rescaling(factor);
  return result(
    `${constant} × ${joined(terms, '×')}${scale.formula}`,
    [...terms, ...scale.terms],
    productOf(terms, constant) * scale.share,
  );
}

/** factor × XTS, in lbf. */
export function rateRingVibration(rule: Rule, { T, S, factors }: Seat, X: Term): Rating {
  return {
    clause: rule.clause,
    capacity: withInference(rule, product(ringRating, rule.ring, [X, T, S], factors.ring)),
  };
}

/** factor × YdS, in lbf. */
export function rateGrooveVibration(rule: Rule, { Y, shallowest: { S, d }, factors }: Seat): Rating {
  return {
    clause: rule.clause,
    capacity: withInference(rule, product(grooveRating, rule.groove, [Y, d, S], factors.groove)),
  };
}
