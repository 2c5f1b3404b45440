import { thicknessLimits } from '../catalogue/groove-limits.ts';
import { ringCount } from '../design/stack.ts';
import { length, type Figure } from '../figures/figures.ts';
import type { RingResult } from '../select/assess-ring.ts';

export interface Share {
  name: string;
  /** Of one of several parts: its number, counted from the shoulder. */
  place?: number;
  amount: Figure;
}

/** What each tolerance adds to the range of the gap, the largest first. They sum to that range. */
export function endPlayShares({ seat: { design, part }, location }: RingResult): Share[] {
  if (!location) return [];
  const { stack, min, max } = location;
  const thickness = thicknessLimits(part);
  const rings = ringCount(design);
  const parts = design.stack ?? [
    { name: design.bearing?.name ?? 'Stack', min: stack.min.value, max: stack.max.value },
  ];
  return [
    ...parts.map(({ name, min, max }, index) => ({
      name,
      place: parts.length > 1 ? index + 1 : undefined,
      amount: length(max - min),
    })),
    {
      name: rings > 1 ? 'Both rings' : 'Ring',
      amount: length(rings * (thickness.max.value - thickness.min.value)),
    },
    { name: 'Machining of L', amount: length(Math.max(0, max.value - min.value)) },
  ].sort((a, b) => b.amount.value - a.amount.value);
}
