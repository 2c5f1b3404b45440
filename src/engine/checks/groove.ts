import { grooveDiameter, grooveWidth } from '../catalogue/groove-limits.ts';
import type { EdgeMargin } from '../ratings/ratings.ts';
import { type Seat, limitsOfFit } from '../design/seat.ts';
import { depthBetween } from '../catalogue/side.ts';
import { cell } from '../catalogue/sizes.ts';
import { length, limitsOf, withRole, type Figure, type Limits } from '../figures/figures.ts';

/** A nominal size with its ISO tolerance class. */
export interface Fit {
  nominal: Figure;
  name: string;
}

/** What to machine. */
export interface Groove {
  /** The shaft or bore that it is cut in. */
  seat: Limits;
  diameter: Limits;
  width: Limits;
  /** Per side. */
  depth: Limits;
  bottomRadius: Figure;
  /** Present where the shaft's fatigue rating relies on it. */
  leastBottomRadius?: Figure;
  /** Absent where no source gives one. */
  runout?: Figure;
  /** Where the limits are those of an ISO class. */
  fits: Partial<Record<'seat' | 'diameter' | 'width', Fit>>;
  /** The least that the drawing demands: the standard's, or a shorter one that was entered and is rated. */
  edgeMargin: Figure;
  /** What the groove's full rating needs. */
  fullEdgeMargin: Figure;
}

export function grooveOf(seat: Seat, { full, least = full }: EdgeMargin): Groove {
  const { design, size, side, standard, S, shallowest } = seat;
  const surface = limitsOfFit(design) ?? limitsOf(S, shallowest.S);
  const diameter = grooveDiameter(size);
  const depth = (role: 'min' | 'max', from: Figure, to: Figure) =>
    length(Math.max(0, depthBetween(side, from.value, to.value)), role, [to]);
  const fit = (column: string, name?: string) => (name ? { nominal: cell(size, column), name } : undefined);
  const { edge = Infinity, radiusMin, moment, torqueAmplitude } = design;
  const bottomRadius = withRole(standard.bottomRadius?.(size) ?? cell(size, 'groove_radius_max'), 'max');
  // A radius above the groove's greatest cannot be cut, and earns nothing.
  const leastRadius = (moment || torqueAmplitude) && Math.min(radiusMin ?? 0, bottomRadius.value);
  return {
    seat: surface,
    diameter,
    width: grooveWidth(seat.part, size),
    depth: {
      min: depth('min', surface[side.deep], diameter[side.shallow]),
      max: depth('max', surface[side.shallow], diameter[side.deep]),
    },
    bottomRadius,
    leastBottomRadius: leastRadius ? length(leastRadius, 'min') : undefined,
    runout: size.cells.fim && withRole(size.cells.fim, 'max'),
    fits: {
      seat: design.fit ? { nominal: S, name: design.fit } : undefined,
      diameter: fit('groove_dia', size.grooveClass),
      width: fit('groove_width', standard.widthClass),
    },
    edgeMargin: least.value <= edge && edge < full.value ? length(edge, 'min') : full,
    fullEdgeMargin: full,
  };
}
