import { grooveDiameter, grooveWidth } from '../catalogue/groove-limits.ts';
import { type Seat, limitsOfFit } from '../catalogue/seat.ts';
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
  /** Absent where no source gives one. */
  runout?: Figure;
  /** Where the limits are those of an ISO class. */
  fits: Partial<Record<'seat' | 'diameter' | 'width', Fit>>;
  edgeMargin: Figure;
}

export function grooveOf(seat: Seat): Groove {
  const { design, size, side, standard, S, shallowest } = seat;
  const surface = limitsOfFit(design) ?? limitsOf(S, shallowest.S);
  const diameter = grooveDiameter(size);
  const depth = (role: 'min' | 'max', from: Figure, to: Figure) =>
    length(Math.max(0, depthBetween(side, from.value, to.value)), role, [to]);
  const fit = (column: string, name?: string) => (name ? { nominal: cell(size, column), name } : undefined);
  return {
    seat: surface,
    diameter,
    width: grooveWidth(seat.part, size),
    depth: {
      min: depth('min', surface[side.deep], diameter[side.shallow]),
      max: depth('max', surface[side.shallow], diameter[side.deep]),
    },
    bottomRadius: withRole(standard.bottomRadius?.(size) ?? cell(size, 'groove_radius_max'), 'max'),
    runout: size.cells.fim && withRole(size.cells.fim, 'max'),
    fits: {
      seat: design.fit ? { nominal: S, name: design.fit } : undefined,
      diameter: fit('groove_dia', size.grooveClass),
      width: fit('groove_width', standard.widthClass),
    },
    edgeMargin: standard.ratings.edgeMargin(seat).full,
  };
}
