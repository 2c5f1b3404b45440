/** The shape of `data/` once the build has validated it. */

export type Grade = 'sheet' | 'published' | 'inferred';
export type RingMaterial = 'carbon' | 'cres' | 'becu';
export type FinishId = 'cadmium' | 'zinc' | 'phosphate' | 'cres' | 'becu' | 'becu-cadmium';

export interface Provenance {
  grade: Grade;
  /** An id in the sources table; empty for an inferred figure. */
  source: string;
  rule: string;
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

export interface Sheet {
  id: string;
  classification: string;
  procurement: string;
  tradeSeries: string[];
  materials: Record<RingMaterial, string>;
  finishes: (SizeRange & { id: FinishId; name?: string; specification: string })[];
  inactive: (SizeRange & { replacedBy: FinishId[] })[];
  usage: string[];
}

export interface Table extends Sheet {
  columns: string[];
  /** `values` and `origins` follow `columns`; an origin is an index into `provenance`. */
  rows: { code: string; values: (number | null)[]; origins: number[] }[];
  provenance: Provenance[];
  speeds: { shaft: number; steel: number; becu: number }[];
  hardness: (SizeRange & { material: RingMaterial; hardness: string; grade: Grade; rule: string })[];
}

export interface ShaftMaterial {
  id: string;
  name: string;
  yield: number;
  basis: string;
}

export interface RingData {
  tables: Record<string, Table>;
  columns: Record<string, Column>;
  sources: Record<string, string>;
  shaftMaterials: ShaftMaterial[];
}
