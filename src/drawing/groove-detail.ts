import { cornerOf } from '../engine/catalogue/ratings/part-corner.ts';
import { cell } from '../engine/catalogue/sizes.ts';
import { seatedHeight } from '../engine/checks/location.ts';
import { length, withRole } from '../engine/figures/figures.ts';
import { checkOf, hasFailed, type RingResult } from '../engine/select/assess-ring.ts';
import { say } from '../quantities/print.ts';
import { dimension, leader } from './annotation.ts';
import { arc, breakLine, polar, strip } from './geometry.ts';
import { sectionScale } from './groove-section.ts';
import { limitLines, sizeText, type DrawingUnits } from './lettering.ts';
import { line, type Entity, type Point, type Shape } from './model.ts';
import { outlineOf } from './outlines/index.ts';

const LARGEST = { width: 110, depth: 60, corner: 70 };
const MAGNIFICATIONS = [2, 2.5, 3, 4, 5, 6, 8, 10];
const PART_HEIGHT = 105;
const TALLEST_RING = 88;
const SHAFT_RIGHT = 55;

/** Paper coordinates. The origin is where the outer groove wall meets the shaft's surface. */
function layOut(ring: RingResult) {
  const { seat } = ring;
  const width = cell(seat.size, 'groove_width').value;
  const corner = seat.design.radius ?? seat.design.chamfer ?? 0;
  const room = Math.min(LARGEST.width / width, LARGEST.depth / seat.d.value, LARGEST.corner / corner);
  const magnification = MAGNIFICATIONS.findLast((times) => times * sectionScale(ring) <= room) ?? 2;
  const scale = magnification * sectionScale(ring);
  const face = -seatedHeight(seat) * scale;
  const shownCorner = Math.min(corner * scale, LARGEST.corner);
  return {
    magnification,
    scale,
    width: width * scale,
    depth: seat.d.value * scale,
    radius: Math.min(ring.groove.bottomRadius.value, seat.d.value) * scale,
    face,
    corner: shownCorner,
    left: Math.min(-width * scale, face - shownCorner) - 50,
  };
}

type Layout = ReturnType<typeof layOut>;

/** A cut piece: its real edges, then the freehand line round the rest. */
function piece(edges: Point[], tornVia: Point[], fill: 'hatch' | 'counter-hatch'): Shape[] {
  const stops = [...edges.slice(-1), ...tornVia, ...edges.slice(0, 1)];
  const torn = stops.slice(1).flatMap((stop, index) => breakLine(stops[index] ?? stop, stop));
  return [
    { type: 'area', layer: 'hatch', fill, points: [...edges, ...torn] },
    line('outline', ...edges),
    line('thin', ...torn),
  ];
}

function shaft({ width, depth, radius, left }: Layout): Shape[] {
  const edges: Point[] = [
    [left, 0],
    [-width, 0],
    ...arc(radius, 270, 180, [radius - width, depth - radius]),
    ...arc(radius, 180, 90, [-radius, depth - radius]),
    [0, 0],
    [SHAFT_RIGHT, 0],
  ];
  return piece(
    edges,
    [
      [SHAFT_RIGHT, depth + 32],
      [left, depth + 32],
    ],
    'hatch',
  );
}

function retainedPart(ring: RingResult, { face, corner, left }: Layout, units: DrawingUnits): Shape[] {
  const { radius, chamfer, play } = ring.seat.design;
  const centre: Point = [face - corner, -corner];
  const rounding: Point[] = radius
    ? arc(corner, 180, 90, centre)
    : [
        [face - corner, 0],
        [face, -corner],
      ];
  const tip: Point = radius ? polar(corner, 135, centre) : [face - corner / 2, -corner / 2];

  const { listed, sharpLimit, shape } = cornerOf(ring.seat);
  const prefix = shape === 'radius' ? 'R' : '';
  const size = radius ?? chamfer;
  const lines = size
    ? [sizeText(length(size), units, radius ? 'R' : ''), radius ? 'CORNER' : 'CHAMFER']
    : [
        'SHARP CORNER',
        ...(sharpLimit.value && !play ? [`${sizeText(withRole(sharpLimit, 'max'), units, prefix)} MAX`] : []),
      ];
  if (play) lines.push(`+ ${sizeText(length(play), units)} PLAY`);
  const failed = hasFailed(ring, 'corner');
  if (failed && listed) lines.push(`FAIL: ${sizeText(withRole(listed, 'max'), units, prefix)} MAX`);
  return [
    ...piece([[left, 0], ...rounding, [face, -PART_HEIGHT]], [[left, -PART_HEIGHT]], 'counter-hatch'),
    ...leader(tip, [left - 10, -62], 'left', lines, failed),
    ...leader([left + 22, -PART_HEIGHT + 1], [left + 6, -PART_HEIGHT - 22], 'left', ['RETAINED PART']),
  ];
}

/** A bowed ring leans: its outer edge bears on the part, and its middle on the outer groove wall. */
function seatedRing(ring: RingResult, { scale, depth, face, radius }: Layout): Shape[] {
  const { standard, size, part, T } = ring.seat;
  const thickness = T.value * scale;
  const fullTop = depth - outlineOf(standard, size).sectionHeight * scale;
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
    { type: 'area', layer: 'ring', fill: 'tint', points },
    { type: 'line', layer: 'ring', closed: true, points },
    ...leader(
      target,
      [26, -PART_HEIGHT + 10],
      'right',
      [part.number, ...(failed ? [`FAIL: ${say(requirement, 'in').toUpperCase()}`] : [])],
      failed,
    ),
  ];
}

/** The upper side of the groove, enlarged, with the ring seated and the retained part against it. */
export function grooveDetail(
  ring: RingResult,
  units: DrawingUnits,
): { entities: Entity[]; magnification: number } {
  const layout = layOut(ring);
  const { width, depth, radius, magnification } = layout;
  const { bottomRadius } = ring.groove;
  const radiusText = bottomRadius.value
    ? `2X ${sizeText(bottomRadius, units, 'R')} MAX`
    : `2X SHARP${bottomRadius.inferred.length ? '†' : ''}`;
  const entities = [
    ...shaft(layout),
    ...retainedPart(ring, layout, units),
    ...seatedRing(ring, layout),
    ...leader(polar(radius, 225, [radius - width, depth - radius]), [-width - 36, depth + 54], 'left', [
      radiusText,
    ]),
    dimension({
      name: 'groove-depth',
      from: [SHAFT_RIGHT, 0],
      to: [0, depth],
      vertical: true,
      at: SHAFT_RIGHT + 24,
      lines: [...limitLines(ring.groove.depth, units), 'DEEP (REF)'],
      side: 'right',
      magnification,
    }),
  ];
  return { entities, magnification };
}
