import { DEFAULTS, type Design } from '../design/design.ts';
import { FINISHES } from '../catalogue/finishes.ts';
import { closestPart, partsOf, type Part } from '../standards/parts.ts';
import { diameterOf, sideOf } from '../catalogue/side.ts';
import type { Size } from '../catalogue/sizes.ts';
import { standardsOf } from '../standards/index.ts';
import { takesUpEndPlay, type Standard } from '../standards/standard.ts';
import type { FinishId } from '../catalogue/table-types.ts';
import { whyNotBowed } from '../design/stack.ts';
import { rulesOf } from '../design/versions.ts';
import { reasonForCres } from '../checks/environment.ts';
import { listedFor, neighbours, sizesFor } from '../checks/size.ts';
import { phrase, type Phrase } from '../figures/figures.ts';
import { assessRing, type RingResult } from './assess-ring.ts';
import { rankOf } from './ranking.ts';

/** A family's answer to a design: a checked ring, or the reason that it offers none. */
export type Offer = {
  standard: Standard;
  /** Its ring fits, but is not one that the first choice is made from. */
  alternative?: boolean;
} & ({ ring: RingResult; reason?: undefined } | { ring?: undefined; reason: Phrase });

export const listSizes = (sizes: readonly Size[], joiner: string): Phrase =>
  sizes.reduce<Phrase>(
    (list, size, index) => (index ? phrase`${list}${joiner}${listedFor(size)}` : listedFor(size)),
    [],
  );

/** The families that a design chooses among. */
export const familiesFor = (design: Design) =>
  standardsOf(rulesOf(design)).filter(({ side }) => side === sideOf(design));

export function filteredOut(standard: Standard, design: Design): Phrase | undefined {
  if (design.sideFit && standard.mounting !== 'side')
    return [`Fits only ${standard.side.words.enters} the ${standard.side.words.end}.`];
  const reason = takesUpEndPlay(standard)
    ? whyNotBowed(design)
    : design.takeUp && !design.takeUpBy && 'A flat ring takes up no end play.';
  return reason ? [reason] : undefined;
}

const finishOf = (part?: Part) => (part?.finishOpen ? undefined : part?.finish);

export const finishWanted = (design: Design): FinishId =>
  finishOf(design.part) ??
  design.finish ??
  (rulesOf(design).choosesStainless && reasonForCres(design) ? 'cres' : DEFAULTS.finish);

/** Among a family's sizes, one that is rated for the diameter goes before one that is not, and then the best verdict. */
const isBetter = (ring: RingResult, best?: RingResult) =>
  !best || (Number(ring.unratedSize) - Number(best.unratedSize) || rankOf(ring) - rankOf(best)) < 0;

export function offerFrom(standard: Standard, design: Design): Offer {
  const refuse = (reason: Phrase): Offer => ({ standard, reason });
  const filtered = filteredOut(standard, design);
  if (filtered) return refuse(filtered);

  const { id: seat } = standard.side;
  const diameter = diameterOf(design);
  const fitting = sizesFor(standard, diameter, rulesOf(design).nearSize);
  const sizesOf = (part: Part) => fitting.filter((size) => part.sizes.includes(size));
  const named = design.part?.standard === standard ? design.part : undefined;
  if (named && !sizesOf(named).length) {
    return refuse(phrase`${named.name} is for a ${listSizes(named.sizes, ' or ')} ${seat}.`);
  }
  const shown = !design.part && design.shown && sizesOf(design.shown).length ? design.shown : undefined;
  const pinned = named ?? shown;
  const finish = (design.finish ? undefined : finishOf(shown)) ?? finishWanted(design);

  let best: RingResult | undefined;
  for (const size of pinned ? sizesOf(pinned) : fitting) {
    const part = closestPart(size, finish);
    // Only a finish that was asked for by name rules a family out.
    if (design.finish && part.finish !== design.finish) {
      if (best) continue;
      const alloys =
        partsOf(size).every(({ alloy }) => alloy === 'becu') && FINISHES[design.finish].material !== 'becu';
      return refuse([alloys ? 'This size is made in beryllium copper only.' : 'Not made in this finish.']);
    }
    const ring = assessRing(design, part, size);
    if (isBetter(ring, best)) best = ring;
    if (!rankOf(best)) break;
  }
  return best
    ? { standard, ring: best }
    : refuse(
        phrase`No ring for this ${seat}. Nearest: ${listSizes(neighbours(standard.sizes, diameter), ' and ')}.`,
      );
}
