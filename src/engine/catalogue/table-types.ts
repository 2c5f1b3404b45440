/** The shape of `data/` once the build has validated it. */

export type Grade = 'sheet' | 'published' | 'inferred';
export type RingMaterial = 'carbon' | 'cres' | 'becu' | 'austenitic';
export type FinishId = 'cadmium' | 'zinc' | 'phosphate' | 'cres' | 'becu' | 'becu-cadmium' | 'austenitic';
/** A table's or a design's units: inches and lbf, or millimetres and newtons. */
export type System = 'in' | 'mm';

export interface Provenance {
  grade: Grade;
  /** Ids in the sources table; none for an inferred figure. */
  sources: string[];
  rule: string;
}

/** An inclusive range of sizes, as the table names them. */
export interface SizeRange {
  from: number;
  to: number;
}

export interface Column {
  id: string;
  label: string;
  kind: 'length' | 'force' | 'speed';
}

/** What the calculation needs of a standard. */
export interface Table {
  id: string;
  tradeSeries: string[];
  finishes: (SizeRange & { id: FinishId; name?: string })[];
  inactive: (SizeRange & { replacedBy: FinishId[] })[];
  /** The table's own units: inches and lbf, or millimetres and kN. */
  system: System;
  /** By row, where the standard has them: the size's code in a part number, and the groove diameter's ISO class. */
  codes?: string[];
  classes?: string[];
  /** By column, which compresses best; the first names the size. An inference counts from 1, and 0 is none. */
  columns: { id: string; values: (number | null)[]; inferences?: number[] }[];
  inferences: { rule: string; warning?: string }[];
  speeds: { shaft: number; steel: number; becu?: number }[];
}

/** What a standard says that is only shown. */
export interface Description {
  classification?: string;
  procurement?: string;
  materials: Partial<Record<RingMaterial, string>>;
  finishSpecifications: Partial<Record<FinishId, string>>;
  hardness: (SizeRange & { material: RingMaterial; hardness: string; grade: Grade; rule: string })[];
  usage: string[];
  provenance: Provenance[];
  /** By column and row, an index into `provenance`. */
  origins: Record<string, number[]>;
}

export interface RingDescriptions {
  standards: Record<string, Description>;
  sources: Record<string, string>;
}

/** What the groove is cut in. */
export interface Material {
  id: string;
  name: string;
  /** A key of `RingData.heat`. */
  class: string;
  brittle?: boolean;
  /** In psi, of the weakest band. Grey iron has no yield strength, and no source gives every ultimate one. */
  yield?: number;
  ultimate?: number;
  basis: string;
  /** The largest bar, in mm, that the strengths are given for. */
  largest?: number;
  /** Strengths in MPa by bar diameter in mm, smallest first. */
  bands?: { upTo: number; yield: number; ultimate: number }[];
  aliases: string[];
}

/** How a class of material loses strength, in °F. `rule` is present if the curve is inferred. */
export interface HeatCurve {
  fullTo: number;
  reduced?: { to: number; share: number };
  /** The fall to `reduced` counts only as an estimate. */
  estimate?: boolean;
  rule?: string;
}

export interface RingData {
  tables: Record<string, Table>;
  columns: Record<string, Column>;
  materials: Material[];
  heat: Record<string, HeatCurve>;
  bearings: BearingRow[];
  /** ISO 286, by class, smallest size first: up to this many mm, the upper and lower deviations in µm. */
  fits: Record<string, [upTo: number, upper: number, lower: number][]>;
}

/** A deep-groove ball bearing, in mm. */
export interface BearingRow {
  names: string[];
  bore: number;
  outside: number;
  width: number;
  widthSealed: number;
  widthMinus: number;
  /** The catalogue's least corner, and the largest radial one that ISO 582 allows. */
  leastCorner?: number;
  corner?: number;
  cornerInferred?: boolean;
}
