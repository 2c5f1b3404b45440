import { leastLength } from '../engine/checks/groove-location.ts';
import { seatedHeight } from '../engine/checks/location.ts';
import { length } from '../engine/figures/figures.ts';
import { hasFailed, type RingResult } from '../engine/select/assess-ring.ts';
import { datum, dimension, FRAME_HEIGHT, leader, runoutFrame, runoutFrameWidth } from './annotation.ts';
import { bearingRing, breakLine, flipped } from './geometry.ts';
import {
  blockWidth,
  limitLines,
  LINE_HEIGHT,
  reference,
  sizeText,
  tolerancedLines,
  type DrawingUnits,
} from './lettering.ts';
import { line, type Entity, type Point, type Shape } from './model.ts';
import { BODIES, type Body } from './section-bodies.ts';
import { layOutSection, RADIUS, sectionScale, type SectionLayout } from './section-layout.ts';

interface Section extends SectionLayout {
  ring: RingResult;
  units: DrawingUnits;
  body: Body;
  /** The sign of y on the half where the metal lies below its surface, as it does in the detail. */
  near: number;
}

const ADJACENT_HEIGHT = 20;

/** A band of blank paper through the body, where its length is cut short. */
function foreshortening(x: number, rim: number): Shape[] {
  const sides = [x - 3, x + 3].map((side) => breakLine([side, -rim - 4], [side, rim + 4]));
  const points = sides.flatMap((side, index) => (index ? [...side].reverse() : side));
  return [
    { type: 'area', layer: 'thin', fill: 'paper', points },
    ...sides.map((side) => line('thin', ...side)),
  ];
}

function diameters({ ring, units, groove: radius, edge }: Section): Entity[] {
  const { groove, seat } = ring;
  const grooveLines = tolerancedLines(groove.diameter, groove.fits.diameter, units, 'Ø');
  const seatLines =
    groove.seat.min.value < groove.seat.max.value
      ? tolerancedLines(groove.seat, groove.fits.seat, units, 'Ø')
      : [sizeText(seat.S, units, 'Ø')];
  if (ring.nearSize) seatLines.push('NEAR SIZE');
  const runout = groove.runout && sizeText(groove.runout, units);
  const grooveWidth = Math.max(blockWidth(grooveLines), runout ? runoutFrameWidth(runout) : 0);
  const seatWidth = blockWidth(seatLines);

  // The smaller diameter stands nearer, so that no extension line crosses a dimension line.
  const seatIsOuter = radius < RADIUS;
  const start = edge.length + 22;
  const grooveAt = start + grooveWidth / 2 + (seatIsOuter ? 0 : seatWidth + 12);
  const seatAt = start + seatWidth / 2 + (seatIsOuter ? grooveWidth + 12 : 0);
  const reserve = runout ? FRAME_HEIGHT + 4 : 0;
  const across = (name: string, x: number, y: number, at: number, lines: string[], reserve = 0) =>
    dimension({ name, from: [x, -y], to: [x, y], vertical: true, at, lines, reserve });
  return [
    across('groove-diameter', 0, radius, grooveAt, grooveLines, reserve),
    across(`${seat.side.id}-diameter`, edge.length, RADIUS, seatAt, seatLines),
    // Only the runout refers to the datum.
    ...(runout
      ? [
          ...runoutFrame(runout, 'A', grooveAt, (grooveLines.length * LINE_HEIGHT - reserve) / 2 + 4),
          ...(seatIsOuter ? datum('A', [seatAt, -RADIUS], 'up') : datum('A', [seatAt, 26 - RADIUS], 'right')),
        ]
      : []),
  ];
}

function lengths({ ring, units, width, edge, shoulder, twin, left, body, near }: Section): Entity[] {
  const { groove, location, seat } = ring;
  const { rim, wall } = body;
  const least = `${sizeText(groove.edgeMargin, units)} MIN`;
  const short = hasFailed(ring, 'edge-margin');
  const entered = seat.design.edge;
  const outerWall: Point = [0, -near * wall];
  const dimensions = [
    dimension({
      name: 'groove-width',
      from: [-width, near * wall],
      to: [0, near * wall],
      at: near * (rim + 56),
      lines: tolerancedLines(groove.width, groove.fits.width, units),
      side: 'left',
    }),
    dimension({
      name: 'edge-margin',
      from: outerWall,
      to: [edge.length, -near * rim],
      at: -near * (rim + 28),
      lines:
        entered === undefined || entered === groove.edgeMargin.value
          ? [least]
          : [sizeText(length(entered), units), short ? `FAIL: ${least}` : reference(least)],
      side: 'right',
      failed: short,
    }),
  ];
  const origin = shoulder ?? twin;
  if (!location || !origin) return dimensions;
  const overall = leastLength(ring);
  const failed = hasFailed(ring, 'groove-location');
  const lines = location.machinable
    ? [...limitLines(location, units, 'L '), ...(failed ? ['FAIL: END PLAY'] : [])]
    : ['FAIL: NO USABLE', 'WINDOW FOR L'];
  return [
    ...dimensions,
    dimension({
      name: 'location',
      from: [-origin.length, -near * (shoulder ? body.shoulder : wall)],
      to: outerWall,
      at: -near * (rim + 62),
      lines,
      side: 'left',
      preferInline: true,
      failed,
    }),
    ...(overall
      ? [
          dimension({
            name: 'length',
            from: [left, -near * rim],
            to: [edge.length, -near * rim],
            at: -near * (rim + 104),
            lines: [`${sizeText(overall, units)} MIN`],
            side: 'left',
            preferInline: true,
          }),
        ]
      : []),
  ];
}

