import type { Rating } from '../ratings/ratings.ts';
import { withInference } from '../ratings/sheet-rules.ts';
import { inferencesOf, type Figure, type Phrase } from '../figures/figures.ts';
import { step, type Step, type Term } from '../figures/terms.ts';

/** What a circumstance does to a rating: it multiplies it, only gives it a dagger, or leaves it unrated. */
export type Effect = { share: Term } | Pick<Figure, 'inferred'> | { unrated: Phrase };

export const unratedIf = (reason: Phrase | false | undefined): Effect | undefined =>
  reason ? { unrated: reason } : undefined;

const scaled = (capacity: Step, share: Term) =>
  step(
    `${capacity.symbol}′`,
    `${capacity.meaning}, reduced`,
    capacity.kind,
    capacity.role,
  )(`{${capacity.symbol}} × {${share.symbol}}`, [capacity, share], capacity.value * share.value);

export function adjusted(rating: Rating, ...effects: (Effect | undefined)[]): Rating {
  let result = rating;
  for (const effect of effects) {
    if (!effect) continue;
    if ('unrated' in effect) return { clause: rating.clause, note: effect.unrated };
    const { capacity, exempt, inferred = [] } = result;
    const basis = 'share' in effect ? effect.share : effect;
    if (exempt) result = { ...result, inferred: inferencesOf([{ inferred }, basis]) };
    else if (capacity)
      result = {
        ...result,
        capacity: 'share' in effect ? scaled(capacity, effect.share) : withInference(effect, capacity),
      };
  }
  return result;
}
