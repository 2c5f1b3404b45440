import { capitalised, inWords, uncapitalised } from '../../helpers/words.ts';
import type { Seat } from '../design/seat.ts';
import { CHECKS, estimatesIn, type Check } from '../checks/check.ts';
import { loadsShaft } from '../checks/shaft/shaft-strength.ts';
import { listedFor, sizesFor } from '../checks/size.ts';
import { phrase, type Phrase } from '../figures/figures.ts';
import { checkOf, estimatesOf, type RingResult } from '../select/assess-ring.ts';
import { whyNoRing, type Assessment } from '../select/evaluate.ts';
import { makesFirstChoice } from '../select/first-choice.ts';
import { washerForOrdinaryRing } from './support-washer.ts';

const subject = (check: Check) => CHECKS[check.id].subject;

function failure({ checks, governing }: RingResult & { governing: Check }): Phrase {
  const { capacity, demand, note = [] } = governing;
  const others = checks.filter((check) => check.status === 'fail' && check !== governing);
  const also = others.length
    ? ` Also failing: ${others.map(({ id }) => CHECKS[id].title.toLowerCase()).join(', ')}.`
    : '';
  return capacity && demand
    ? phrase`${capitalised(subject(governing))} governs: the ${capacity.kind === 'number' ? 'factor of safety' : 'capacity'} is ${capacity}, short of the ${demand} needed.${also}`
    : phrase`${note}${also}`;
}

function outcome(ring: RingResult): Phrase {
  const { verdict, governing, allowable, seat } = ring;
  if (governing && verdict === 'fail') return failure({ ...ring, governing });
  if (governing && verdict === 'unrated') {
    const lead =
      governing.id === 'open-question' ? 'A question is open' : `${CHECKS[governing.id].title} is not rated`;
    return phrase`${lead}. ${governing.note ?? []}`;
  }
  if (!verdict && ring.unratedSize) {
    return phrase`A near size, so unrated: the ring is for a ${listedFor(seat.size)} ${seat.side.id}, and yours leaves a groove ${seat.d} deep.`;
  }
  const holds = allowable ? phrase`Holds ${allowable.capacity}` : ['Thrust is not rated'];
  const together = checkOf(ring, 'combined')?.note;
  if (together) return phrase`${holds}${allowable ? ' alone' : ''}. ${together}`;
  if (governing?.margin && governing !== allowable) {
    return phrase`${holds}${allowable && loadsShaft(seat.design) ? ' of thrust alone' : ''}; ${subject(governing)} governs, with a margin of ${governing.margin}.`;
  }
  const sentence = allowable ? phrase`${holds}; ${subject(allowable)} governs.` : phrase`${holds}.`;
  if (governing) return sentence;
  const harmless = ring.checks.find(({ group, demand }) => group === 'load' && demand?.value)?.note;
  // Entering a load would give no verdict where the ring itself has no rating.
  const own = checkOf(ring, 'ring-thrust');
  const remark = harmless ?? (own?.capacity ? undefined : own?.note);
  if (remark) return phrase`${sentence} ${remark}`;
  return phrase`${sentence} ${verdict ? 'There is no load, so only the fit is checked.' : 'Enter a load for a verdict.'}`;
}

/** Ranges of shafts overlap, so other sizes of the family may serve too. */
function otherSizes({ standard, size, S }: Seat): Phrase {
  const others = size.largest ? sizesFor(standard, S.value).filter((other) => other !== size) : [];
  const codes = others.sort((a, b) => a.listed - b.listed).map(({ code }) => code);
  if (!codes.length) return [];
  return [
    codes.length > 1
      ? ` Sizes ${inWords(codes)} are also listed for this shaft.`
      : ` Size ${codes[0]} is also listed for this shaft.`,
  ];
}

function restingOnEstimates(ring: RingResult): Phrase {
  const subjects = [...new Set(estimatesOf(ring).map(({ subject }) => uncapitalised(subject)))];
  if (!subjects.length || (ring.verdict ?? 'pass') !== 'pass') return [];
  return [` This rests on ${subjects.length > 1 ? 'estimates' : 'an estimate'}: ${subjects.join('; ')}.`];
}

/** Why a check is labelled as an estimate, in a sentence for each. */
export const estimateReason = (check: Check) =>
  estimatesIn(check)
    .map(({ rule }) => `${capitalised(rule)}.`)
    .join(' ') || undefined;

/** The verdict as a sentence, or the capacity where there is no verdict. */
export const verdictSentence = (ring: RingResult): Phrase => [
  ...outcome(ring),
  ...restingOnEstimates(ring),
  ...otherSizes(ring.seat),
];

/** The answer to a design. An unrated ring that leads must not look better than the rated ones that fail. */
export function answerTo(assessment: Assessment): Phrase {
  const { design, chosen, offers } = assessment;
  if (!chosen.ring) return whyNoRing(assessment);
  const failing = offers.filter(({ ring }) => ring?.verdict === 'fail').map(({ standard }) => standard.name);
  // A first choice leads for being the ordinary ring, whatever the others' verdicts.
  const leadsUnrated =
    !makesFirstChoice(design) &&
    chosen === offers[0] &&
    chosen.ring.verdict === 'unrated' &&
    failing.length > 0;
  const warning = ` No ring passes, and the rated ${failing.length > 1 ? 'rings fail' : 'ring fails'}: ${inWords(failing)}.`;
  return [
    ...verdictSentence(chosen.ring),
    ...(leadsUnrated ? [warning] : []),
    ...(washerForOrdinaryRing(assessment)?.text ?? []),
  ];
}

/** A few words for a family's card. */
export function shortReason({ verdict, governing, nearSize, unratedSize, allowable }: RingResult): Phrase {
  if (verdict === 'fail' && governing)
    return [`${nearSize ? 'Near size; fails' : 'Fails'} on ${subject(governing)}`];
  if (unratedSize) return ['Near size, unrated'];
  if (verdict === 'unrated' && governing) return [`${CHECKS[governing.id].title} unrated`];
  // The card's margin would otherwise be read as the thrust's.
  if (governing?.margin && governing !== allowable) return [`${CHECKS[governing.id].title} governs`];
  return allowable ? phrase`Holds ${allowable.capacity}` : ['Thrust is not rated'];
}

export const TRANSCRIPTION_NOTICE =
  'The tables were transcribed by a model from scans and public copies. No person has checked them against the printed standards.';
