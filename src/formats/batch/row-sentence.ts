import { verdictSentence } from '../../engine/advice/sentences.ts';
import { phrase, type Phrase } from '../../engine/figures/figures.ts';
import { checkOf, type RingResult } from '../../engine/select/assess-ring.ts';

/** A row has no table of checks to say why a ring is not rated, and no load would earn such a ring a verdict. */
export function rowSentence(ring: RingResult): Phrase {
  const isBare = !ring.allowable && !ring.verdict && !ring.nearSize;
  const thrust = isBare ? checkOf(ring, 'ring-thrust') : undefined;
  return thrust?.note && !thrust.capacity
    ? phrase`Thrust is not rated. ${thrust.note}`
    : verdictSentence(ring);
}
