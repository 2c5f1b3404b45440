/** A drawing as plain data, in paper units with y downward. SVG and DXF are two writers of it. */

export type Point = readonly [x: number, y: number];

export type Layer =
  'outline' | 'edge' | 'hatch' | 'thin' | 'centre' | 'phantom' | 'ring' | 'dimension' | 'note' | 'fail';

export type Shape = { layer: Layer } & (
  | { type: 'line'; points: Point[]; closed?: boolean }
  | { type: 'area'; points: Point[]; fill: Hatch | 'solid' | 'tint' | 'paper' }
  | { type: 'circle'; centre: Point; radius: number; blank?: boolean }
  /** `at` is the left end of the baseline. */
  | { type: 'text'; at: Point; text: string; size: number; width: number }
);

/** A measured distance, kept whole so that CAD gets a dimension and not loose lines. */
export interface Dimension {
  type: 'dimension';
  name: string;
  layer: Layer;
  from: Point;
  to: Point;
  vertical: boolean;
  /** A point on the dimension line, and the middle of the label. */
  lineAt: Point;
  labelAt: Point;
  lines: string[];
  /** Height kept free under the label, for a frame. */
  reserve: number;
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

/** Section lines, with their angle anticlockwise from the horizontal. */
export const HATCHING = {
  hatch: { angle: 45, pitch: 8 },
  'counter-hatch': { angle: 135, pitch: 11 },
  'fine-hatch': { angle: 45, pitch: 4 },
};
export type Hatch = keyof typeof HATCHING;

/** Dashes and gaps, in turn. */
export const DASHES = { centre: [18, 4, 4, 4], phantom: [14, 3, 3, 3, 3, 3] };

export const line = (layer: Layer, ...points: Point[]): Shape => ({ type: 'line', layer, points });

export const shapesOf = (entities: Entity[]) =>
  entities.flatMap((entity) => (entity.type === 'dimension' ? entity.shapes : [entity]));

export function boundsOf(entities: Entity[], padding = 0): Bounds {
  const bounds = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  const include = (x: number, y: number) => {
    bounds.left = Math.min(bounds.left, x - padding);
    bounds.top = Math.min(bounds.top, y - padding);
    bounds.right = Math.max(bounds.right, x + padding);
    bounds.bottom = Math.max(bounds.bottom, y + padding);
  };
  for (const shape of shapesOf(entities)) {
    if (shape.type === 'circle') {
      const { centre, radius } = shape;
      include(centre[0] - radius, centre[1] - radius);
      include(centre[0] + radius, centre[1] + radius);
    } else if (shape.type === 'text') {
      const { at, size, width } = shape;
      include(at[0], at[1] - size);
      include(at[0] + width, at[1] + size / 3);
    } else for (const point of shape.points) include(point[0], point[1]);
  }
  return bounds;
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
