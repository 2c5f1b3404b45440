import { length, type Figure, type Limits } from '../figures/figures.ts';
import { cell, type Size } from '../catalogue/sizes.ts';

/** No source tolerances an outside diameter, so it is matched loosely. */
const ALLOWANCE = 0.02;

export const roughly = (size: Figure): Limits => ({
  min: length(size.value * (1 - ALLOWANCE), 'min', [size]),
  max: length(size.value * (1 + ALLOWANCE), 'max', [size]),
});

/** Across the body of a tapered ring, clear of its lugs: D + E + E1. */
export function acrossTaperedBody(size: Size): Limits | undefined {
  const small = size.cells.small_section;
  if (!small) return undefined;
  const terms = [cell(size, 'free_dia'), cell(size, 'large_section'), small];
  return roughly(
    length(
      terms.reduce((sum, term) => sum + term.value, 0),
      'value',
      terms,
    ),
  );
}
