import type { Side } from '../engine/catalogue/side.ts';
import { breakLine, flipped, polar } from './geometry.ts';
import { label } from './lettering.ts';
import { line, type Point, type Shape } from './model.ts';
import { RADIUS, type SectionLayout } from './section-layout.ts';

/** The cut metal, and the radii at which the dimensions meet it. */
export interface Body {
  shapes: Shape[];
  /** Lengths are dimensioned outside this radius, which is also the end face's. */
  rim: number;
  /** The outer ends of the groove's walls, and of the shoulder's face. */
  wall: number;
  shoulder: number;
  /** The surface behind the groove, as drawn, what a note says of it, and how far beyond the rim that stands. */
  back: { radius: number; name: string[]; breached: string; noteRise: number };
  /** The letter for a detail's circle. */
  letter: (text: string, centre: Point, radius: number) => Shape[];
}

/** A housing's wall is drawn whole up to `whole`, and otherwise broken off at `broken`. */
const HOUSING_WALL = { whole: 60, broken: 30 };

const hatched = (points: Point[]): Shape => ({ type: 'area', layer: 'hatch', fill: 'hatch', points });

const grooveAt = (from: number, width: number, bottom: number): Point[] => [
  [from, -RADIUS],
  [from, -bottom],
  [from + width, -bottom],
  [from + width, -RADIUS],
];

/** The upper surface, from the left end to the face. */
function surface({ left, shoulder, twin, width, edge }: SectionLayout, bottom: number): Point[] {
  const start: Point[] = shoulder
    ? [
        [left, -shoulder.radius],
        [-shoulder.length, -shoulder.radius],
        [-shoulder.length, -RADIUS],
      ]
    : [[left, -RADIUS], ...(twin ? grooveAt(-twin.length, width, bottom) : [])];
  return [...start, ...grooveAt(-width, width, bottom), [edge.length, -RADIUS]];
}

/** The left end, upward: a face where there is a second groove, and otherwise broken off. */
function leftEnd({ left, twin }: SectionLayout, radius: number) {
  const ends: [Point, Point] = [
    [left, radius],
    [left, -radius],
  ];
  const torn = twin ? ends : breakLine(...ends);
  return { torn, endLine: line(twin ? 'outline' : 'thin', ...torn) };
}

/** The two walls of a tube: `upper` runs from the broken end round to it again, and `torn` is that end, upward. */
function walls(upper: Point[], torn: Point[], hole: number): Shape[] {
  const outward = Math.abs(upper[0]?.[1] ?? 0) > hole;
  const ends = [torn.filter(([, y]) => y < -hole), torn.filter(([, y]) => y > hole).reverse()];
  const [top = [], bottom = []] = outward ? ends : ends.map((end) => end.reverse());
  return [hatched([...upper, ...top]), hatched([...flipped(upper), ...bottom])];
}

function shaft(layout: SectionLayout): Body {
  const { left, back, edge } = layout;
  const outer = layout.shoulder?.radius ?? RADIUS;
  const upper = surface(layout, Math.max(layout.groove, back));
  const profile = [...upper, ...flipped(upper).reverse()];
  const { torn, endLine } = leftEnd(layout, outer);
  const bore: Point[] = [
    [edge.length, -back],
    [left, -back],
  ];
  return {
    shapes: [
      ...(back ? walls([...upper, ...bore], torn, back) : [hatched([...profile, ...torn])]),
      line('outline', ...profile),
      endLine,
      ...(back ? [bore, flipped(bore)].map((points) => line('outline', ...points)) : []),
    ],
    rim: RADIUS,
    wall: RADIUS,
    shoulder: outer,
    back: { radius: back, name: ['BORE'], breached: 'IN', noteRise: 72 },
    letter(text, centre, radius) {
      const [x, y] = polar(radius + 14, 38, centre);
      return label([text], [x, Math.min(y, -RADIUS - 28)], 'centre', 'note', 16);
    },
  };
}

function housing(layout: SectionLayout): Body {
  const { left, back, edge, groove, width, shoulder, twin } = layout;
  const whole = back > 0 && back <= RADIUS + HOUSING_WALL.whole;
  const rim = whole ? back : Math.max(groove, RADIUS) + HOUSING_WALL.broken;
  const bottom = Math.min(groove, rim);
  const corner: Point = [edge.length, -rim];
  const upper = [...surface(layout, bottom), corner];
  const outside: Point[] = whole ? [corner, [left, -rim]] : breakLine(corner, [left, -rim]);
  const { torn, endLine } = leftEnd(layout, rim);
  // The far half of the bore shows each of its circular edges as a line.
  const far = twin ? [-twin.length, width - twin.length] : [];
  const edges = [...far, -width, 0, edge.length].map((x): Point => [x, RADIUS]);
  if (shoulder) edges.push([-shoulder.length, shoulder.radius]);
  return {
    shapes: [
      ...walls([...upper, ...outside], torn, shoulder?.radius ?? RADIUS),
      ...[upper, flipped(upper)].map((points) => line('outline', ...points)),
      ...[outside, flipped(outside)].map((points) => line(whole ? 'outline' : 'thin', ...points)),
      ...edges.map(([x, y]) => line('edge', [x, -y], [x, y])),
      endLine,
    ],
    rim,
    wall: bottom,
    shoulder: RADIUS,
    back: {
      radius: rim,
      name: whole ? ['OUTSIDE'] : ['OUTSIDE,', 'DRAWN BROKEN'],
      breached: 'OUT',
      noteRise: 28,
    },
    letter(text, centre, radius) {
      const from = polar(radius, 160, centre);
      const [x, y] = [Math.max(from[0], 0) + 16, Math.max(from[1], rim) + 10];
      return [line('thin', from, [x, y]), ...label([text], [x + 6, y + 11], 'centre', 'note', 16)];
    },
  };
}

export const BODIES: Record<Side['id'], (layout: SectionLayout) => Body> = { shaft, bore: housing };
