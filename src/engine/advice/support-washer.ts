import { MM, length, phrase, tidy } from '../figures/figures.ts';
import type { RingResult } from '../select/assess-ring.ts';
import type { Assessment } from '../select/evaluate.ts';
import { tryChange, type Remedy } from './trial.ts';

const STEPS = { mm: MM, in: 1 / 32 };

/** A first guess for the user to correct: the ring's own thickness, up to a round size. */
export function washerFor({ seat: { T, standard } }: RingResult): number {
  const step = STEPS[standard.system];
  return tidy(Math.ceil(tidy(T.value / step)) * step);
}

/** A bearing's corner often pushes the plain ring aside for a dearer one, where a washer would have done. */
export function washerForOrdinaryRing({ design, offers, chosen }: Assessment): Remedy | undefined {
  if (!design.bearing || design.washer || (design.part ?? design.family)) return undefined;
  const plain = offers.find(
    ({ standard }) => standard.kind === 'plain' && standard.system === design.bearing?.system,
  )?.ring;
  if (!plain || plain === chosen.ring || plain.verdict === 'pass') return undefined;
  const change = { washer: washerFor(plain) };
  if (tryChange(plain, change).verdict !== 'pass') return undefined;
  return {
    text: phrase` With a ${length(change.washer)} support washer, the ordinary ${plain.seat.part.name} would pass.`,
    change,
    cures: [],
  };
}
