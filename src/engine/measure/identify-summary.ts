import { capitalised } from '../../helpers/words.ts';
import { phrase, roundNoise, type Limits, type Phrase } from '../figures/figures.ts';
import type { Candidate } from './identify.ts';
import { beyond, READING_IDS, READINGS, spanOf, type ReadingId, type Reading } from './readings.ts';

/** Fewer readings than this fit many rings that are not in our tables. */
const CONVINCING = 3;
const MOST_SPELLED_OUT = 3;
const LEFT_OUT =
  'These tables leave out heavy-series DIN, inverted, beveled, reinforced E, spiral, wire and push-on rings, and other countries’ standards.';

const limitsOf = (id: ReadingId, { standard, size }: Candidate): Limits | undefined =>
  READINGS[id].limits(standard, size);

const notTaken = ({ deviations }: Candidate) =>
  READING_IDS.filter((id) => !deviations.some((deviation) => deviation.id === id));

export const isConvincing = ({ deviations }: Candidate) =>
  deviations.filter(({ limits }) => limits).length >= CONVINCING;

/** How many pairs of these rings no one reading of `id` could fit both of. */
function pairsToldApart(id: ReadingId, matches: Candidate[], uncertainty: number): number {
  const { widest }: Reading = READINGS[id];
  const all = matches.flatMap((match) => widest?.(match.size) ?? limitsOf(id, match) ?? []);
  return all.reduce(
    (count, a) =>
      count + all.filter((b) => roundNoise(b.min.value - a.max.value - 2 * uncertainty) > 0).length,
    0,
  );
}

export function describeSeveral(matches: [Candidate, ...Candidate[]], uncertainty: number): Phrase {
  const count = `${matches.length} rings fit, the commonest first.`;
  const [best] = notTaken(matches[0])
    .map((id) => ({ id, pairs: pairsToldApart(id, matches, uncertainty) }))
    .sort((a, b) => b.pairs - a.pairs);
  if (!best?.pairs) return [`${count} No other reading tells them apart: compare their shapes and finishes.`];
  const name = capitalised(READINGS[best.id].name);
  if (best.pairs < (matches.length * (matches.length - 1)) / 2)
    return [`${count} ${name} would narrow them most.`];
  if (matches.length > MOST_SPELLED_OUT) return [`${count} ${name} decides.`];
  const each = matches.flatMap((match, index) => {
    const limits = limitsOf(best.id, match);
    const which = `${match.standard.title} ${match.standard.name}`;
    return limits ? phrase`${index ? ';' : ':'} ${limits.min} to ${limits.max} for ${which}` : [];
  });
  return phrase`${count} ${name} decides${each}.`;
}

export function describeOne(match: Candidate): Phrase {
  const next = notTaken(match).find((id) => limitsOf(id, match));
  return isConvincing(match) || !next
    ? ['One ring in these tables fits.']
    : [`One ring in these tables fits, but so may rings outside them. Measure ${READINGS[next].name} too.`];
}

export function describeNone(candidates: Candidate[], uncertainty: number): Phrase {
  for (const { id, reading } of candidates[0]?.deviations ?? []) {
    const listed = candidates.flatMap((candidate) => limitsOf(id, candidate) ?? []);
    const span = listed.length ? spanOf(listed) : undefined;
    if (span && Math.abs(beyond(reading.value, span)) > uncertainty) {
      return phrase`${capitalised(READINGS[id].name)} is outside these tables, which run from ${span.min} to ${span.max}.`;
    }
  }
  return [`No ring fits all these readings. ${LEFT_OUT} A worn groove or a sprung ring also reads wrong.`];
}
