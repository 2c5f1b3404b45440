import type { Rating } from '../ratings/ratings.ts';
import type { Seat } from '../design/seat.ts';
import { inferencesOf, isEstimate, phrase, type Figure, type Phrase } from '../figures/figures.ts';
import { type Step, isStep } from '../figures/terms.ts';
import type { Check, CheckId, Status } from './check.ts';

export interface Load {
  id: CheckId;
  demand: Figure | Step | undefined;
  rate: (seat: Seat) => Rating;
  /** Why the demand fails even though it has no rating. */
  overload?: () => Phrase | undefined;
}

/** Two steps of the engine's rounding. 875 N typed, and 1,750 N halved, may differ by that much in pounds. */
const NOISE = 2e-9;

const holds = (capacity: Figure, demand: Figure) => capacity.value + NOISE >= demand.value;

/** Not rounded: a capacity a hair below the demand must keep a margin below 1. */
function marginOf(capacity: Figure | undefined, demand: Figure | undefined): Figure | undefined {
  if (!capacity || !demand?.value) return undefined;
  return {
    value: Math.max(capacity.value / demand.value, holds(capacity, demand) ? 1 : 0),
    kind: 'number',
    role: 'margin',
    inferred: demand.inferred.length ? inferencesOf([capacity, demand]) : capacity.inferred,
  };
}

function outcomeOf(demand: Figure, rating: Rating): { status: Status; note?: Phrase } {
  const { capacity, exempt, doubt, lowerBound, failsAbove, note } = rating;
  if (exempt) return { status: 'pass', note };
  if (failsAbove && !holds(failsAbove.capacity, demand))
    return { status: 'fail', note: capacity ? undefined : failsAbove.note };
  if (!capacity) return { status: 'unrated', note };
  if (holds(capacity, demand)) return doubt ? { status: 'unrated', note: doubt } : { status: 'pass', note };
  if (lowerBound) return { status: 'unrated', note: lowerBound };
  if (!isEstimate(capacity) && !isEstimate(demand)) return { status: 'fail' };
  return {
    status: 'unrated',
    note: phrase`The estimate, which is deliberately low, allows ${capacity}, and ${demand} is needed. Staying within the estimate would make it rated.`,
  };
}

/** A demand against a rating. The figures on `worstSeat` stand beside it, and set no status. */
export function checkLoad({ id, demand, rate, overload }: Load, seat: Seat, worstSeat?: Seat): Check {
  const rating = rate(seat);
  const { clause, capacity } = rating;
  const { status, note } = demand
    ? outcomeOf(demand, rating)
    : ({ status: 'idle', note: rating.doubt ?? rating.note } as const);
  const overloaded = status === 'unrated' ? overload?.() : undefined;
  const worst = capacity && worstSeat && rate(worstSeat).capacity;
  return {
    id,
    group: 'load',
    status: overloaded ? 'fail' : status,
    clause,
    demand,
    capacity,
    margin: marginOf(capacity, demand),
    worst: worst && { capacity: worst, margin: marginOf(worst, demand) },
    results: [capacity, demand].filter(isStep),
    note: overloaded ?? note,
    inferred: capacity ? inferencesOf(demand ? [capacity, demand] : [capacity]) : (rating.inferred ?? []),
  };
}
