import type { Design } from '../design/design.ts';
import { diameterOf } from '../catalogue/side.ts';
import { rulesOf } from '../design/versions.ts';
import { phrase, type Phrase } from '../figures/figures.ts';
import { byFirstChoice, makesFirstChoice } from './first-choice.ts';
import { whyNoneLeads } from './no-ring.ts';
import { familiesFor, offerFrom, type Offer } from './offers.ts';
import { byMerits, comesInSteel, meritsOf, rankOf } from './ranking.ts';
import { systemOf, systemOfSize } from './system.ts';

export interface Assessment {
  design: Design;
  /** Every family, best first. */
  offers: Offer[];
  /** The family that the user chose, or else the best. It has no ring where only alternatives fit. */
  chosen: Offer;
}

function ranked(offers: Offer[], design: Design): Offer[] {
  if (makesFirstChoice(design)) return byFirstChoice(offers, design);
  return offers
    .map((offer) => ({ offer, merits: meritsOf(offer.ring) }))
    .sort((a, b) => byMerits(a.merits, b.merits))
    .map(({ offer }) => offer);
}

/** `among` narrows the work, for a caller that wants only the chosen ring. */
export function evaluate(design: Design, among = familiesFor(design)): Assessment {
  const offers = ranked(
    among.map((standard) => offerFrom(standard, design)),
    design,
  );
  const family = design.part?.standard.id ?? design.family;
  const asked = offers.find(({ standard, ring }) =>
    family ? standard.id === family : ring && design.shown?.sizes.includes(ring.seat.size),
  );
  const [best] = offers as [Offer];
  const chosen =
    asked ?? (best.alternative ? { standard: best.standard, reason: whyNoneLeads(design) } : best);
  return { design, offers, chosen };
}

/** For a caller that wants only the chosen ring: a named family, or an ordinary ring that holds, settles it. */
export function evaluateChosen(design: Design): Assessment {
  if (design.part) return evaluate(design, [design.part.standard]);
  if (rulesOf(design).order === 'margin' || design.prefer === 'margin' || (design.family ?? design.shown))
    return evaluate(design);
  const system = makesFirstChoice(design) ? systemOf(design) : systemOfSize(diameterOf(design));
  const ordinary = evaluate(
    design,
    familiesFor(design).filter((standard) => standard.kind === 'plain' && standard.system === system),
  );
  const { ring } = ordinary.chosen;
  const isUnbeaten = ring && !rankOf(ring) && !ring.nearSize && comesInSteel(ring.seat.size);
  return isUnbeaten ? ordinary : evaluate(design);
}

/** Why no ring is shown. */
export function whyNoRing({ design, chosen: { standard, reason = [] } }: Assessment): Phrase {
  if (design.part) return reason;
  if (!design.family) return whyNoneLeads(design);
  return phrase`The ${standard.name} family, ${standard.title}, is chosen. ${reason}`;
}
