import { figure, inferredBy, length, roundNoise, type Figure, type Limits } from '../figures/figures.ts';
import type { Part } from '../standards/parts.ts';
import { depthBetween, type Side } from './side.ts';
import { cell, cellLimits, toleranced, type Size } from './sizes.ts';

const WIDENED = inferredBy(
  'Groove width',
  'the listed width could pinch the thickest ring in this finish, so it is widened to clear that ring by .001 in (metric rings 0.02 mm)',
);

export function thicknessLimits({ sizes, standard, finish }: Part): Limits {
  const { min, max } = cellLimits(sizes[0], 'thickness');
  return { min, max: length(max.value + (standard.extraThickness[finish] ?? 0), 'max', [max]) };
}

export const grooveDiameter = (size: Size) => cellLimits(size, 'groove_dia');

/** Makers' widths suit an unplated ring. Where a thicker one would not go in, both limits rise by the shortfall. */
export function grooveWidth(part: Part, size: Size): Limits {
  const listed = cellLimits(size, 'groove_width');
  const { leastSidePlay } = part.standard;
  const shortfall = leastSidePlay
    ? roundNoise(thicknessLimits(part).max.value + leastSidePlay - listed.min.value)
    : 0;
  if (shortfall <= 0) return listed;
  const raised = (limit: Figure) => figure(limit.value + shortfall, 'length', limit.role, [limit, WIDENED]);
  return { min: raised(listed.min), max: raised(listed.max) };
}

/** A narrower width that makers list for the same ring. */
export function commercialWidth(part: Part, size: Size): Figure | undefined {
  const width = size.cells.commercial_groove_width ?? cell(size, 'groove_width');
  return width.value < grooveWidth(part, size).min.value ? width : undefined;
}

/** By how much, on the diameter, a ring at its loosest limits is still sprung against the groove's bottom. */
export function leastGrip(side: Side, size: Size): number | undefined {
  const free = toleranced(size, 'free_dia');
  return (
    free &&
    roundNoise(2 * depthBetween(side, grooveDiameter(size)[side.deep].value, free[side.shallow].value))
  );
}
