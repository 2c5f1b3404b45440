import { phrase, type Phrase } from '../figures/figures.ts';
import type { RingResult } from '../select/assess-ring.ts';

export function* assemblyCautions({ seat: { design }, location }: RingResult): Generator<Phrase> {
  const { stack = [], bearing, pressure } = design;
  if (pressure)
    yield [
      'No pressure-vessel code is checked, nor the plug or its seal. Enter the highest pressure, with any surge.',
    ];
  if (location?.spring) {
    const { min } = location.spring.preload;
    yield phrase`A thrust above the least preload, ${min}, moves the part if it acts toward the spring.`;
  }
  const exact = stack.filter(({ min, max }) => min === max).map(({ name }) => name);
  if (exact.length) yield [`With no tolerance given, the stack takes as exact: ${exact.join(', ')}.`];
  if (bearing && stack.length && !stack.some((part) => part.bearing))
    yield [
      `The stack’s parts do not name the ${bearing.name}, so its width counts only if one of them holds it.`,
    ];
}
