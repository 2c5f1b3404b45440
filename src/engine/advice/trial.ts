import type { DesignKey } from '../design/inputs.ts';
import type { Design, DesignValues } from '../design/design.ts';
import type { Part } from '../standards/parts.ts';
import { needsAttention, type CheckId } from '../checks/check.ts';
import { roundNoise, type Phrase } from '../figures/figures.ts';
import { assessRing, checkOf, type RingResult } from '../select/assess-ring.ts';

/** Advice that has been tried: with `change` made, none of `cures` fails or is unrated. */
export interface Remedy {
  text: Phrase;
  change: DesignValues;
  cures: readonly CheckId[];
  /** Whether the changed figure is the most that will do, or, as is usual, the least. */
  bound?: 'min' | 'max';
  /** The figure is for the user to measure, so the app must not enter it for them. */
  needsMeasuring?: boolean;
  /** A ring that the user can switch to. */
  part?: Part;
}

/** The inputs that fix one ring. */
export const choosing = (part: Part) => ({
  part,
  family: undefined,
  finish: part.finishOpen ? part.finish : undefined,
});

/** Those of `ids` that fail or are unrated. */
export const needingAttention = (ring: RingResult, ids: readonly CheckId[]) =>
  ring.checks.filter((check) => ids.includes(check.id) && needsAttention(check)).map(({ id }) => id);

export const failing = (ring: RingResult, ids: readonly CheckId[]) =>
  ids.filter((id) => checkOf(ring, id)?.status === 'fail');

export const tryChange = ({ seat: { design, part, size } }: RingResult, change: Partial<Design>) =>
  assessRing({ ...design, ...change }, change.part ?? part, size);

/** Those of `ids` that ail now, and no longer would. */
export function curedBy(ring: RingResult, ids: readonly CheckId[], change: Partial<Design>): CheckId[] {
  const before = needingAttention(ring, ids);
  const after = before.length ? needingAttention(tryChange(ring, change), before) : [];
  return before.filter((id) => !after.includes(id));
}

export function remedyIfCuring(
  ring: RingResult,
  ids: readonly CheckId[],
  change: Partial<Design>,
  text: Phrase,
  bound?: Remedy['bound'],
): Remedy | undefined {
  const cures = curedBy(ring, ids, change);
  return cures.length ? { text, change, cures, bound, part: change.part } : undefined;
}

export interface Search {
  key: { [K in DesignKey]: NonNullable<Design[K]> extends number ? K : never }[DesignKey];
  /** The nearest value worth offering, and the furthest that an engineer would go. */
  from: number;
  to: number;
  /** Other inputs that change with it. */
  also?: Partial<Design>;
  needsMeasuring?: boolean;
  say: (value: number) => Phrase;
}

/** The least change of one input that cures all that the furthest change would. */
export function leastChange(ring: RingResult, ids: readonly CheckId[], search: Search): Remedy | undefined {
  const changeTo = (value: number) => ({ ...search.also, [search.key]: value });
  let { from: bad, to: good } = search;
  const cures = curedBy(ring, ids, changeTo(good));
  if (!cures.length) return undefined;
  const isEnough = (value: number) => !needingAttention(tryChange(ring, changeTo(value)), cures).length;
  if (isEnough(bad)) good = bad;
  for (
    let middle = roundNoise((bad + good) / 2);
    middle !== bad && middle !== good;
    middle = roundNoise((bad + good) / 2)
  ) {
    if (isEnough(middle)) good = middle;
    else bad = middle;
  }
  // The checks forgive a little noise, which would otherwise show as stray digits.
  const round = Math.round(good * 1e5) / 1e5;
  if (Math.abs(round - good) < 1e-8 && isEnough(round)) good = round;
  return {
    text: search.say(good),
    change: changeTo(good),
    cures,
    needsMeasuring: search.needsMeasuring,
    bound: search.to < search.from ? 'max' : 'min',
  };
}
