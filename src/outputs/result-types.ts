/**
 * The result format: what the JSON export holds and what the package's `assess` returns.
 * Numbers are unrounded, in inches, lbf, lb, psi, in·lbf, rpm, Hz, g and °F. Fields are only ever added.
 */

export interface ResultLimits {
  min: number;
  max: number;
}

export interface ResultStep {
  symbol: string;
  formula: string;
  /** The values put into the formula, by symbol. */
  values: Record<string, number>;
  result: number;
}

export interface ResultCheck {
  id: string;
  status: 'pass' | 'fail' | 'unrated' | 'idle';
  demand?: number;
  capacity?: number;
  margin?: number;
  worstCaseCapacity?: number;
  limits?: ResultLimits;
  /** Whether it rests on a figure that is not the standard's own. */
  inferred: boolean;
  /** Present where the rating is a deliberately low estimate: the reason for it. */
  estimate?: string;
  clause: string;
  working: ResultStep[];
  note?: string;
}

export interface ResultRing {
  /** As the `part` input takes it. */
  part: string;
  /** As people write it, such as `DIN 471 - 25 x 1.2`. */
  name: string;
  /** Where the military number is uncertain. */
  tradeNumber?: string;
  finish: string;
  side: 'shaft' | 'bore';
  /** The shaft or bore that the ring is listed for; the least, where it serves a range. */
  listedShaft: number;
  nearSize: boolean;
  /** Null when no demand was entered. */
  verdict: 'pass' | 'fail' | 'unrated' | null;
  /** False when no load was entered, so that a pass says only that the ring fits. */
  loaded: boolean;
  /** The verdict, or the allowable thrust, rests on an estimate. */
  estimated: boolean;
  sentence: string;
  /** The id of the check that decides the verdict. */
  governing?: string;
  allowableThrust?: number;
  checks: ResultCheck[];
  groove: {
    diameter: ResultLimits;
    width: ResultLimits;
    /** Present where no source gives the width. */
    widthWarning?: string;
    /** ISO tolerance classes, where the standard has them. */
    diameterClass?: string;
    widthClass?: string;
    depth: ResultLimits;
    /** Shoulder to outer groove wall; present when a stack leaves a window that can be machined. */
    location?: ResultLimits;
    bottomRadiusMax: number;
    /** Present where the shaft's fatigue rating relies on it. */
    bottomRadiusMin?: number;
    /** Absent where no source gives one. */
    runoutMax?: number;
    /** The standard's, or a shorter one that was entered and is rated. */
    edgeMarginMin: number;
  };
  /** How far the part can move; present with `groove.location`. */
  endPlay?: ResultLimits;
  /** What each tolerance adds to the range of the gap, the largest first. */
  endPlayShares?: { name: string; amount: number }[];
  /** With two rings: of the pin or the housing, over both edge margins. */
  leastLength?: number;
  /** `gap` is measured with no shim in. The table is empty where it would have over 30 rows. */
  shims?: { step: number; gap: ResultLimits; thickest: number; table: { gap: ResultLimits; shim: number }[] };
  spring?: { height: ResultLimits; preload: ResultLimits };
  /** How far a flat lugged ring dishes under the axial load. It adds to the end play. */
  dishing?: number;
  /** What the rating relies on beside the groove, such as a support washer. */
  conditions: Record<string, string>;
  /** Outside the standards. The shares run from 0 to 1. */
  shaftLeft: { area: number; torsion: number; wall?: number };
  callout: string;
  specification: Record<string, string>;
  cautions: string[];
  notes: string[];
  inferred: { subject: string; rule: string }[];
  sources: string[];
}

export interface ResultFamily {
  standard: string;
  name: string;
  ring?: ResultRing;
  /** Its ring fits, but is of the other system, or is otherwise no first choice. */
  alternative?: boolean;
  /** Why the family offers no ring. */
  reason?: string;
}

export interface Result {
  format: 'ringseat-result';
  version: 1;
  appVersion: string;
  /** The unit of every number in the result, by what it measures. `inputs.units` is only that of the sentences. */
  numberUnits: Record<string, string>;
  /** The permalink's fragment. */
  link: string;
  /** As the link spells them. */
  inputs: Record<string, string>;
  /** The one that the first choice is made in. */
  system: 'inch' | 'metric';
  /** The ring that was asked for, or else the best; null if none is offered. */
  ring: ResultRing | null;
  /** Why `ring` is null. */
  reason?: string;
  remedies: string[];
  /** Best first. */
  families: ResultFamily[];
}

export interface PartLookup {
  /** `trade`: a trade number or a description, which fixes the size. `family`: more is needed to name one ring. */
  kind: 'active' | 'inactive' | 'trade' | 'family' | 'missing' | 'not-covered' | 'unreadable';
  /**
   * The part itself if active; otherwise its substitutes, its finishes, the candidates or the nearest parts.
   * `shafts` are in inches, and are bores for an internal ring.
   */
  parts: { number: string; standard: string; finish: string; shafts: number[] }[];
  /** Says why, for every kind but `active`. */
  message?: string;
  /** The name can be read more than one way, or contradicts itself. `parts` are the candidates. */
  question?: true;
  /** Those that a name with no size may belong to. */
  families?: string[];
  /** What the name says of the ring's material and finish. */
  finishWords?: string;
}

/** A pass needs a ring and a load. An incomplete groove has no diameter yet. */
export type GrooveStatus = 'fail' | 'no ring' | 'error' | 'incomplete' | 'unrated' | 'no load' | 'pass';

export interface JobResult {
  format: 'ringseat-job-result';
  version: 1;
  /** The worst status of its grooves. */
  verdict: GrooveStatus;
  /** The fragment of the job's link, or null where the job is too long for one. */
  link: string | null;
  grooves: {
    name: string;
    quantity: number | null;
    status: GrooveStatus;
    problems: string[];
    /** As `assess` gives it, or null where the inputs give none. */
    result: Result | null;
  }[];
}
