import type { Figure, Limits } from '../figures/figures.ts';
import type { Part } from './parts.ts';
import type { Ratings } from '../ratings/ratings.ts';
import type { Clause } from '../ratings/sheet-rules.ts';
import type { Side } from '../catalogue/side.ts';
import type { RingTable, Size } from '../catalogue/sizes.ts';
import type { FinishId } from '../catalogue/table-types.ts';

/** What rings are for, the commonest first. */
export const KINDS = ['plain', 'e', 'heavy', 'bowed', 'prong'] as const;

/** What a standard says, beside its table. */
export interface Standard extends RingTable {
  /** The everyday name, as it reads inside a sentence. */
  name: string;
  /** What it is for, which sets its place among the rings that pass. */
  kind: (typeof KINDS)[number];
  side: Side;
  shape: 'lugged' | 'e' | 'prong';
  mounting: 'end' | 'side';
  /** The free ring's outside size, as a caliper would find it. */
  outsideSize: (size: Size) => Limits | undefined;

  ratings: Ratings;
  /** The standard tells the designer to apply a factor of safety to its speeds. */
  needsSpeedFactor?: boolean;
  location: Clause & ({ kind: 'flat' } | { kind: 'window' } | { kind: 'take-up'; reserve: number });
  /** `otherwise`: what becomes of a ring that is not stainless, in a service that calls for one. */
  environment: Clause & { otherwise: 'fail' | 'unrated' };

  nameOf: (size: Size, finish: FinishId) => Pick<Part, 'number'> & Partial<Pick<Part, 'name' | 'finishOpen'>>;
  /** Its list of part numbers was not seen, so the trade number stands beside them. */
  showsTrade?: boolean;
  /** What its ratings rest on, where that is not its own text. */
  basis?: string;
  /** Where the table gives none. */
  bottomRadius?: (size: Size) => Figure;
  /** The least room between the thickest ring and a groove of the listed width, where that is not the standard's own. */
  leastSidePlay?: number;
  /** The groove width's ISO class. */
  widthClass?: string;
  /** Where the table of sizes stands. */
  tableClause: string;
  /** How much thicker than its tolerance allows a ring may be, by finish. */
  extraThickness: Partial<Record<FinishId, number>>;
}

export const FLAT_RING_LOCATION = { kind: 'flat', clause: 'Geometry, not from the standard' } as const;

export const takesUpEndPlay = (standard: Standard) => standard.location.kind !== 'flat';

/** A ring that is locked by its prongs need not grip its groove, and a turning part cannot lift it. */
export const isLocked = (standard: Standard) => standard.kind === 'prong';
