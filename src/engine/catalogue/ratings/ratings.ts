import type { Figure, Phrase } from '../../figures/figures.ts';
import type { Step, Term } from '../../figures/terms.ts';
import type { Seat } from '../seat.ts';
import type { Size } from '../sizes.ts';
import type { Corner } from './part-corner.ts';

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
}

/** The limits that a standard sets on the retained part's corner. */
export interface CornerLimits {
  clause: string;
  sharpLimit: Figure;
  /** The largest rated corner; absent if only a sharp one is rated. */
  listed?: Term;
  /** Whether a corner above that is barred, or only has no rating. */
  beyond: 'fail' | 'unrated';
}

export interface EdgeMargin {
  clause: string;
  /** What the full rating needs. */
  full: Term;
  /** The least that is rated at all, where the groove's rating falls with the margin. */
  least?: Term;
}

/**
 * How a standard rates a seat, by formula or from its table. A load that it has no rule for is left out, and its
 * check is then unrated: a rule is never borrowed.
 */
export interface Ratings {
  /** The standard's factors of safety. */
  factors: Record<'ring' | 'groove', number>;
  ringThrust: (seat: Seat, corner: Corner) => Rating;
  grooveThrust: (seat: Seat) => Rating;
  rotation?: (seat: Seat) => Rating;
  ringImpact?: (seat: Seat, corner: Corner) => Rating;
  grooveImpact?: (seat: Seat) => Rating;
  ringVibration?: (seat: Seat, corner: Corner) => Rating;
  grooveVibration?: (seat: Seat) => Rating;
  speed?: (seat: Seat) => Rating;
  corner: (seat: Seat, shape: Corner['shape']) => CornerLimits;
  edgeMargin: (seat: Seat) => EdgeMargin;
  /** False for a size whose loads are blank. */
  hasLoads: (size: Size) => boolean;
  /** What the method itself warns of, and has to tell. */
  cautions: (seat: Seat) => Iterable<Phrase>;
  notes: (seat: Seat) => Iterable<Phrase>;
}
