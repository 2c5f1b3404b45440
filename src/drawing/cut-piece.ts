import { breakLine } from './geometry.ts';
import { line, type Hatch, type Point, type Shape } from './model.ts';

/** A cut piece: its real edges, then the freehand line round the rest. */
export function cutPiece(edges: Point[], tornVia: Point[], fill: Hatch): Shape[] {
  const stops = [...edges.slice(-1), ...tornVia, ...edges.slice(0, 1)];
  const torn = stops.slice(1).flatMap((stop, index) => breakLine(stops[index] ?? stop, stop));
  return [
    { type: 'area', layer: 'hatch', fill, points: [...edges, ...torn] },
    line('outline', ...edges),
    line('thin', ...torn),
  ];
}

export const ringPiece = (points: Point[]): Shape[] => [
  { type: 'area', layer: 'ring', fill: 'tint', points },
  { type: 'line', layer: 'ring', closed: true, points },
];
