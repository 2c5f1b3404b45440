import type { Side } from '../engine/catalogue/side.ts';
import { clearanceDiameter } from '../engine/checks/clearance.ts';
import { length } from '../engine/figures/figures.ts';
import { hasFailed, type RingResult } from '../engine/select/assess-ring.ts';
import { dimension, leader } from './annotation.ts';
import { arc, polar } from './geometry.ts';
import { label, sizeText, unitsNote, type DrawingUnits } from './lettering.ts';
import { boundsOf, line, shapesOf, translate, type Drawing, type Entity } from './model.ts';
import type { Outline } from './outlines/outline.ts';
import { ringViews } from './ring-views.ts';

/** The largest circle's radius on paper. */
const RADIUS = 112;
const KNEE = -RADIUS - 14;

const ROOM_WORDS: Record<Side['id'], string> = { shaft: 'ROOM IS', bore: 'MUST CLEAR' };

type Views = ReturnType<typeof ringViews>;

function openingNote(opening: Outline['opening'], scale: number, units: DrawingUnits): Entity[] {
  const [x, y] = [opening.at[0] * scale, opening.at[1] * scale];
  const lines = [sizeText(opening.size, units, opening.prefix), opening.name];
  return opening.betweenTips
    ? [
        dimension({
          name: 'ring-gap',
          from: [x, y],
          to: [-x, y],
          at: RADIUS + 24,
          lines: [lines.join(' ')],
          side: 'left',
        }),
      ]
    : leader([x, y], [KNEE, -18], 'left', lines);
}

function faceView(
  ring: RingResult,
  { face, outline: { opening, height } }: Views,
  scale: number,
  units: DrawingUnits,
): Entity[] {
  const { seat } = ring;
  const surface = (seat.S.value * scale) / 2;
  const clear = (clearanceDiameter(seat).value * scale) / 2;
  const failed = hasFailed(ring, 'clearance');
  const clearance = [sizeText(clearanceDiameter(seat), units, 'Ø'), 'CLEARANCE'];
  if (failed)
    clearance.push(`FAIL: ${ROOM_WORDS[seat.side.id]}`, sizeText(length(seat.design.room ?? 0), units, 'Ø'));
  const reach = RADIUS + 8;
  return [
    ...face,
    { type: 'circle', layer: 'phantom', centre: [0, 0], radius: surface },
    { type: 'circle', layer: failed ? 'fail' : 'phantom', centre: [0, 0], radius: clear },
    ...(height.diameter ? [line('thin', ...arc(height.to * scale, 120, 240))] : []),
    line('centre', [-reach, 0], [reach, 0]),
    line('centre', [0, -reach], [0, reach]),
    ...leader(polar(clear, 308), [KNEE, -98], 'left', clearance, failed),
    ...openingNote(opening, scale, units),
    ...leader(polar(surface, 238), [KNEE, 78], 'left', [
      sizeText(seat.S, units, 'Ø'),
      seat.side.id.toUpperCase(),
    ]),
    dimension({
      name: 'ring-height',
      from: [0, height.from * scale],
      to: [0, height.to * scale],
      vertical: true,
      at: RADIUS + 18,
      lines: [sizeText(height.size, units, height.diameter ? 'Ø' : ''), height.name],
      side: 'right',
    }),
  ];
}

function edgeView(
  { seat }: RingResult,
  { edge, top, bottom, thickness, overall, bowed }: Views,
  units: DrawingUnits,
): Entity[] {
  const bow = seat.size.cells.bow_height;
  const entities: Entity[] = [
    ...edge,
    dimension({
      name: 'ring-thickness',
      from: [0, top],
      to: [thickness, top],
      at: -RADIUS - 32,
      lines: [`${sizeText(seat.T, units)} THICK`],
      side: 'left',
    }),
  ];
  if (bowed) {
    entities.push(
      ...label(['PART', 'SIDE'], [-8, bottom - 24], 'right', 'thin', 11),
      ...label(['WALL', 'SIDE'], [overall + 8, 0], 'left', 'thin', 11),
    );
  }
  if (bow) {
    const lines = [`${sizeText(bow, units)} BOW`];
    entities.push(
      dimension({
        name: 'bow-height',
        from: [0, bottom],
        to: [overall, 0],
        at: RADIUS + 22,
        lines,
        side: 'left',
      }),
    );
  }
  return entities;
}

export function ringDrawing(ring: RingResult, units: DrawingUnits): Drawing {
  const { standard, size, part, side, S } = ring.seat;
  const largest = Math.max(clearanceDiameter(ring.seat).value, S.value, size.cells.free_dia?.value ?? 0);
  const scale = (2 * RADIUS) / largest;
  const views = ringViews(standard, size, scale);
  const face = faceView(ring, views, scale, units);
  const both = [...face, ...translate(edgeView(ring, views, units), boundsOf(face).right + 18, 0)];
  const { left, right, bottom } = boundsOf(both);
  const notes = [
    `${views.outline.seated ? 'SEATED' : 'FREE'} RING. TABULATED SIZES TO SCALE, THE REST SCHEMATIC`,
    unitsNote(units, shapesOf(both)),
  ];
  const entities = [...both, ...label(notes, [(left + right) / 2, bottom + 26], 'centre', 'thin', 12)];
  const description = `${part.name}, ${standard.name}, ${sizeText(ring.seat.T, units)} thick, with its ${side.id} and its ${sizeText(clearanceDiameter(ring.seat), units)} clearance circle.`;
  return { description, entities, bounds: boundsOf(entities, 8), scale };
}
