import { yieldAtTemperature } from '../design/materials.ts';
import type { Seat } from '../design/seat.ts';
import { figure, phrase, type Phrase } from '../figures/figures.ts';
import type { Demands } from './demands.ts';

/** A load with no rating still fails where no missing rule could save it: above the best that the ring or groove could hold. */

const BEST_CASES = {
  ring: {
    words: 'Even in carbon steel and against a sharp corner, this ring',
    rate: (seat: Seat) =>
      seat.standard.ratings.ringThrust({ ...seat, part: { ...seat.part, alloy: 'steel' } }),
  },
  groove: {
    words: 'Even with a full wall of ductile metal behind it, this groove',
    // Grey iron has no yield strength to rate on, and an estimated one must not fail a design.
    rate: (seat: Seat) =>
      seat.design.material && !(seat.design.yield ?? seat.design.material.yield)
        ? undefined
        : seat.standard.ratings.grooveThrust({ ...seat, Y: yieldAtTemperature(seat.design) }),
  },
};

export function overloadOf(
  member: 'ring' | 'groove',
  seat: Seat,
  { thrust, force }: Demands,
): Phrase | undefined {
  const { words, rate } = BEST_CASES[member];
  const best = force && rate(seat)?.capacity;
  if (!best) return undefined;
  if (thrust && thrust.value > best.value)
    return phrase`${words} holds only ${best}, and the thrust is ${thrust}.`;
  const unfactored = figure(best.value * seat.factors[member].F.value, 'force', 'capacity', [best]);
  return force.value > unfactored.value
    ? phrase`${words} gives way at ${unfactored}, and thrust and inertia come to ${force}.`
    : undefined;
}
