import { DEFAULTS, type Design } from '../catalogue/design.ts';
import { closestPart, FINISHES, partsOf } from '../catalogue/parts.ts';
import { diameterOf, sideOf } from '../catalogue/side.ts';
import type { Size } from '../catalogue/sizes.ts';
import { standards } from '../catalogue/standards/index.ts';
import { takesUpEndPlay, type Standard } from '../catalogue/standards/standard.ts';
import { neighbours, sizeFor } from '../checks/size.ts';
import { length, phrase, type Phrase } from '../figures/figures.ts';
import { assessRing, type RingResult } from './assess-ring.ts';
import { releasedMerits } from './released-order.ts';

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
  sizes.flatMap((size, index) => (index ? [joiner, length(size.diameter)] : [length(size.diameter)]));

function filteredOut(standard: Standard, design: Design): Phrase | undefined {
  if (design.sideFit && standard.mounting !== 'side') return ['Fits only over the shaft end.'];
  if (design.takeUp && !takesUpEndPlay(standard)) return ['A flat ring takes up no end play.'];
  return undefined;
}

export const finishWanted = (design: Pick<Design, 'finish' | 'part'>) =>
  design.part?.finish ?? design.finish ?? DEFAULTS.finish;

function offerFrom(standard: Standard, design: Design): Offer {
  const refuse = (reason: Phrase): Offer => ({ standard, reason });
  const filtered = filteredOut(standard, design);
  if (filtered) return refuse(filtered);

  const size = sizeFor(standard, diameterOf(design));
  const named = design.part?.standard === standard ? design.part : undefined;
  if (named && !(size && named.sizes.includes(size))) {
    return refuse(phrase`${named.number} is for a ${listSizes(named.sizes, ' or ')} shaft.`);
  }
  if (!size) {
    return refuse(
      phrase`No ring for this shaft. Nearest: ${listSizes(neighbours(standard.sizes, diameterOf(design)), ' and ')}.`,
    );
  }

  const part = closestPart(size, finishWanted(design));
  // Only a finish that was asked for by name rules a family out.
  if (design.finish && part.finish !== design.finish) {
    const alloys =
      partsOf(size).every(({ alloy }) => alloy === 'becu') && FINISHES[design.finish].material !== 'becu';
    return refuse([alloys ? 'This size is made in beryllium copper only.' : 'Not made in this finish.']);
  }
  return { standard, ring: assessRing(design, part, size) };
}

const RANK = { pass: 0, unrated: 1, fail: 2, absent: 3 };

function rank({ ring }: Offer): number {
  return RANK[ring ? (ring.verdict ?? (ring.nearSize ? 'unrated' : 'pass')) : 'absent'];
}

/** Compares lists of merits, the first that differs deciding. */
function byMerits(a: number[], b: number[]): number {
  const index = a.findIndex((merit, at) => merit !== b[at]);
  return (b[index] ?? 0) - (a[index] ?? 0);
}

/** `among` narrows the work, for a caller that wants only the chosen ring. */
export function evaluate(design: Design, among = standards): Assessment {
  const offers = among
    .map((standard) => offerFrom(standard, design))
    .map((offer) => ({ offer, merits: [-rank(offer), ...(offer.ring ? releasedMerits(offer.ring) : [])] }))
    .sort((a, b) => byMerits(a.merits, b.merits))
    .map(({ offer }) => offer);
  const family = design.part?.standard.id ?? design.family;
  const chosen = offers.reduce((best, offer) => (offer.standard.id === family ? offer : best));
  return { design, offers, chosen };
}

/** Why no ring is shown. With no family chosen, it names the nearest sizes of all that the filters allow. */
export function whyNoRing({ design, chosen }: Assessment): Phrase {
  const sizes = standards
    .filter((standard) => !filteredOut(standard, design))
    .flatMap((standard) => standard.sizes)
    .sort((a, b) => a.diameter - b.diameter);
  if (design.part ?? design.family) return chosen.reason ?? [];
  if (sizeFor({ sizes, side: sideOf(design) }, diameterOf(design)))
    return ['No ring for this shaft is made in the chosen finish.'];
  return phrase`No ring fits a ${length(diameterOf(design))} shaft. Nearest listed: ${listSizes(neighbours(sizes, diameterOf(design)), ' and ')}.`;
}
