import { memoize } from '../../helpers/memoize.ts';
import { DEFAULTS } from '../design/design.ts';
import { FINISHES } from '../catalogue/finishes.ts';
import type { Alloy } from '../ratings/sheet-rules.ts';
import { covers, type Size } from '../catalogue/sizes.ts';
import { standards } from './index.ts';
import type { Standard } from './standard.ts';
import type { FinishId } from '../catalogue/table-types.ts';

export interface Part {
  /** As a link spells it. */
  number: string;
  /** As people write it. */
  name: string;
  standard: Standard;
  finish: FinishId;
  finishName: string;
  /** The number names no finish, so the design's own applies. */
  finishOpen: boolean;
  alloy: Alloy;
  /** The shafts or bores that this ring serves, each with its own groove. */
  sizes: [Size, ...Size[]];
}

/** A number that names no finish leads to the first that is listed. */
export const partsByNumber = new Map<string, Part>();
const partsBySize = new Map<Size, Part[]>();

for (const standard of standards) {
  const made = new Map<string, Part>();
  for (const size of standard.sizes) {
    const parts = standard.finishes
      .filter((entry) => covers(entry, size))
      .map(({ id: finish, name: finishName = FINISHES[finish].name }) => {
        const { number, name = number, finishOpen = false } = standard.nameOf(size, finish);
        const shared = made.get(number + finish);
        shared?.sizes.push(size);
        const part: Part = shared ?? {
          number,
          name,
          standard,
          finish,
          finishName,
          finishOpen: finishOpen,
          alloy: FINISHES[finish].material === 'becu' ? 'becu' : 'steel',
          sizes: [size],
        };
        made.set(number + finish, part);
        if (!partsByNumber.has(number)) partsByNumber.set(number, part);
        return part;
      });
    partsBySize.set(size, parts);
  }
}

/** Every finish that a size's standard lists. */
export const partsOf = (size: Size): readonly Part[] => partsBySize.get(size) ?? [];

const inSoftStainless = memoize((hardened: Part): Part => {
  const number = hardened.finishOpen ? hardened.number : tradeNumber(hardened);
  return {
    ...hardened,
    number,
    name: hardened.finishOpen ? hardened.name : number,
    finish: 'austenitic',
    finishName: FINISHES.austenitic.name,
    finishOpen: true,
  };
});

/** No standard lists soft stainless, but makers sell their plain rings and E-rings in it, under the trade number. */
export function partIn(size: Size, finish: FinishId): Part | undefined {
  if (finish !== 'austenitic') return partsOf(size).find((part) => part.finish === finish);
  const hardened = partIn(size, 'cres');
  return hardened && ['plain', 'e'].includes(hardened.standard.kind) ? inSoftStainless(hardened) : undefined;
}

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

export const tradeNumber = ({ standard, sizes }: Part) =>
  `${standard.tradeSeries[0]}-${Number(sizes[0].code)}`;

const unfinished = new Map<Part, Part>();

/** The same ring with its finish left open, as a trade number or a description names it. */
export function withoutFinish({ sizes }: Part): Part {
  const part = closestPart(sizes[0], DEFAULTS.finish);
  if (part.finishOpen) return part;
  const number = tradeNumber(part);
  const open = unfinished.get(part) ?? { ...part, number, name: number, finishOpen: true };
  unfinished.set(part, open);
  return open;
}
