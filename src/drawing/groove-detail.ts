import { largeSection } from '../engine/catalogue/sizes.ts';
import { seatedHeight } from '../engine/checks/location.ts';

import { checkOf, type RingResult } from '../engine/select/assess-ring.ts';
import { dagger, say } from '../quantities/print.ts';
import { dimension, leader } from './annotation.ts';
import { cutPiece, ringPiece } from './cut-piece.ts';
import { arc, breakLine, polar, strip } from './geometry.ts';

import { limitLines, reference, sizeText, type DrawingUnits } from './lettering.ts';
import type { Entity, Point, Shape } from './model.ts';
import { PART_HEIGHT, retainedPart } from './retained-part.ts';
import { sectionScale } from './section-layout.ts';

const LARGEST = { width: 110, depth: 60, corner: 70, washer: 90 };
/** A corner of unknown size is still not drawn sharp. */
const UNKNOWN_CORNER = 16;
const MAGNIFICATIONS = [2, 2.5, 3, 4, 5, 6, 8, 10, 15, 20];

const TALLEST_RING = 88;
const METAL_RIGHT = 55;

/** Paper coordinates. The origin is where the outer groove wall meets the seat's surface. */
function layOut(ring: RingResult) {
  const { seat } = ring;
  const width = ring.groove.width.min.value;
  const { radius, chamfer, bearing, washer = 0 } = seat.design;
  const corner = radius ?? chamfer ?? (bearing ? bearing.corner?.max.value : 0);
  const room = Math.min(
    LARGEST.width / width,
    LARGEST.depth / seat.d.value,
    LARGEST.corner / (corner ?? 0),
    LARGEST.washer / washer,
  );
  const magnification = MAGNIFICATIONS.findLast((times) => times * sectionScale(ring) <= room) ?? 2;
  const scale = magnification * sectionScale(ring);
  const face = -seatedHeight(seat) * scale;
  const shownCorner = corner === undefined ? UNKNOWN_CORNER : Math.min(corner * scale, LARGEST.corner);
  const shownWasher = Math.min(washer * scale, 2 * LARGEST.washer);
  return {
    magnification,
    scale,
    width: width * scale,
    depth: seat.d.value * scale,
    radius: Math.min(ring.groove.bottomRadius.value, seat.d.value) * scale,
    face,
    corner: shownCorner,
    washer: shownWasher,
    left: Math.min(-width * scale, face - shownWasher - shownCorner) - 50,
  };
}

type Layout = ReturnType<typeof layOut>;

function groovedMetal({ width, depth, radius, left }: Layout): Shape[] {
  const edges: Point[] = [
    [left, 0],
    [-width, 0],
    ...arc(radius, 270, 180, [radius - width, depth - radius]),
    ...arc(radius, 180, 90, [-radius, depth - radius]),
    [0, 0],
    [METAL_RIGHT, 0],
  ];
  return cutPiece(
    edges,
    [
      [METAL_RIGHT, depth + 32],
      [left, depth + 32],
    ],
    'hatch',
  );
}

/** A bowed ring leans: its outer edge bears on the part, and its middle on the outer groove wall. */
function seatedRing(ring: RingResult, { scale, depth, face, radius }: Layout): Shape[] {
  const { size, part, T } = ring.seat;
  const thickness = T.value * scale;
  const fullTop = depth - largeSection(size).value * scale;
  const top = Math.max(fullTop, -TALLEST_RING);
  const lean = -face - thickness;
  const leftFace = (along: number) => -thickness - lean * (1 - along) ** 2;
  const points = strip(top, depth - radius, thickness, leftFace);
  // The ring's foot follows the groove's radius, so that the two are not drawn overlapping.
  points.splice(
    points.length / 2,
    0,
    [-thickness, depth],
    ...arc(radius, 180, 90, [-radius, depth - radius]),
  );
  if (top > fullTop) points.push(...breakLine([leftFace(0) + thickness, top], [leftFace(0), top]));
  const { status, requirement = [] } = checkOf(ring, 'environment') ?? {};
  const failed = status === 'fail';
  const target: Point = [leftFace(0.15) + thickness, top + (depth - radius - top) * 0.15];
  return [
    ...ringPiece(points),
    ...leader(
      target,
      [26, -PART_HEIGHT + 10],
      'right',
      [part.name, ...(failed ? [`FAIL: ${say(requirement, 'in').toUpperCase()}`] : [])],
      failed,
    ),
  ];
}

/** One side of the groove, enlarged and with the metal below, with the ring seated and the retained part against it. */
export function grooveDetail(
  ring: RingResult,
  units: DrawingUnits,
): { entities: Entity[]; magnification: number } {
  const layout = layOut(ring);
  const { width, depth, radius, magnification } = layout;
  const { bottomRadius, leastBottomRadius } = ring.groove;
  const radiusLines = [
    bottomRadius.value ? `2X ${sizeText(bottomRadius, units, 'R')} MAX` : `2X SHARP${dagger(bottomRadius)}`,
    ...(leastBottomRadius ? [`${sizeText(leastBottomRadius, units, 'R')} MIN`] : []),
  ];
  const entities = [
    ...groovedMetal(layout),
    ...retainedPart(ring, layout, units),
    ...seatedRing(ring, layout),
    ...leader(
      polar(radius, 225, [radius - width, depth - radius]),
      [-width - 36, depth + 54],
      'left',
      radiusLines,
    ),
    dimension({
      name: 'groove-depth',
      from: [METAL_RIGHT, 0],
      to: [0, depth],
      vertical: true,
      at: METAL_RIGHT + 24,
      lines: [...limitLines(ring.groove.depth, units).map(reference), 'DEEP'],
      side: 'right',
      magnification,
    }),
  ];
  return { entities, magnification };
}
