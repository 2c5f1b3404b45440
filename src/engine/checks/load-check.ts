import type { Rating } from '../catalogue/ratings/ratings.ts';
import { inferencesOf, type Figure } from '../figures/figures.ts';
import { type Step, isStep } from '../figures/terms.ts';
import type { Check, CheckId, Status } from './check.ts';

export interface Load {
  id: CheckId;
  demand: Figure | Step | undefined;
  rating: Rating;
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

function loadStatus({ demand, rating: { capacity, exempt, doubt } }: Load): Status {
  if (!demand) return 'idle';
  if (exempt) return 'pass';
  if (!capacity) return 'unrated';
  if (capacity.value < demand.value) return 'fail';
  return doubt ? 'unrated' : 'pass';
}

/** A demand against a rating. Most rings are only ranked, so what serves to show one is worked out when it is read. */
export class LoadCheck implements Check {
  readonly id;
  readonly group = 'load';
  readonly status;
  readonly clause;
  readonly demand;
  readonly capacity;
  readonly margin;
  readonly note;
  private readonly worstCapacity;

  constructor(load: Load, worstCapacity?: () => Figure | undefined) {
    const { id, demand, rating } = load;
    this.id = id;
    this.status = loadStatus(load);
    this.clause = rating.clause;
    this.demand = demand;
    this.capacity = rating.capacity;
    this.margin = marginOf(rating.capacity, demand);
    this.note = this.status === 'fail' ? undefined : (rating.doubt ?? rating.note);
    this.worstCapacity = worstCapacity;
  }

  get worst() {
    const capacity = this.worstCapacity?.();
    return capacity && { capacity, margin: marginOf(capacity, this.demand) };
  }

  get results() {
    return [this.capacity, this.demand].filter(isStep);
  }

  get inferred() {
    const { capacity, demand } = this;
    return capacity ? inferencesOf(demand ? [capacity, demand] : [capacity]) : [];
  }
}
