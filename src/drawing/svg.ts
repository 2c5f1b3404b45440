import { DASHES, HATCHING, shapesOf, type Drawing, type Layer, type Point, type Shape } from './model.ts';

/** An SVG element as data, so that the page can render it with React and a file can serialise it. */
export interface SvgNode {
  tag: string;
  attributes: Record<string, string | number | undefined>;
  children?: SvgNode[] | string;
}

/** The colours are for a file on white. The page's stylesheet overrides them by class. */
const PENS: Record<Layer, { color: string; width: number; dash?: string }> = {
  outline: { color: '#111', width: 1.8 },
  edge: { color: '#111', width: 1 },
  hatch: { color: '#777', width: 0.7 },
  thin: { color: '#555', width: 0.8 },
  centre: { color: '#555', width: 0.8, dash: DASHES.centre.join(' ') },
  phantom: { color: '#555', width: 0.8, dash: DASHES.phantom.join(' ') },
  ring: { color: '#0b5cad', width: 1.5 },
  dimension: { color: '#111', width: 0.8 },
  note: { color: '#111', width: 0.8 },
  fail: { color: '#b3261e', width: 1.2 },
};

const round = (value: number) => Math.round(value * 100) / 100;
const pointList = (points: Point[]) => points.map(([x, y]) => `${round(x)},${round(y)}`).join(' ');

function shapeNode(shape: Shape, id: string): SvgNode {
  const { color, width, dash } = PENS[shape.layer];
  const ink = { className: `ink-${shape.layer}`, color };
  const pen = { ...ink, stroke: 'currentColor', strokeWidth: width, strokeDasharray: dash };
  const paper = { className: `${ink.className} paper`, fill: '#fff' };
  switch (shape.type) {
    case 'line':
      return {
        tag: shape.closed ? 'polygon' : 'polyline',
        attributes: { ...pen, points: pointList(shape.points) },
      };
    case 'circle': {
      const [cx, cy] = shape.centre.map(round);
      return {
        tag: 'circle',
        attributes: { ...pen, ...(shape.blank && paper), cx, cy, r: round(shape.radius) },
      };
    }
    case 'area': {
      const { fill } = shape;
      const paint =
        fill === 'paper'
          ? paper
          : fill.endsWith('hatch')
            ? { fill: `url(#${id}-${fill})` }
            : { fill: 'currentColor' };
      const fillOpacity = fill === 'tint' ? 0.25 : undefined;
      return {
        tag: 'polygon',
        attributes: { ...ink, ...paint, fillOpacity, points: pointList(shape.points) },
      };
    }
    case 'text': {
      const [x, y] = shape.at.map(round);
      const fit = { textLength: round(shape.width), lengthAdjust: 'spacingAndGlyphs' };
      return {
        tag: 'text',
        attributes: { ...ink, fill: 'currentColor', x, y, fontSize: shape.size, ...fit },
        children: shape.text,
      };
    }
  }
}

function hatchPattern(id: string, angle: number, pitch: number): SvgNode {
  const stroke = shapeNode(
    {
      type: 'line',
      layer: 'hatch',
      points: [
        [1, 0],
        [1, pitch],
      ],
    },
    id,
  );
  return {
    tag: 'pattern',
    attributes: {
      id,
      width: pitch,
      height: pitch,
      patternUnits: 'userSpaceOnUse',
      patternTransform: `rotate(${90 - angle})`,
    },
    children: [stroke],
  };
}

/** `id` keeps the hatch patterns of several drawings on one page apart. */
export function svgOf(
  { entities, bounds: { left, top, right, bottom } }: Drawing,
  id: string,
): SvgNode & { children: SvgNode[] } {
  const shapes = shapesOf(entities);
  const patterns = Object.entries(HATCHING).map(([fill, { angle, pitch }]) =>
    hatchPattern(`${id}-${fill}`, angle, pitch),
  );
  const hatched = shapes.some(({ layer }) => layer === 'hatch');
  return {
    tag: 'svg',
    attributes: {
      viewBox: [left, top, right - left, bottom - top].map(round).join(' '),
      width: round(right - left),
      height: round(bottom - top),
      fill: 'none',
      strokeLinejoin: 'round',
      fontFamily: 'Helvetica, Arial, "Liberation Sans", sans-serif',
    },
    children: [
      ...(hatched ? [{ tag: 'defs', attributes: {}, children: patterns }] : []),
      ...shapes.map((shape) => shapeNode(shape, id)),
    ],
  };
}
