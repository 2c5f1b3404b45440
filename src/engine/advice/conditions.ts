import { hasSizedWasher, washerDiameter } from '../ratings/support-washer.ts';
import { furthestWasher } from '../checks/bearing-clearance.ts';
import { ratesRingMaterial } from '../checks/load-ratings.ts';
import { length, phrase, type Phrase } from '../figures/figures.ts';
import type { RingResult } from '../select/assess-ring.ts';

/** Something beside the groove that a rating relies on, so that the drawing must demand it. */
export interface Condition {
  label: string;
  /** Short enough that each fits one line of a drawing's notes. */
  terms: Phrase[];
}

function washer({ seat, corner }: RingResult): Condition | undefined {
  const { design, side } = seat;
  if (!design.washer) return undefined;
  const thick = phrase`${length(design.washer)} thick`;
  if (!hasSizedWasher(seat, corner)) return { label: 'Washer', terms: [thick] };
  const diameter = washerDiameter(seat, corner);
  const reach = side.inward < 0 ? phrase`outside Ø${diameter} min` : phrase`inside Ø${diameter} max`;
  const limit = furthestWasher(seat, corner);
  const clears = limit ? [phrase`Ø${limit} ${side.shallow} to clear the ${side.words.otherRace}`] : [];
  // The washer's own radial play would act on the ring as a corner does.
  const fit = [`close fit ${side.words.on} the ${side.id}`];
  return {
    label: 'Support washer',
    terms: [phrase`${thick}, ${reach}`, ['hardened spring steel, square edges'], fit, ...clears],
  };
}

function ringMaterial({ seat }: RingResult): Condition | undefined {
  if (ratesRingMaterial(seat)) return undefined;
  return seat.part.finish === 'austenitic'
    ? {
        label: 'Ring',
        terms: [['300-series stainless, spring temper'], ['must be tight in its groove after fitting']],
      }
    : { label: 'Ring', terms: [['hardened stainless, not A2 or A4']] };
}

/** L is right only with these in place. */
function takeUp({ location }: RingResult): Condition | undefined {
  const { shims, spring } = location ?? {};
  if (shims)
    return {
      label: 'Shim',
      terms: [phrase`at the shoulder, for end play ${shims.endPlay.min} to ${shims.endPlay.max}`],
    };
  return (
    spring && { label: 'Wave spring', terms: [phrase`at the shoulder, working height ${spring.working}`] }
  );
}

export const conditionsOf = (ring: RingResult): Condition[] =>
  [washer(ring), ringMaterial(ring), takeUp(ring)].filter((condition) => condition !== undefined);

export const inOneLine = ({ terms }: Condition): Phrase =>
  terms.flatMap((term, index) => (index ? [', ', ...term] : term));
