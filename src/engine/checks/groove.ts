import { grooveDiameter, grooveWidth } from '../catalogue/groove-limits.ts';
import type { Seat } from '../catalogue/seat.ts';
import { cell } from '../catalogue/sizes.ts';
import { length, limitsAround, withRole, type Figure, type Limits } from '../figures/figures.ts';
import { leastEdgeMargin } from './edge-margin.ts';

/** What to machine. */
export interface Groove {
  shaft: Limits;
  diameter: Limits;
  width: Limits;
  /** Per side. */
  depth: Limits;
  bottomRadius: Figure;
  runout: Figure;
  edgeMargin: Figure;
}

export function grooveOf(seat: Seat): Groove {
  const { size, design } = seat;
  const shaft = limitsAround(seat.S, length(0), length(design.shaftTol ?? 0));
  const diameter = grooveDiameter(size);
  return {
    shaft,
    diameter,
    width: grooveWidth(size),
    depth: {
      min: length(Math.max(0, shaft.min.value - diameter.max.value) / 2, 'min', [diameter.max]),
      max: length((shaft.max.value - diameter.min.value) / 2, 'max', [diameter.min]),
    },
    bottomRadius: withRole(cell(size, 'groove_radius_max'), 'max'),
    runout: withRole(cell(size, 'fim'), 'max'),
    edgeMargin: leastEdgeMargin(seat),
  };
}
