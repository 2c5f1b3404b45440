import { cell, type Size } from '../engine/catalogue/sizes.ts';
import { takesUpEndPlay, type Standard } from '../engine/standards/standard.ts';
import { ringPiece } from './cut-piece.ts';
import { strip } from './geometry.ts';
import { boundsOf, translate, type Drawing, type Point, type Shape } from './model.ts';
import { outlineOf } from './outlines/index.ts';

/** The free ring from its face, centred on the origin, and from its edge, with its part side at x = 0. */
export function ringViews(standard: Standard, size: Size, scale: number) {
  const outline = outlineOf(standard, size);
  const scaled = ([x, y]: Point): Point => [x * scale, y * scale];
  const face: Shape[] = [
    ...ringPiece(outline.contour.map(scaled)),
    ...outline.holes.map(({ centre, radius }): Shape => ({
      type: 'circle',
      layer: 'ring',
      centre: scaled(centre),
      radius: radius * scale,
      blank: true,
    })),
  ];
  const { top, bottom } = boundsOf(face);
  const thickness = cell(size, 'thickness').value * scale;
  const bowed = takesUpEndPlay(standard);
  const overall = bowed
    ? size.cells.bow_height
      ? size.cells.bow_height.value * scale
      : 1.7 * thickness
    : thickness;
  // The ends bear on the part, at the left, and the middle on the outer groove wall.
  const edge = ringPiece(
    strip(top, bottom, thickness, (along) => (overall - thickness) * 4 * along * (1 - along)),
  );
  return { outline, face, edge, top, bottom, thickness, overall, bowed };
}

const PICTURE_RADIUS = 24;

/** The small picture beside a family's name. Without a size, it shows one from the middle of the table. */
export function ringPicture(standard: Standard, size = standard.sizes[standard.sizes.length >> 1]): Drawing {
  if (!size) throw new Error(`${standard.id} has no sizes.`);
  const { left, right } = boundsOf(ringViews(standard, size, 1).face);
  const scale = (2 * PICTURE_RADIUS) / (right - left);
  const { face, edge } = ringViews(standard, size, scale);
  const entities = [...face, ...translate(edge, PICTURE_RADIUS + 6, 0)];
  return { description: '', entities, bounds: boundsOf(entities, 2), scale };
}
