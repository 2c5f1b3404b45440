import type { Figure, Limits } from '../../figures/figures.ts';
import type { RingTable, Size } from '../sizes.ts';

/** The sheets rate carbon and corrosion-resistant steel alike. */
export type Alloy = 'steel' | 'becu';

interface Clause {
  clause: string;
}

/** A thrust formula's constants: multiplier × π × … / (divisor × F). */
export interface ThrustRule extends Clause {
  multiplier: number;
  divisor: number;
  safetyFactor: number;
}

/** What a sheet says. A rule that it lacks is left out, and its check is then unrated. */
export interface Standard extends RingTable {
  /** The everyday name, as it reads inside a sentence. */
  name: string;
  shape: 'lugged' | 'e' | 'prong';
  mounting: 'end' | 'side';
  /** The free ring's outside size, as a caliper would find it. */
  outsideSize: (size: Size) => Limits | undefined;

  shearStrength: (size: Size, alloy: Alloy) => Figure;
  ringThrust: ThrustRule;
  /** `diameter` is the one that the bearing area is taken at: the shaft's or the groove's. */
  grooveThrust: ThrustRule & { diameter: 'S' | 'G' };
  leastShaft?: Clause;
  rotation?: Clause & ({ kind: 'locked' } | { kind: 'bending'; section: 'E' | 'E1'; neutralShare: number });
  impact?: Clause;
  vibration?: Clause & { ring: number; groove: number };
  /** `designerFactor`: the sheet tells the designer to apply a factor of safety to its limits. */
  speed?: Clause & { designerFactor: boolean };
  /** What a corner up to the listed maximum does to ring thrust. */
  corner: Clause & { effect: 'derates' | 'none' | 'unlisted' };
  edgeMargin: Clause & { depths: number };
  location: Clause & ({ kind: 'flat' } | { kind: 'window' } | { kind: 'take-up'; reserve: number });
  environment: Clause;
}

export const FLAT_RING_LOCATION = { kind: 'flat', clause: 'Geometry, not from the sheet' } as const;
