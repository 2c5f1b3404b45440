import type { System } from '../catalogue/table-types.ts';
import type { ValueOf } from './declaration.ts';
import type { DESIGN_INPUTS, DesignKey } from './inputs.ts';
import type { Version } from './versions.ts';

/** Everything a user can enter, validated, in inches, pounds, psi and °F. An absent input was not entered. */
export type DesignValues = { [K in DesignKey]?: ValueOf<(typeof DESIGN_INPUTS)[K]> };

/** It has one of `shaft` and `housing`, and that says which side the ring is on. */
export interface Design extends DesignValues {
  /** The newest, if absent. */
  version?: Version;
  /** The system of the unit that the diameter was typed in. */
  diameterUnit?: System;
  /** No diameter was entered, so it is the named ring's own. */
  diameterAssumed?: boolean;
}

/** In per cent. */
export type Reliability = NonNullable<Design['reliability']>;

// Links rely on these defaults: one that changes moves to the table of versions.
export const DEFAULTS = {
  yield: 45_000,
  finish: 'phosphate',
  speedFactor: 1,
  shaftFactor: 1.5,
  reliability: '99',
} as const;

export const hasThrust = ({ thrust, pressure, takeUpBy }: Design) =>
  Boolean(thrust || pressure || takeUpBy === 'spring');
