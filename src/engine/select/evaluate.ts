import { DEFAULTS, type Design } from '../catalogue/design.ts';
import { FINISHES } from '../catalogue/finishes.ts';
import { closestPart, partsOf, type Part } from '../catalogue/parts.ts';
import { diameterOf, sideOf } from '../catalogue/side.ts';
import type { Size } from '../catalogue/sizes.ts';
import { firstStandards, standards } from '../catalogue/standards/index.ts';
import { takesUpEndPlay, type Standard } from '../catalogue/standards/standard.ts';
import type { FinishId } from '../catalogue/table-types.ts';
import { reasonForCres } from '../checks/environment.ts';
import { listedFor, neighbours, sizesFor } from '../checks/size.ts';
import { length, phrase, type Phrase } from '../figures/figures.ts';
import { assessRing, type RingResult } from './assess-ring.ts';
import { byMerits, meritsOf, rankOf, systemOf, isUnbeaten } from './ranking.ts';

/** A family's answer to a design: a checked ring, or the reason that it offers none. */
export type Offer = { standard: Standard } & (
  { ring: RingResult; reason?: undefined } | { ring?: undefined; reason: Phrase }
);

export interface Assessment {
  design: Design;
  /** Every family, best first. */
  offers: Offer[];
  /** The family that the user chose, or else the best. */
  chosen: Offer;
}

const listSizes = (sizes: readonly Size[], joiner: string): Phrase =>
  sizes.reduce<Phrase>(
    (list, size, index) => (index ? phrase`${list}${joiner}${listedFor(size)}` : listedFor(size)),
    [],
  );

function filteredOut(standard: Standard, design: Design): Phrase | undefined {
  if (design.sideFit && standard.mounting !== 'side')
    return [`Fits only ${standard.side.words.enters} the ${standard.side.words.end}.`];
  if (design.takeUp && !takesUpEndPlay(standard)) return ['A flat ring takes up no end play.'];
  return undefined;
}

const finishOf = (part?: Part) => (part?.finishOpen ? undefined : part?.finish);

export const finishWanted = (design: Design): FinishId =>
  finishOf(design.part) ??
  design.finish ??
  (!design.released && reasonForCres(design) ? 'cres' : DEFAULTS.finish);

function offerFrom(standard: Standard, design: Design): Offer {
  const refuse = (reason: Phrase): Offer => ({ standard, reason });
  const filtered = filteredOut(standard, design);
  if (filtered) return refuse(filtered);

  const { id: seat } = standard.side;
  const diameter = diameterOf(design);
  const fitting = sizesFor(standard, diameter);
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
      const alloys =
        partsOf(size).every(({ alloy }) => alloy === 'becu') && FINISHES[design.finish].material !== 'becu';
      return refuse([alloys ? 'This size is made in beryllium copper only.' : 'Not made in this finish.']);
    }
    const ring = assessRing(design, part, size);
    if (rankOf(ring) < rankOf(best)) best = ring;
    if (!rankOf(best)) break;
  }
  return best
    ? { standard, ring: best }
    : refuse(
        phrase`No ring for this ${seat}. Nearest: ${listSizes(neighbours(standard.sizes, diameter), ' and ')}.`,
      );
}

/** The families that a design chooses among. */
function familiesFor(design: Design): readonly Standard[] {
  const side = sideOf(design);
  return design.released ? firstStandards : standards.filter((standard) => standard.side === side);
}

/** `among` narrows the work, for a caller that wants only the chosen ring. */
export function evaluate(design: Design, among = familiesFor(design)): Assessment {
  const offers = among
    .map((standard) => offerFrom(standard, design))
    .map((offer) => ({ offer, merits: meritsOf(offer.ring) }))
    .sort((a, b) => byMerits(a.merits, b.merits))
    .map(({ offer }) => offer);
  const family = design.part?.standard.id ?? design.family;
  const isChosen = ({ standard, ring }: Offer) =>
    family ? standard.id === family : ring && design.shown?.sizes.includes(ring.seat.size);
  const chosen = offers.reduce((best, offer) => (isChosen(offer) ? offer : best));
  return { design, offers, chosen };
}

/** For a caller that wants only the chosen ring: a named family, or an ordinary ring that holds, settles it. */
export function evaluateChosen(design: Design): Assessment {
  if (design.part) return evaluate(design, [design.part.standard]);
  if (design.released || design.prefer === 'margin' || (design.family ?? design.shown))
    return evaluate(design);
  const system = systemOf(diameterOf(design));
  const ordinary = evaluate(
    design,
    familiesFor(design).filter((standard) => standard.kind === 'plain' && standard.system === system),
  );
  return isUnbeaten(ordinary.chosen.ring) ? ordinary : evaluate(design);
}

/** Why no ring is shown. With no family chosen, it names the nearest sizes of all that the filters allow. */
export function whyNoRing({ design, chosen }: Assessment): Phrase {
  if (design.part ?? design.family) return chosen.reason ?? [];
  const { id: seat } = sideOf(design);
  const diameter = diameterOf(design);
  const allowed = familiesFor(design).filter((standard) => !filteredOut(standard, design));
  if (!allowed.length)
    return [
      `No ring for a ${seat} ${design.sideFit ? 'fits from the side' : 'in these tables takes up end play'}.`,
    ];
  if (allowed.some((standard) => sizesFor(standard, diameter).length)) {
    return [`No ring for this ${seat} is made in the chosen finish.`];
  }
  const sizes = allowed.flatMap((standard) => standard.sizes).sort((a, b) => a.diameter - b.diameter);
  return phrase`No ring fits a ${length(diameter)} ${seat}. Nearest listed: ${listSizes(neighbours(sizes, diameter), ' and ')}.`;
}
