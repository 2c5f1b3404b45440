import { grooveDiameter, grooveWidth } from '../catalogue/groove-limits.ts';
import type { Seat } from '../catalogue/seat.ts';
import { depthBetween } from '../catalogue/side.ts';
import { cell } from '../catalogue/sizes.ts';
import { length, limitsOf, withRole, type Figure, type Limits } from '../figures/figures.ts';

/** What to machine. */
export interface Groove {
  /** The shaft or bore that it is cut in. */
  seat: Limits;
  diameter: Limits;
  width: Limits;
  /** Per side. */
  depth: Limits;
  bottomRadius: Figure;
  runout: Figure;
  edgeMargin: Figure;
}

export function grooveOf(seat: Seat): Groove {
  const { size, side, standard, S, shallowest } = seat;
  const surface = limitsOf(S, shallowest.S);
  const diameter = grooveDiameter(size);
  const depth = (role: 'min' | 'max', from: Figure, to: Figure) =>
    length(Math.max(0, depthBetween(side, from.value, to.value)), role, [to]);
  return {
    seat: surface,
    diameter,
    width: grooveWidth(size),
    depth: {
      min: depth('min', surface[side.deep], diameter[side.shallow]),
      max: depth('max', surface[side.shallow], diameter[side.deep]),
    },
    bottomRadius: withRole(cell(size, 'groove_radius_max'), 'max'),
    runout: withRole(cell(size, 'fim'), 'max'),
    edgeMargin: standard.ratings.edgeMargin(seat).full,
  };
}
