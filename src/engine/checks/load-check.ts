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

/** Not tidied: a capacity a hair below the demand must keep a margin below 1. */
function marginOf(capacity: Figure | undefined, demand: Figure | undefined): Figure | undefined {
  if (!capacity || !demand?.value) return undefined;
  return {
    value: capacity.value / demand.value,
    kind: 'number',
    role: 'margin',
    inferred: demand.inferred.length ? inferencesOf([capacity, demand]) : capacity.inferred,
  };
}

function outcomeOf(demand: Figure, rating: Rating): { status: Status; note?: Phrase } {
  const { capacity, exempt, doubt, lowerBound, failsAbove, note } = rating;
  if (exempt) return { status: 'pass', note };
  if (failsAbove && demand.value > failsAbove.capacity.value)
    return { status: 'fail', note: capacity ? undefined : failsAbove.note };
  if (!capacity) return { status: 'unrated', note };
  if (capacity.value >= demand.value)
    return doubt ? { status: 'unrated', note: doubt } : { status: 'pass', note };
  if (lowerBound) return { status: 'unrated', note: lowerBound };
  if (!isEstimate(capacity) && !isEstimate(demand)) return { status: 'fail' };
  return {
    status: 'unrated',
    note: phrase`The estimate, which is deliberately low, allows ${capacity}, and ${demand} is needed. Staying within the estimate would make it rated.`,
  };
}

/**
 * A demand against a rating. Most rings are only ranked, so what serves to show one is worked out when it is read:
 * the worst case, and the rating of a load that was not entered.
 */
export class LoadCheck implements Check {
  // Declared only: for the oldest browsers, the build would define each field with a slow call.
  declare readonly id: CheckId;
  declare readonly group: 'load';
  declare readonly status: Status;
  declare readonly demand?: Figure;
  declare readonly margin?: Figure;
  declare private readonly outcome?: Phrase;
  declare private readonly rate: Load['rate'];
  declare private readonly seat: Seat;
  declare private readonly worstSeat?: () => Seat;
  declare private rated?: Rating;
  declare private ratedWorst?: Rating;

  constructor({ id, demand, rate, overload }: Load, seat: Seat, worstSeat?: () => Seat) {
    this.id = id;
    this.group = 'load';
    this.demand = demand;
    this.rate = rate;
    this.seat = seat;
    this.worstSeat = worstSeat;
    this.rated = this.ratedWorst = undefined;
    const { status, note } = demand
      ? outcomeOf(demand, this.rating)
      : ({ status: 'idle', note: undefined } as const);
    const overloaded = status === 'unrated' ? overload?.() : undefined;
    this.status = overloaded ? 'fail' : status;
    this.outcome = overloaded ?? note;
    this.margin = demand && marginOf(this.capacity, demand);
  }

  private get rating() {
    return (this.rated ??= this.rate(this.seat));
  }

  get clause() {
    return this.rating.clause;
  }

  get capacity() {
    return this.rating.capacity;
  }

  get note() {
    return this.demand ? this.outcome : (this.rating.doubt ?? this.rating.note);
  }

  get worst() {
    const capacity =
      this.capacity && this.worstSeat && (this.ratedWorst ??= this.rate(this.worstSeat())).capacity;
    return capacity && { capacity, margin: marginOf(capacity, this.demand) };
  }

  get results() {
    return [this.capacity, this.demand].filter(isStep);
  }

  get inferred() {
    const { capacity, demand } = this;
    return capacity ? inferencesOf(demand ? [capacity, demand] : [capacity]) : (this.rating.inferred ?? []);
  }
}
