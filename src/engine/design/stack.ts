import type { Bearing } from '../catalogue/bearings.ts';
import { roundNoise } from '../figures/figures.ts';
import type { DesignValues } from './design.ts';

/** One of the parts that a ring retains. They are listed from the shoulder to the ring. */
export interface StackPart {
  name: string;
  min: number;
  max: number;
  bearing?: Bearing;
}

export const hasTwoRings = ({ against }: DesignValues) => against === 'ring';

export const ringCount = (design: DesignValues) => (hasTwoRings(design) ? 2 : 1);

/** The worst case: every part at the same end of its tolerance. */
export function widthsOf(stack: readonly StackPart[]) {
  const sum = (end: 'min' | 'max') => roundNoise(stack.reduce((total, part) => total + part[end], 0));
  return { widthMin: sum('min'), widthMax: sum('max') };
}

const cornerSize = ({ corner }: Bearing) => corner?.max.value ?? Infinity;

/** A bearing that lies against a ring is that ring's retained part. Of two, the one with the larger corner counts. */
export function bearingAtRing(design: DesignValues): Bearing | undefined {
  const ends = [design.stack?.at(-1), hasTwoRings(design) ? design.stack?.[0] : undefined];
  return ends.flatMap((part) => part?.bearing ?? []).sort((a, b) => cornerSize(b) - cornerSize(a))[0];
}

/** Why a bowed ring will not do for this assembly. */
export function whyNotBowed(design: DesignValues): string | undefined {
  if (hasTwoRings(design)) return 'A bowed ring is offered against a shoulder only.';
  if (design.takeUpBy) return `The ${design.takeUpBy} takes up the end play, so the ring is a flat one.`;
  return design.endPlayMin ? 'A bowed ring leaves no running clearance.' : undefined;
}
