import { hasTwoRings } from '../engine/design/stack.ts';
import { midLimit } from '../engine/figures/figures.ts';
import type { RingResult } from '../engine/select/assess-ring.ts';

/** Every shaft or bore is drawn this large, so that the labels keep their places. */
export const RADIUS = 85;
const SHOULDER = { height: 22, width: 28 };
const PLAIN_LENGTH = 130;
const LONGEST = { location: 170, edge: 70 };

export const sectionScale = (ring: RingResult) => (2 * RADIUS) / ring.seat.S.value;

/** Paper coordinates. The origin is on the axis, at the outer groove wall. */
export function layOutSection(ring: RingResult, trueLengths: boolean) {
  const { seat, location, groove } = ring;
  const { design, side } = seat;
  const scale = sectionScale(ring);
  const shown = (inches: number, longest: number) => {
    const broken = !trueLengths && inches * scale > longest;
    return { length: broken ? longest : inches * scale, broken };
  };
  const width = groove.width.min.value * scale;
  const edge = shown(design.edge ?? groove.edgeMargin.value, LONGEST.edge);
  // The least overall length goes with the greatest L.
  const twin =
    location && hasTwoRings(design) ? shown(location.max.value, LONGEST.location + 2 * width) : undefined;
  const shoulder =
    location && !twin
      ? {
          ...shown(midLimit(location).value, LONGEST.location),
          radius: RADIUS - side.inward * SHOULDER.height,
        }
      : undefined;
  const plain = shoulder ? Math.max(shoulder.length, width) + SHOULDER.width : PLAIN_LENGTH;
  return {
    groove: (seat.G.value * scale) / 2,
    width,
    /** The radius of the surface behind the groove; 0 if none was entered. */
    back: ((design[side.keys.back] ?? 0) * scale) / 2,
    edge,
    shoulder,
    /** How far off a second groove's outer wall is. */
    twin,
    left: twin ? -twin.length - edge.length : -plain,
  };
}

export type SectionLayout = ReturnType<typeof layOutSection>;
