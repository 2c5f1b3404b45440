import { inferencesOf, type Figure, type Inference } from '../figures/figures.ts';
import type { Size } from '../catalogue/sizes.ts';

/** The sheets rate carbon and corrosion-resistant steel alike. */
export type Alloy = 'steel' | 'becu';

export interface Clause {
  clause: string;
  /** Present where the rule is not the sheet's own. */
  inferred?: readonly Inference[];
}

/** A thrust formula's constants: multiplier × π × … / (divisor × F). */
export interface ThrustRule extends Clause {
  multiplier: number;
  divisor: number;
  safetyFactor: number;
}

/** The neutral diameter is D + `neutralShare` × E. */
export type BendingRule = Clause & { section: 'E' | 'E1'; neutralShare: number };

/** A load that the ring's own shape makes harmless, and why. */
export type Exemption = Clause & { exempt: string };

/** The constants that a military sheet puts into the formulas that the series shares. */
export interface SheetRules {
  shearStrength: (size: Size, alloy: Alloy) => Figure;
  ringThrust: ThrustRule;
  /** `diameter` is the one that the bearing area is taken at: the seat's or the groove's. */
  grooveThrust: ThrustRule & { diameter: 'S' | 'G' };
  leastShaft?: Clause;
  rotation?: BendingRule | Exemption;
  impact?: Clause;
  vibration?: Clause & { ring: number; groove: number };
  speed?: Clause | Exemption;
  /** What a corner up to the listed maximum does to ring thrust. */
  corner: Clause & { effect: 'derates' | 'none' | 'unlisted' };
  edgeMargin: Clause & { depths: number };
}

/** Passes a rule's dagger on to its result. */
export const withInference = <T extends Figure>({ inferred }: Pick<Clause, 'inferred'>, result: T): T =>
  inferred ? { ...result, inferred: inferencesOf([result, { inferred }]) } : result;
