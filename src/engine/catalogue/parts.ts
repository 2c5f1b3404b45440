import { length, limitsAround, type Limits } from '../figures/figures.ts';
import { cell, covers, type Size } from './sizes.ts';
import { standards } from './standards/index.ts';
import type { Alloy, Standard } from './standards/standard.ts';
import type { FinishId, RingMaterial } from './table-types.ts';

interface Finish {
  digit: string;
  suffix?: string;
  name: string;
  material: RingMaterial;
  /** CRES and plated rings may be thicker than the table's tolerance allows. */
  thicker: boolean;
  cadmium?: boolean;
}

export const FINISHES: Record<FinishId, Finish> = {
  cadmium: {
    digit: '1',
    name: 'Cadmium-plated carbon steel',
    material: 'carbon',
    thicker: true,
    cadmium: true,
  },
  zinc: { digit: '2', name: 'Zinc-coated carbon steel', material: 'carbon', thicker: true },
  phosphate: { digit: '3', name: 'Phosphated carbon steel', material: 'carbon', thicker: false },
  cres: { digit: '4', name: 'Stainless steel (CRES)', material: 'cres', thicker: true },
  becu: { digit: '5', name: 'Beryllium copper', material: 'becu', thicker: false },
  'becu-cadmium': {
    digit: '5',
    suffix: '-1',
    name: 'Cadmium-plated beryllium copper',
    material: 'becu',
    thicker: true,
    cadmium: true,
  },
};

/** Table I, note 1 of the sheets. */
const EXTRA_THICKNESS = 0.002;

export interface Part {
  number: string;
  standard: Standard;
  finish: FinishId;
  finishName: string;

  alloy: Alloy;
  /** The shafts that this ring serves, each with its own groove. */
  sizes: [Size, ...Size[]];
}

export const partsByNumber = new Map<string, Part>();
const partsBySize = new Map<Size, Part[]>();

for (const standard of standards) {
  for (const size of standard.sizes) {
    const made = standard.finishes.filter((entry) => covers(entry, size));
    const parts = made.map(({ id, name }) => {
      const finish = FINISHES[id];
      const number = `${standard.id}-${finish.digit}${size.code}${finish.suffix ?? ''}`;
      const shared = partsByNumber.get(number);
      shared?.sizes.push(size);
      const part: Part = shared ?? {
        number,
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
  if (!part) throw new Error(`Size ${size.shaft} has no finish.`);
  return part;
}

export function thicknessLimits(part: Part): Limits {
  const tolerance = cell(part.sizes[0], 'thickness_tol');
  const extra = FINISHES[part.finish].thicker ? EXTRA_THICKNESS : 0;
  const plus = length(tolerance.value + extra, 'value', [tolerance]);
  return limitsAround(cell(part.sizes[0], 'thickness'), plus, tolerance);
}
