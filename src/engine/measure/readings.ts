import { DEFAULTS } from '../design/design.ts';
import { grooveDiameter, grooveWidth, thicknessLimits } from '../catalogue/groove-limits.ts';
import { partsOf, type Part, closestPart } from '../standards/parts.ts';
import { toleranced, type Size } from '../catalogue/sizes.ts';
import type { Standard } from '../standards/standard.ts';
import { roundNoise, type Limits } from '../figures/figures.ts';
import { seatLimits } from './seat-limits.ts';

/** From the least of them to the greatest. */
export const spanOf = (all: Limits[]): Limits =>
  all.reduce((a, b) => ({
    min: b.min.value < a.min.value ? b.min : a.min,
    max: b.max.value > a.max.value ? b.max : a.max,
  }));

export interface Reading {
  name: string;
  /** Absent where the table has no such figure. */
  limits: (standard: Standard, size: Size) => Limits | undefined;
  /** Over every finish, where the finish changes them. */
  widest?: (size: Size) => Limits;
}

const byFinish = (name: string, limitsOf: (part: Part, size: Size) => Limits): Reading => ({
  name,
  limits: (_, size) => limitsOf(closestPart(size, DEFAULTS.finish), size),
  widest: (size) => spanOf(partsOf(size).map((part) => limitsOf(part, size))),
});

/** What a caliper can tell of a ring or its groove, the easiest first. */
export const READINGS = {
  diameter: { name: 'the diameter beside the groove', limits: seatLimits },
  groove: { name: 'the groove’s diameter', limits: (_, size) => grooveDiameter(size) },
  width: byFinish('the groove’s width', grooveWidth),
  thickness: byFinish('the ring’s thickness', thicknessLimits),
  free: { name: 'the loose ring’s free diameter', limits: (_, size) => toleranced(size, 'free_dia') },
  outside: {
    name: 'the loose ring’s outside diameter',
    limits: (standard, size) => standard.outsideSize(size),
  },
} satisfies Record<string, Reading>;

export type ReadingId = keyof typeof READINGS;
export const READING_IDS = Object.keys(READINGS) as ReadingId[];

/** How far a value lies above (+) or below (−) its limits. */
export function beyond(value: number, { min, max }: Partial<Limits>): number {
  if (max && value > max.value) return roundNoise(value - max.value);
  return min && value < min.value ? roundNoise(value - min.value) : 0;
}