function detailMark({ ring, width, groove, body, near }: Section): Shape[] {
  const centre: Point = [-width / 2, (near * (RADIUS + groove)) / 2];
  const radius = Math.max(width, Math.abs(RADIUS - groove)) * 0.6 + 12;
  return [
    { type: 'circle', layer: hasFailed(ring, 'bore') ? 'fail' : 'phantom', centre, radius },
    ...body.letter('B', centre, radius),
  ];
}

/** A plain part's outline, without the side that lies on the seat. */
const standing = (from: number, to: number): Point[] => [
  [from, 0],
  [from, -ADJACENT_HEIGHT],
  [to, -ADJACENT_HEIGHT],
  [to, 0],
];

/** The retained parts and the washer, in phantom as adjacent parts are. Where L is cut short, only the nearest is drawn. */
function adjacentParts({ ring, shoulder, twin, left, near }: Section): Shape[] {
  const { bearing, stack, washer = 0 } = ring.seat.design;
  const origin = shoulder ?? twin;
  const fromWall = (inches: number) =>
    Math.max(origin ? -origin.length : left, -(seatedHeight(ring.seat) + inches) * sectionScale(ring));
  const nearest = bearing ? [{ bearing, min: bearing.widthMax, max: bearing.widthMax }] : [];
  let reached = washer;
  const parts = (stack && !origin?.broken ? [...stack].reverse() : nearest).map((part) => {
    const face = fromWall(reached);
    const back = fromWall((reached += (part.min + part.max) / 2));
    return part.bearing ? bearingRing(back, face, ADJACENT_HEIGHT) : standing(back, face);
  });
  return [
    ...parts,
    ...(washer && twin && !twin.broken && stack
      ? [standing(fromWall(reached + washer), fromWall(reached))]
      : []),
    ...(washer ? [standing(fromWall(washer), fromWall(0))] : []),
  ].flatMap((outline) => {
    const points = outline.map(([x, y]): Point => [x, RADIUS + near * y]);
    return [line('phantom', ...points), line('phantom', ...flipped(points))];
  });
}

function backNote({ ring, units, edge, near, body: { back, rim } }: Section): Shape[] {
  const { design, side } = ring.seat;
  const diameter = design[side.keys.back];
  if (!diameter) return [];
  const failed = hasFailed(ring, 'bore');
  const [name, ...rest] = back.name;
  const lines = [`${sizeText(length(diameter), units, 'Ø')} ${name}`, ...rest];
  if (failed) lines.push(`FAIL: GROOVE BREAKS ${back.breached}`);
  const knee: Point = [edge.length + 76 + 0.6 * Math.min(back.radius, RADIUS), near * (rim + back.noteRise)];
  return leader([edge.length, near * back.radius], knee, 'right', lines, failed);
}

/** The shaft or housing in full section, at basic size, with everything needed to cut the groove. */
export function grooveSection(ring: RingResult, units: DrawingUnits, trueLengths: boolean): Entity[] {
  const layout = layOutSection(ring, trueLengths);
  const { id, inward } = ring.seat.side;
  const body = BODIES[id](layout);
  const section = { ...layout, ring, units, body, near: inward };
  const { left, edge, shoulder, twin } = layout;
  return [
    ...body.shapes,
    ...(shoulder?.broken ? foreshortening(-shoulder.length + 35, body.rim) : []),
    ...(twin?.broken ? foreshortening(-twin.length / 2, body.rim) : []),
    ...(edge.broken ? foreshortening(edge.length - 20, body.rim) : []),
    ...(edge.broken && twin ? foreshortening(left + 20, body.rim) : []),
    line('centre', [left - 12, 0], [edge.length + 12, 0]),
    ...adjacentParts(section),
    ...detailMark(section),
    ...diameters(section),
    ...lengths(section),
    ...backNote(section),
  ];
}
