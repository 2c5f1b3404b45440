import type { Bearing } from '../catalogue/bearings.ts';
import type { Part } from '../standards/parts.ts';
import type { FinishId, Material, System } from '../catalogue/table-types.ts';
import type { Version } from './versions.ts';

export const RELIABILITIES = ['50', '90', '99', '99.9'] as const;
export type Reliability = (typeof RELIABILITIES)[number];

/** Everything a user can enter, validated, in inches, pounds, psi and °F. An absent input was not entered. */
export interface Design {
  /** The seat's diameter is one of these two, and that says which side the ring is on. */
  shaft?: number;
  housing?: number;
  /** The system of the unit that the diameter was typed in. */
  diameterUnit?: System;
  /** No diameter was entered, so it is the named ring's own. */
  diameterAssumed?: boolean;
  /** The ISO 286 class of the shaft or bore, in place of a tolerance. */
  fit?: string;
  /** How far below `shaft` the diameter may be. */
  shaftTol?: number;
  /** How far above `housing` it may be. */
  housingTol?: number;
  bore?: number;
  housingOd?: number;
  thrust?: number;
  yield?: number;
  material?: Material;
  brittle?: boolean;
  /** The typed yield strength is one that the material holds for years at the service temperature. */
  longTerm?: boolean;

  /** The newest, if absent. */
  version?: Version;
  system?: System;
  estimates?: boolean;
  /** The ring displayed when the link was made. Unlike `part`, it does not constrain the choice. */
  shown?: Part;
  prefer?: 'common' | 'margin';
  part?: Part;
  family?: string;
  finish?: FinishId;
  sideFit?: boolean;
  takeUp?: boolean;

  /** Its corner counts unless a radius or a chamfer is given. */
  bearing?: Bearing;
  /** The thickness of a support washer between the part and the ring. */
  washer?: number;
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

  /** At the groove. The torque is the steady part, and the shaft turns under the moment. */
  torque?: number;
  torqueAmplitude?: number;
  moment?: number;
  ultimate?: number;
  shaftFactor?: number;
  /** In per cent. */
  reliability?: Reliability;
  /** The least radius at the groove's bottom. */
  radiusMin?: number;

  widthMin?: number;
  widthMax?: number;
  machiningTol?: number;
  endPlay?: number;
  edge?: number;
  /** The clear diameter around a shaft; in a bore, the diameter that the ring must pass over. */
  room?: number;

  service?: 'food' | 'fuel';
  temp?: number;

  ringFactor?: number;
  grooveFactor?: number;
  speedFactor?: number;
}

// Links rely on these defaults: one that changes moves to the table of versions.
export const DEFAULTS = {
  yield: 45_000,
  finish: 'phosphate',
  speedFactor: 1,
  shaftFactor: 1.5,
  reliability: '99',
} as const;
