import type { Point } from './model.ts';

const DEGREES_PER_SEGMENT = 5;

export const degrees = (radians: number) => (radians * 180) / Math.PI;

/** Angles are in degrees, clockwise from twelve o'clock. */
export function polar(radius: number, angle: number, [x, y]: Point = [0, 0]): Point {
  const radians = (angle * Math.PI) / 180;
  return [x + radius * Math.sin(radians), y - radius * Math.cos(radians)];
}

export function arc(radius: number, from: number, to: number, centre?: Point): Point[] {
  const segments = Math.max(2, Math.ceil(Math.abs(to - from) / DEGREES_PER_SEGMENT));
  return Array.from({ length: segments + 1 }, (_, index) =>
    polar(radius, from + ((to - from) * index) / segments, centre),
  );
}

/** Completes a shape from its right half. */
export const mirrored = (half: Point[]): Point[] => [
  ...half,
  ...half.map(([x, y]): Point => [-x, y]).reverse(),
];

/** The same points on the other side of the axis. */
export const flipped = (points: Point[]) => points.map(([x, y]): Point => [x, -y]);

export const rectangle = ([x1, y1]: Point, [x2, y2]: Point): Point[] => [
  [x1, y1],
  [x2, y1],
  [x2, y2],
  [x1, y2],
];

/** A bearing's ring in section, standing on y = 0. No table gives its height or its raceway, so both are schematic. */
export function bearingRing(left: number, right: number, height: number): Point[] {
  const ball = Math.min((right - left) / 3, 1.3 * height);
  return [
    [left, 0],
    [left, -height],
    ...arc(ball, 225, 135, [(left + right) / 2, -height - ball * Math.SQRT1_2]),
    [right, -height],
    [right, 0],
  ];
}

/** The freehand line that ends a partial view. */
export function breakLine([x1, y1]: Point, [x2, y2]: Point): Point[] {
  const length = Math.hypot(x2 - x1, y2 - y1) || 1;
  const waves = Math.max(1, Math.round(length / 70));
  const swing = Math.min(3, length / 12);
  return Array.from({ length: 12 * waves + 1 }, (_, index) => {
    const along = index / (12 * waves);
    const aside = (swing * Math.sin(2 * Math.PI * waves * along)) / length;
    return [x1 + (x2 - x1) * along + (y2 - y1) * aside, y1 + (y2 - y1) * along - (x2 - x1) * aside];
  });
}

/** Both faces of a strip, as one contour. `face` gives the x of its left face from 0 at the top to 1 at the bottom. */
export function strip(
  top: number,
  bottom: number,
  thickness: number,
  face: (along: number) => number,
): Point[] {
  const left = Array.from({ length: 17 }, (_, index): Point => [
    face(index / 16),
    top + ((bottom - top) * index) / 16,
  ]);
  return [...left, ...left.map(([x, y]): Point => [x + thickness, y]).reverse()];
}
