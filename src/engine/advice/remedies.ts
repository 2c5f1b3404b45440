import { partIn } from '../catalogue/parts.ts';
import { needsAttention } from '../checks/check.ts';
import { length, phrase } from '../figures/figures.ts';
import { assessRing, type RingResult } from '../select/assess-ring.ts';
import type { Assessment } from '../select/evaluate.ts';
import { fitRemedies } from './fit-remedies.ts';
import { loadRemedies } from './load-remedies.ts';
import type { Remedy } from './trial.ts';

/** A shaft more than twice the size is another machine. */
const LARGEST_STEP = 2;

const troubles = (ring?: RingResult) => ring?.checks.filter(needsAttention).map(({ id }) => id) ?? [];

/** The smallest listed size of the same family that passes: the near size itself, or one above it. */
function otherSize(ring: RingResult): Remedy | undefined {
  const { design, standard, part: current, size: own } = ring.seat;
  for (const size of standard.sizes) {
    const { shaft } = size;
    const part = partIn(size, current.finish);
    if (!part || shaft < own.shaft || shaft > LARGEST_STEP * own.shaft) continue;
    const change = { shaft, part, family: undefined, finish: undefined };
    if (assessRing({ ...design, ...change }, part, size).verdict !== 'pass') continue;
    return {
      text: phrase`A ${length(shaft)} shaft passes, with ${part.number}.`,
      change,
      cures: troubles(ring),
    };
  }
  return undefined;
}

function otherFamily({ chosen: { ring }, offers }: Assessment): Remedy | undefined {
  const other = offers.find((offer) => offer.ring?.verdict === 'pass')?.ring;
  if (!other) return undefined;
  const { standard, part } = other.seat;
  const loose = ring?.location?.outcome === 'take-up' && other.location?.outcome === 'end play';
  return {
    text: [`The ${standard.name} family passes, with ${part.number}${loose ? ', but leaves end play' : ''}.`],
    change: { part, family: undefined, finish: undefined },
    cures: troubles(ring),
    part,
  };
}

export function remediesFor(assessment: Assessment): Remedy[] {
  const { ring } = assessment.chosen;
  if (ring && (ring.verdict ?? 'pass') === 'pass') return [];
  const own = ring ? [...loadRemedies(ring), ...fitRemedies(ring), otherSize(ring)] : [];
  return [...own, otherFamily(assessment)].filter((remedy) => remedy !== undefined);
}
