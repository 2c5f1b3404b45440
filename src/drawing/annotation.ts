import { rectangle } from './geometry.ts';
import { blockWidth, label, LINE_HEIGHT, textWidth } from './lettering.ts';
import { line, type Dimension, type Layer, type Point, type Shape } from './model.ts';

export const ARROW = 10;
/** An extension line starts clear of the part, and ends just past the dimension line. */
export const EXTENSION_GAP = 3;
export const EXTENSION_PAST = 5;
const TAIL = 20;
export const LABEL_GAP = 5;
export const FRAME_HEIGHT = 22;

const inkFor = (failed?: boolean): Layer => (failed ? 'fail' : 'dimension');

function arrowhead([x, y]: Point, from: Point, layer: Layer, size = ARROW): Shape {
  const length = Math.hypot(from[0] - x, from[1] - y) || 1;
  const [dx, dy] = [((from[0] - x) * size) / length, ((from[1] - y) * size) / length];
  const points: Point[] = [
    [x, y],
    [x + dx - dy / 6, y + dy + dx / 6],
    [x + dx + dy / 6, y + dy - dx / 6],
  ];
  return { type: 'area', layer, fill: 'solid', points };
}

interface DimensionSpec {
  name: string;
  /** The measured points: the left or upper one first. */
  from: Point;
  to: Point;
  vertical?: boolean;
  /** The x of a vertical dimension line, or the y of a horizontal one. */
  at: number;
  lines: string[];
  /** Where the label goes if it is not to break the dimension line, or does not fit in it. */
  side?: 'left' | 'right';
  preferInline?: boolean;
  /** Height kept free under an inline label. */
  reserve?: number;
  failed?: boolean;
  magnification?: number;
}

export function dimension(spec: DimensionSpec): Dimension {
  const { name, from, to, vertical = false, at, lines, side, reserve = 0, magnification = 1 } = spec;
  const layer = inkFor(spec.failed);
  const place = (along: number, across = at): Point => (vertical ? [across, along] : [along, across]);
  const [start, end] = vertical ? [from[1], to[1]] : [from[0], to[0]];
  const middle = (start + end) / 2;
  const width = blockWidth(lines);
  const half = (vertical ? lines.length * LINE_HEIGHT + reserve : width) / 2 + LABEL_GAP;
  const inline = !side || (spec.preferInline && end - start > 2 * (half + ARROW + 4));
  const cramped = end - start < 2.6 * ARROW;

  const shapes = [from, to].map((point) => {
    const [along, across] = vertical ? [point[1], point[0]] : point;
    const outward = Math.sign(at - across);
    return line(
      layer,
      place(along, across + outward * EXTENSION_GAP),
      place(along, at + outward * EXTENSION_PAST),
    );
  });
  const inward = cramped ? -1 : 1;
  shapes.push(
    arrowhead(place(start), place(start + inward), layer),
    arrowhead(place(end), place(end - inward), layer),
  );

  let labelAt = place(middle - reserve / 2);
  if (inline) {
    shapes.push(
      line(layer, place(start), place(middle - half)),
      line(layer, place(middle + half), place(end)),
    );
  } else {
    const tail = (towards: 'left' | 'right') => (cramped || (!vertical && side === towards) ? TAIL : 0);
    shapes.push(line(layer, place(start - tail('left')), place(end + tail('right'))));
    const offset = (vertical ? EXTENSION_PAST : TAIL) + LABEL_GAP + width / 2;
    const [left, right] = vertical ? [at, at] : [start, end];
    labelAt = [side === 'left' ? left - offset : right + offset, vertical ? middle : at];
  }
  shapes.push(...label(lines, labelAt, 'centre', layer));
  return {
    type: 'dimension',
    name,
    layer,
    from,
    to,
    vertical,
    lineAt: place(end),
    labelAt,
    lines,
    reserve,
    magnification,
    shapes,
  };
}

/** An arrow to `target` from a label that lies to one `side` of `knee`. */
export function leader(
  target: Point,
  knee: Point,
  side: 'left' | 'right',
  lines: string[],
  failed?: boolean,
): Shape[] {
  const layer = inkFor(failed);
  const towards = side === 'left' ? -1 : 1;
  const [x, y] = knee;
  return [
    arrowhead(target, knee, layer),
    line(layer, target, knee, [x + towards * 10, y]),
    ...label(lines, [x + towards * (10 + LABEL_GAP), y], side === 'left' ? 'right' : 'left', layer),
  ];
}

function box(left: number, top: number, width: number): Shape {
  const points = rectangle([left, top], [left + width, top + FRAME_HEIGHT]);
  return { type: 'line', layer: 'dimension', closed: true, points };
}

const boxedText = (text: string, left: number, top: number, width: number) => [
  box(left, top, width),
  ...label([text], [left + width / 2, top + FRAME_HEIGHT / 2], 'centre', 'dimension'),
];

/** A datum feature symbol based at `[x, y]`. On a diameter's dimension line or in line with it, it names that axis. */
export function datum(letter: string, [x, y]: Point, towards: 'up' | 'right'): Shape[] {
  const at = (out: number, aside = 0): Point =>
    towards === 'up' ? [x + aside, y - out] : [x + out, y + aside];
  const half = FRAME_HEIGHT / 2;
  const [middleX, middleY] = at(20 + half);
  return [
    { type: 'area', layer: 'dimension', fill: 'solid', points: [at(0, -6), at(0, 6), at(10)] },
    line('dimension', at(10), at(20)),
    ...boxedText(letter, middleX - half, middleY - half, FRAME_HEIGHT),
  ];
}

export const runoutFrameWidth = (tolerance: string) => textWidth(tolerance) + 12 + 2 * FRAME_HEIGHT;

/** A feature control frame for circular runout, centred on `x`. */
export function runoutFrame(tolerance: string, letter: string, x: number, top: number): Shape[] {
  const width = runoutFrameWidth(tolerance);
  const left = x - width / 2;
  const tail: Point = [left + 6, top + 18];
  const tip: Point = [left + 17, top + 4];
  return [
    box(left, top, FRAME_HEIGHT),
    line('dimension', tail, tip),
    arrowhead(tip, tail, 'dimension', 9),
    ...boxedText(tolerance, left + FRAME_HEIGHT, top, width - 2 * FRAME_HEIGHT),
    ...boxedText(letter, left + width - FRAME_HEIGHT, top, FRAME_HEIGHT),
  ];
}
