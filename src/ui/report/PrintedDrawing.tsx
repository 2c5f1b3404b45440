import { TEXT_SIZE } from '../../drawing/lettering.ts';
import type { Drawing } from '../../drawing/model.ts';
import { DrawingView } from '../ring/DrawingView.tsx';

/** CSS pixels to a drawing's unit. It sets the lettering just over 8 pt. */
const SCALE = 10.75 / TEXT_SIZE;
const PAGE_WIDTH = (186 / 25.4) * 96;

const widthOf = ({ bounds }: Drawing) => (bounds.right - bounds.left) * SCALE;

export const fitsAcross = (drawing: Drawing) => widthOf(drawing) <= PAGE_WIDTH;

/** Small notes are raised to the height of the dimensions. They keep their width, so they run into nothing. */
export function PrintedDrawing({ drawing, kind }: Parameters<typeof DrawingView>[0]) {
  const entities = drawing.entities.map((entity) =>
    entity.type === 'text' ? { ...entity, size: Math.max(entity.size, TEXT_SIZE) } : entity,
  );
  return (
    <figure style={{ width: widthOf(drawing) }}>
      <DrawingView kind={kind} drawing={{ ...drawing, entities }} />
    </figure>
  );
}
