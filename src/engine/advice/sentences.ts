import { CHECKS, type Check } from '../checks/check.ts';
import { length, phrase, type Phrase } from '../figures/figures.ts';
import { checkOf, type RingResult } from '../select/assess-ring.ts';

const subject = (check: Check) => CHECKS[check.id].subject;

export const capitalised = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

function failure({ checks, governing }: RingResult & { governing: Check }): Phrase {
  const { capacity, demand, note = [] } = governing;
  const others = checks.filter((check) => check.status === 'fail' && check !== governing);
  const also = others.length
    ? ` Also failing: ${others.map(({ id }) => CHECKS[id].title.toLowerCase()).join(', ')}.`
    : '';
  return capacity && demand
    ? phrase`${capitalised(subject(governing))} governs: the capacity is ${capacity}, short of the ${demand} needed.${also}`
    : phrase`${note}${also}`;
}

/** The verdict as a sentence, or the capacity where there is no verdict. */
export function verdictSentence(ring: RingResult): Phrase {
  const { verdict, governing, allowable, seat } = ring;
  if (governing && verdict === 'fail') return failure({ ...ring, governing });
  if (governing && verdict === 'unrated') {
    return phrase`${CHECKS[governing.id].title} is not rated. ${governing.note ?? []}`;
  }
  if (!verdict && ring.nearSize) {
    return phrase`A near size, so unrated: the ring is for a ${length(seat.size.diameter)} ${seat.side.id}, and yours leaves a groove ${seat.d} deep.`;
  }
  const holds = allowable ? phrase`Holds ${allowable.capacity}` : ['Thrust is not rated'];
  const together = checkOf(ring, 'combined')?.note;
  if (together) return phrase`${holds} alone. ${together}`;
  if (governing?.margin && governing !== allowable) {
    return phrase`${holds}; ${subject(governing)} governs, with a margin of ${governing.margin}.`;
  }
  const sentence = allowable ? phrase`${holds}; ${subject(allowable)} governs.` : phrase`${holds}.`;
  if (governing) return sentence;
  return phrase`${sentence} ${verdict ? 'There is no load, so only the fit is checked.' : 'Enter a load for a verdict.'}`;
}

/** A few words for a family's card. */
export function shortReason({ verdict, governing, nearSize, allowable }: RingResult): Phrase {
  if (verdict === 'fail' && governing)
    return [`${nearSize ? 'Near size; fails' : 'Fails'} on ${subject(governing)}`];
  if (nearSize) return ['Near size, unrated'];
  if (verdict === 'unrated' && governing) return [`${CHECKS[governing.id].title} unrated`];
  return allowable ? phrase`Holds ${allowable.capacity}` : ['Thrust is not rated'];
}

export const TRANSCRIPTION_NOTICE =
  'The tables were transcribed by a model from scans and public copies. No person has checked them against the printed standards.';
