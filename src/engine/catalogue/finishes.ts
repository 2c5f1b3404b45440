import type { FinishId, RingMaterial } from './table-types.ts';

interface Finish {
  name: string;
  material: RingMaterial;
  cadmium?: boolean;
}

export const FINISHES: Record<FinishId, Finish> = {
  cadmium: { name: 'Cadmium-plated carbon steel', material: 'carbon', cadmium: true },
  zinc: { name: 'Zinc-coated carbon steel', material: 'carbon' },
  phosphate: { name: 'Phosphated carbon steel', material: 'carbon' },
  cres: { name: 'Stainless steel (CRES)', material: 'cres' },
  becu: { name: 'Beryllium copper', material: 'becu' },
  'becu-cadmium': { name: 'Cadmium-plated beryllium copper', material: 'becu', cadmium: true },
  austenitic: { name: 'Soft stainless (304, 316, A2, A4)', material: 'austenitic' },
};

export const isStainless = (finish: FinishId) => ['cres', 'austenitic'].includes(FINISHES[finish].material);
