import { length, limitsAround, type Limits } from '../figures/figures.ts';
import type { Alloy } from './ratings/sheet-rules.ts';
import { cell, covers, type Size } from './sizes.ts';
import { standards } from './standards/index.ts';
import type { Standard } from './standards/standard.ts';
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
};

export interface Part {
  /** As a link spells it. */
  number: string;
  /** As people write it. */
  name: string;
  standard: Standard;
  finish: FinishId;
  finishName: string;
  alloy: Alloy;
  /** The shafts or bores that this ring serves, each with its own groove. */
  sizes: [Size, ...Size[]];
}

export const partsByNumber = new Map<string, Part>();
const partsBySize = new Map<Size, Part[]>();

for (const standard of standards) {
  for (const size of standard.sizes) {
    const made = standard.finishes.filter((entry) => covers(entry, size));
    const parts = made.map(({ id, name }) => {
      const finish = FINISHES[id];
      const { number, name: written = number } = standard.nameOf(size, id);
      const shared = partsByNumber.get(number);
      shared?.sizes.push(size);
      const part: Part = shared ?? {
        number,
        name: written,
        standard,
        finish: id,
        finishName: name ?? finish.name,
        alloy: finish.material === 'becu' ? 'becu' : 'steel',
        sizes: [size],
      };
      partsByNumber.set(number, part);
      return part;
    });
    partsBySize.set(size, parts);
  }
}

/** Every finish that a size is made in. */
export const partsOf = (size: Size): readonly Part[] => partsBySize.get(size) ?? [];

export const partIn = (size: Size, finish: FinishId) => partsOf(size).find((part) => part.finish === finish);

/** The finish wanted if the size is made in it, else the same alloy, else whatever it is made in. */
export function closestPart(size: Size, wanted: FinishId): Part {
  const parts = partsOf(size);
  const part =
    partIn(size, wanted) ??
    parts.find(({ finish }) => FINISHES[finish].material === FINISHES[wanted].material) ??
    parts[0];
  if (!part) throw new Error(`Size ${size.diameter} has no finish.`);
  return part;
}

export function thicknessLimits(part: Part): Limits {
  const tolerance = cell(part.sizes[0], 'thickness_tol');
  const extra = part.standard.extraThickness[part.finish] ?? 0;
  const plus = length(tolerance.value + extra, 'value', [tolerance]);
  return limitsAround(cell(part.sizes[0], 'thickness'), plus, tolerance);
}
