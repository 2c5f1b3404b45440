import type { Figure, Phrase } from '../figures/figures.ts';
import type { Step, Term } from '../figures/terms.ts';
import type { Seat } from '../design/seat.ts';
import type { Size } from '../catalogue/sizes.ts';
import type { RingMaterial } from '../catalogue/table-types.ts';

/** What a standard allows for one kind of load. */
export interface Rating {
  clause: string;
  /** Absent where the sheet gives no rating, or none is needed. */
  capacity?: Step;
  /** The ring is safe from this load whatever its size. */
  exempt?: boolean;
  /** Without a capacity: why, and what would give one. */
  note?: Phrase;
  /** Why the capacity, though it can fail a demand, cannot pass one. */
  doubt?: Phrase;
  /** Why the capacity, though it can pass a demand, cannot fail one. */
  lowerBound?: Phrase;
  /** Where the capacity is an estimate or absent: a rating that is firm enough to fail a demand, and why. */
  failsAbove?: { capacity: Figure; note: Phrase };
  /** What an exemption rests on. */
  inferred?: Figure['inferred'];
}

export type CornerShape = 'radius' | 'chamfer';

/** What a corner that is not sharp leaves of `sharp`, the ring's rating against a sharp one. */
export interface Derating {
  /** At the largest listed corner. Absent where the ring loses nothing up to that. */
  atLimit?: Term;
  within: (sharp: Step, c: Term) => Step;
}

/** The limits that a standard sets on the retained part's corner. */
export interface CornerLimits {
  clause: string;
  sharpLimit: Figure;
  /** The largest rated corner; absent if only a sharp one is rated. */
  listed?: Term;
  /** Whether a corner above that is barred, or only has no rating. */
  beyond: 'fail' | 'unrated';
  /** Absent where the table's limit or load is blank. */
  derating?: Derating;
}

export interface EdgeMargin {
  clause: string;
  /** What the full rating needs. */
  full: Term;
  /** The least that is rated at all, where the groove's rating falls with the margin. */
  least?: Term;
  /** Why no margin is rated, or none under `full`. */
  unrated?: { always: boolean; note: Phrase };
}

/**
 * How a standard rates a seat, by formula or from its table. A load that it has no rule for is left out, and its
 * check is then unrated, unless an estimate covers it.
 */
export interface Ratings {
  /** The standard's factors of safety. */
  factors: Record<'ring' | 'groove', number>;
  /** The standard gives none, so `factors` are our own. */
  assumesFactors?: boolean;
  /** Those that the ring's ratings hold for. A ring in any other is rated here as if it were carbon steel. */
  materials: readonly RingMaterial[];
  /** The ring's thrust, impact and vibration are against a sharp corner. */
  ringThrust: (seat: Seat) => Rating;
  grooveThrust: (seat: Seat) => Rating;
  rotation?: (seat: Seat) => Rating;
  ringImpact?: (seat: Seat) => Rating;
  grooveImpact?: (seat: Seat) => Rating;
  ringVibration?: (seat: Seat) => Rating;
  grooveVibration?: (seat: Seat) => Rating;
  speed?: (seat: Seat) => Rating;
  corner: (seat: Seat, shape: CornerShape) => CornerLimits;
  edgeMargin: (seat: Seat) => EdgeMargin;
  /** False for a size whose loads are blank. */
  hasLoads: (size: Size) => boolean;
  /** What the method itself warns of, and has to tell. */
  cautions: (seat: Seat) => Iterable<Phrase>;
  notes: (seat: Seat) => Iterable<Phrase>;
}
