import { cell } from '../engine/catalogue/sizes.ts';
import { length, midLimit } from '../engine/figures/figures.ts';
import { hasFailed, type RingResult } from '../engine/select/assess-ring.ts';
import { datum, dimension, FRAME_HEIGHT, leader, runoutFrame, runoutFrameWidth } from './annotation.ts';
import { breakLine, polar } from './geometry.ts';
import { blockWidth, label, limitLines, LINE_HEIGHT, sizeText, type DrawingUnits } from './lettering.ts';
import { line, type Entity, type Point, type Shape } from './model.ts';

/** Every shaft is drawn this large, so that the labels keep their places. */
const RADIUS = 85;
const SHOULDER = { height: 22, width: 28 };
const PLAIN_LENGTH = 130;
const LONGEST = { location: 170, edge: 70 };

export const sectionScale = (ring: RingResult) => (2 * RADIUS) / ring.seat.S.value;

/** Paper coordinates. The origin is on the axis, at the outer groove wall. */
function layOut(ring: RingResult, trueLengths: boolean) {
  const { seat, location, groove } = ring;
  const scale = sectionScale(ring);
  const shown = (inches: number, longest: number) => {
    const broken = !trueLengths && inches * scale > longest;
    return { length: broken ? longest : inches * scale, broken };
  };
  return {
    groove: (seat.G.value * scale) / 2,
    width: cell(seat.size, 'groove_width').value * scale,
    bore: ((seat.design.bore ?? 0) * scale) / 2,
    edge: shown(seat.design.edge ?? groove.edgeMargin.value, LONGEST.edge),
    shoulder: location && shown(midLimit(location).value, LONGEST.location),
  };
}

type Layout = ReturnType<typeof layOut>;

const leftEnd = ({ shoulder, width }: Layout) =>
  shoulder ? -Math.max(shoulder.length, width) - SHOULDER.width : -PLAIN_LENGTH;

/** A band of blank paper through the shaft, where its length is cut short. */
function foreshortening(x: number): Shape[] {
  const sides = [x - 3, x + 3].map((side) => breakLine([side, -RADIUS - 4], [side, RADIUS + 4]));
  const points = sides.flatMap((side, index) => (index ? [...side].reverse() : side));
  return [
    { type: 'area', layer: 'thin', fill: 'paper', points },
    ...sides.map((side) => line('thin', ...side)),
  ];
}

function shaft(layout: Layout): Shape[] {
  const { width, bore, edge, shoulder } = layout;
  const left = leftEnd(layout);
  const outer = RADIUS + (shoulder ? SHOULDER.height : 0);
  const bottom = Math.max(layout.groove, bore);
  const start: Point[] = shoulder
    ? [
        [left, -outer],
        [-shoulder.length, -outer],
        [-shoulder.length, -RADIUS],
      ]
    : [[left, -RADIUS]];
  const upper: Point[] = [
    ...start,
    [-width, -RADIUS],
    [-width, -bottom],
    [0, -bottom],
    [0, -RADIUS],
    [edge.length, -RADIUS],
  ];
  const flip = (points: Point[]) => points.map(([x, y]): Point => [x, -y]);
  const profile = [...upper, ...flip(upper).reverse()];
  const torn = breakLine([left, outer], [left, -outer]);
  const wall: Point[] = [...upper, [edge.length, -bore], [left, -bore], ...torn.filter(([, y]) => y < -bore)];
  const lowerWall: Point[] = [
    ...flip(upper),
    [edge.length, bore],
    [left, bore],
    ...torn.filter(([, y]) => y > bore).reverse(),
  ];
  const cut = bore ? [wall, lowerWall] : [[...profile, ...torn]];
  return [
    ...cut.map((points): Shape => ({ type: 'area', layer: 'hatch', fill: 'hatch', points })),
    line('outline', ...profile),
    line('thin', ...torn),
    ...(bore ? [-bore, bore].map((y) => line('outline', [left, y], [edge.length, y])) : []),
    ...(shoulder?.broken ? foreshortening(-shoulder.length + 35) : []),
    ...(edge.broken ? foreshortening(edge.length - 20) : []),
    line('centre', [left - 12, 0], [edge.length + 12, 0]),
  ];
}

