/** A drawing as plain data, in paper units with y downward. SVG and DXF are two writers of it. */

export type Point = readonly [x: number, y: number];

export type Layer =
  'outline' | 'hatch' | 'thin' | 'centre' | 'phantom' | 'ring' | 'dimension' | 'note' | 'fail';

export type Shape = { layer: Layer } & (
  | { type: 'line'; points: Point[]; closed?: boolean }
  | { type: 'area'; points: Point[]; fill: 'hatch' | 'counter-hatch' | 'solid' | 'tint' | 'paper' }
  | { type: 'circle'; centre: Point; radius: number; blank?: boolean }
  /** `at` is the left end of the baseline. */
  | { type: 'text'; at: Point; text: string; size: number; width: number }
);

/** A measured distance, kept whole so that CAD gets a dimension and not loose lines. */
export interface Dimension {
  type: 'dimension';
  name: string;
  from: Point;
  to: Point;
  vertical: boolean;
  /** A point on the dimension line, and the middle of the label. */
  lineAt: Point;
  labelAt: Point;
  lines: string[];
  /** How much larger than the main view the measured view is. */
  magnification: number;
  shapes: Shape[];
}

export type Entity = Shape | Dimension;

export interface Bounds {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export interface Drawing {
  /** The text equivalent. */
  description: string;
  entities: Entity[];
  bounds: Bounds;
  /** Paper units to the inch in the main view. */
  scale: number;
}

export const line = (layer: Layer, ...points: Point[]): Shape => ({ type: 'line', layer, points });

export const shapesOf = (entities: Entity[]) =>
  entities.flatMap((entity) => (entity.type === 'dimension' ? entity.shapes : [entity]));

function extremes(shape: Shape): readonly Point[] {
  if (shape.type === 'circle') {
    const {
      centre: [x, y],
      radius,
    } = shape;
    return [
      [x - radius, y - radius],
      [x + radius, y + radius],
    ];
  }
  if (shape.type !== 'text') return shape.points;
  const [x, y] = shape.at;
  return [
    [x, y - shape.size],
    [x + shape.width, y + shape.size / 3],
  ];
}

export function boundsOf(entities: Entity[], padding = 0): Bounds {
  const points = shapesOf(entities).flatMap(extremes);
  const xs = points.map(([x]) => x);
  const ys = points.map(([, y]) => y);
  return {
    left: Math.min(...xs) - padding,
    top: Math.min(...ys) - padding,
    right: Math.max(...xs) + padding,
    bottom: Math.max(...ys) + padding,
  };
}

export function translate(entities: Entity[], dx: number, dy: number): Entity[] {
  const move = ([x, y]: Point): Point => [x + dx, y + dy];
  const moveShape = (shape: Shape): Shape => {
    if (shape.type === 'circle') return { ...shape, centre: move(shape.centre) };
    return shape.type === 'text'
      ? { ...shape, at: move(shape.at) }
      : { ...shape, points: shape.points.map(move) };
  };
  return entities.map((entity) => {
    if (entity.type !== 'dimension') return moveShape(entity);
    const { from, to, lineAt, labelAt, shapes } = entity;
    return {
      ...entity,
      from: move(from),
      to: move(to),
      lineAt: move(lineAt),
      labelAt: move(labelAt),
      shapes: shapes.map(moveShape),
    };
  });
}
