import type { Rating } from '../../checks/check.ts';
import { restingOnSharpness, sharpOnly, type Corner } from '../../checks/corner.ts';
import { noRule } from '../../checks/no-rule.ts';
import { phrase } from '../../figures/figures.ts';
import { step, type Step, type Term } from '../../figures/terms.ts';
import { rescaling, type SafetyFactor, type Seat } from '../seat.ts';

const ringRating = step('Vr', 'ring vibration rating', 'force', 'capacity');
const grooveRating = step('Vg', 'groove vibration rating', 'force', 'capacity');

/** Puts the inertia force beside the static capacity, which is all that can be said without a rating. */
function withStatic(rating: Rating, demand?: Step, staticCapacity?: Step): Rating {
  if (!demand || !staticCapacity) return rating;
  const note = phrase`${rating.note ?? []} For information only: the inertia force is ${demand} and the static capacity ${staticCapacity}.`;
  return { clause: rating.clause, note };
}

function product(result: typeof ringRating, constant: number, terms: Term[], factor: SafetyFactor): Step {
  const scale = rescaling(factor);
  return result(
    [constant, ...terms.map(({ symbol }) => `{${symbol}}`)].join(' × ') + scale.formula,
    [...terms, ...scale.terms],
    terms.reduce((total, { value }) => total * value, constant) * scale.share,
  );
}

/** factor × XTS, in lbf; sharp corners only. */
export function rateRingVibration(seat: Seat, corner: Corner, demand?: Step, ringThrust?: Step): Rating {
  const { standard, X, T, S } = seat;
  const rule = standard.vibration;
  if (!rule) return withStatic(noRule(standard, 'vibration'), demand, ringThrust);
  const { clause, ring } = rule;
  if (corner.band !== 'sharp') return withStatic({ clause, note: sharpOnly(corner) }, demand, ringThrust);
  const capacity = product(ringRating, ring, [X, T, S], seat.factors.ring);
  return { clause, capacity: restingOnSharpness(capacity, corner) };
}

/** factor × YdS, in lbf. */
export function rateGrooveVibration(
  { standard, Y, shallowest: { S, d }, factors }: Seat,
  demand: Step | undefined,
  Pg: Step,
): Rating {
  if (!standard.vibration) return withStatic(noRule(standard, 'vibration'), demand, Pg);
  const { clause, groove } = standard.vibration;
  return {
    clause,
    capacity: product(grooveRating, groove, [Y, d, S], factors.groove),
  };
}