function diameters(ring: RingResult, { groove, edge }: Layout, units: DrawingUnits): Entity[] {
  const grooveLines = limitLines(ring.groove.diameter, units, 'Ø');
  const runout = ring.groove.runout ? sizeText(ring.groove.runout, units) : '';
  const shaftLines = ring.seat.design.shaftTol
    ? limitLines(ring.groove.seat, units, 'Ø')
    : [sizeText(ring.seat.S, units, 'Ø')];
  if (ring.nearSize) shaftLines.push('NEAR SIZE');
  const grooveWidth = Math.max(blockWidth(grooveLines), runoutFrameWidth(runout));
  const grooveAt = edge.length + 22 + grooveWidth / 2;
  const shaftAt = grooveAt + grooveWidth / 2 + 12 + blockWidth(shaftLines) / 2;
  const reserve = FRAME_HEIGHT + 4;
  return [
    dimension({
      name: 'groove-diameter',
      from: [0, -groove],
      to: [0, groove],
      vertical: true,
      at: grooveAt,
      lines: grooveLines,
      reserve,
    }),
    ...runoutFrame(runout, 'A', grooveAt, LINE_HEIGHT - reserve / 2 + 4),
    dimension({
      name: 'shaft-diameter',
      from: [edge.length, -RADIUS],
      to: [edge.length, RADIUS],
      vertical: true,
      at: shaftAt,
      lines: shaftLines,
    }),
    ...datum('A', [shaftAt, -RADIUS]),
  ];
}

function lengths(ring: RingResult, { width, edge, shoulder }: Layout, units: DrawingUnits): Entity[] {
  const { groove, location, seat } = ring;
  const least = `${sizeText(groove.edgeMargin, units)} MIN`;
  const short = hasFailed(ring, 'edge-margin');
  const entered = seat.design.edge;
  const dimensions = [
    dimension({
      name: 'groove-width',
      from: [-width, -RADIUS],
      to: [0, -RADIUS],
      at: -RADIUS - 52,
      lines: limitLines(groove.width, units),
      side: 'left',
    }),
    dimension({
      name: 'edge-margin',
      from: [0, RADIUS],
      to: [edge.length, RADIUS],
      at: RADIUS + 28,
      lines:
        entered === undefined
          ? [least]
          : [sizeText(length(entered), units), short ? `FAIL: ${least}` : `(${least})`],
      side: 'right',
      failed: short,
    }),
  ];
  if (!location || !shoulder) return dimensions;
  const failed = hasFailed(ring, 'groove-location');
  const lines = location.machinable
    ? [...limitLines(location, units, 'L '), ...(failed ? ['FAIL: END PLAY'] : [])]
    : ['FAIL: NO USABLE', 'WINDOW FOR L'];
  const from: Point = [-shoulder.length, RADIUS + SHOULDER.height];
  return [
    ...dimensions,
    dimension({
      name: 'location',
      from,
      to: [0, RADIUS],
      at: RADIUS + 62,
      lines,
      side: 'left',
      preferInline: true,
      failed,
    }),
  ];
}

function detailMark({ width, groove }: Layout, breaksIntoBore: boolean): Shape[] {
  const centre: Point = [-width / 2, -(RADIUS + groove) / 2];
  const radius = Math.max(width, RADIUS - groove) * 0.6 + 12;
  return [
    { type: 'circle', layer: breaksIntoBore ? 'fail' : 'phantom', centre, radius },
    ...label(['B'], polar(radius + 14, 38, centre), 'centre', 'note', 16),
  ];
}

function boreNote(ring: RingResult, { bore, edge }: Layout, units: DrawingUnits): Shape[] {
  if (!ring.seat.design.bore) return [];
  const failed = hasFailed(ring, 'bore');
  const size = sizeText(length(ring.seat.design.bore), units, 'Ø');
  const lines = [`${size} BORE`, ...(failed ? ['FAIL: GROOVE BREAKS IN'] : [])];
  return leader([edge.length, -bore], [edge.length + 76 + 0.6 * bore, -RADIUS - 72], 'right', lines, failed);
}

/** The shaft in full section, at basic size, with everything needed to cut the groove. */
export function grooveSection(ring: RingResult, units: DrawingUnits, trueLengths: boolean): Entity[] {
  const layout = layOut(ring, trueLengths);
  return [
    ...shaft(layout),
    ...detailMark(layout, hasFailed(ring, 'bore')),
    ...diameters(ring, layout, units),
    ...lengths(ring, layout, units),
    ...boreNote(ring, layout, units),
  ];
}
