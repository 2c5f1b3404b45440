/** The shape of `data/` once the build has validated it. */

export type Grade = 'sheet' | 'published' | 'inferred';
export type RingMaterial = 'carbon' | 'cres' | 'becu';
export type FinishId = 'cadmium' | 'zinc' | 'phosphate' | 'cres' | 'becu' | 'becu-cadmium';

export interface Provenance {
  grade: Grade;
  /** An id in the sources table; empty for an inferred figure. */
  source: string;
  rule: string;
  /** A few words that must stand beside the figure wherever it goes. */
  warning?: string;
}

/** An inclusive range of listed shaft sizes. */
export interface SizeRange {
  from: number;
  to: number;
}

export interface Column {
  id: string;
  label: string;
  kind: 'length' | 'force';
}

/** What the calculation needs of a standard. */
export interface Table {
  id: string;
  tradeSeries: string[];
  finishes: (SizeRange & { id: FinishId; name?: string })[];
  inactive: (SizeRange & { replacedBy: FinishId[] })[];
  codes: string[];
  /** By column, which compresses best. `values` and `origins` follow `codes`; an origin indexes `provenance`. */
  columns: { id: string; values: (number | null)[]; origins: number[] }[];
  provenance: Provenance[];
  speeds: { shaft: number; steel: number; becu?: number }[];
}

/** What a standard says that is only shown. */
export interface Description {
  classification: string;
  procurement: string;
  materials: Partial<Record<RingMaterial, string>>;
  finishSpecifications: Partial<Record<FinishId, string>>;
  hardness: (SizeRange & { material: RingMaterial; hardness: string; grade: Grade; rule: string })[];
  usage: string[];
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
  /** In psi, of the weakest band. A brittle material has none. */
  yield?: number;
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
  rule?: string;
}

export interface RingData {
  tables: Record<string, Table>;
  columns: Record<string, Column>;
  materials: Material[];
  heat: Record<string, HeatCurve>;
}
