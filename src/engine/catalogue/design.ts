import type { Part } from './parts.ts';
import type { FinishId, Material } from './table-types.ts';

/** Everything a user can enter, validated, in inches, pounds, psi and °F. An absent input was not entered. */
export interface Design {
  shaft: number;
  /** How far below `shaft` the diameter may be. */
  shaftTol?: number;
  bore?: number;
  thrust?: number;
  yield?: number;
  material?: Material;
  brittle?: boolean;

  part?: Part;
  family?: string;
  finish?: FinishId;
  sideFit?: boolean;
  takeUp?: boolean;

  radius?: number;
  chamfer?: number;
  play?: number;
  friction?: number;

  rpm?: number;
  impact?: number;
  weight?: number;
  /** In multiples of g. */
  accel?: number;
  amplitude?: number;
  frequency?: number;

  widthMin?: number;
  widthMax?: number;
  machiningTol?: number;
  endPlay?: number;
  edge?: number;
  room?: number;

  service?: 'food' | 'fuel';
  temp?: number;

  ringFactor?: number;
  grooveFactor?: number;
  speedFactor?: number;
}

// Links rely on these defaults: changing one needs a new link version.
export const DEFAULTS = { yield: 45_000, finish: 'phosphate', machiningTol: 0.003, speedFactor: 1 } as const;
