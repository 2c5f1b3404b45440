import { conditionsOf } from '../engine/advice/conditions.ts';
import { hasTwoRings } from '../engine/design/stack.ts';
import { warningOn } from '../engine/figures/figures.ts';
import { verdictWarning, type RingResult } from '../engine/select/assess-ring.ts';
import { grooveDetail } from './groove-detail.ts';
import { grooveSection } from './groove-section.ts';
import {
  label,
  limitLines,
  LINE_HEIGHT,
  noteText,
  sizeText,
  unitsNote,
  type DrawingUnits,
} from './lettering.ts';
import { boundsOf, shapesOf, translate, type Drawing, type Entity } from './model.ts';
import { sectionScale } from './section-layout.ts';

export interface GrooveOptions {
  units: DrawingUnits;
  /** Where the detail goes. */
  detail: 'below' | 'beside';
  /** Never cut a long stack or edge margin short; for CAD. */
  trueLengths?: boolean;
  /** The user's own words for the job. */
  title?: string;
}

const VIEW_GAP = 26;

function captioned(entities: Entity[], caption: string): Entity[] {
  const { left, right, bottom } = boundsOf(entities);
  return [...entities, ...label([caption], [(left + right) / 2, bottom + 18], 'centre', 'note')];
}

function describe({ groove, seat }: RingResult, units: DrawingUnits): string {
  const range = (limits: typeof groove.width) => limitLines(limits, units).reverse().join(' to ');
  return `Groove for ${seat.part.name} ${seat.side.words.on} a ${sizeText(seat.S, units)} ${seat.side.id}: diameter ${range(groove.diameter)}, width ${range(groove.width)}.`;
}

export function grooveDrawing(ring: RingResult, options: GrooveOptions): Drawing {
  const { units, trueLengths = false, title } = options;
  const section = captioned(grooveSection(ring, units, trueLengths), 'SECTION ON THE AXIS');
  const { entities, magnification } = grooveDetail(ring, units);
  const detail = captioned(entities, `DETAIL B, SCALE ${magnification}:1 TO THE SECTION`);

  const [main, inset] = [boundsOf(section), boundsOf(detail)];
  const views = [
    ...section,
    ...(options.detail === 'beside'
      ? translate(detail, main.right + VIEW_GAP - inset.left, main.bottom - inset.bottom)
      : translate(
          detail,
          (main.left + main.right - inset.left - inset.right) / 2,
          main.bottom + VIEW_GAP - inset.top,
        )),
  ];

  const { left, right, bottom } = boundsOf(views);
  const warning = verdictWarning(ring);
  const doubt = warningOn(ring.groove.width.min);
  const conditions = conditionsOf(ring).flatMap(({ label: name, terms }) =>
    terms.map((term, index) => noteText(index ? term : [`${name}: `, ...term], units)),
  );
  const notes = [
    ...(title ? [{ text: title, layer: 'note' as const }] : []),
    ...(hasTwoRings(ring.seat.design)
      ? [{ text: 'BOTH GROOVES AND BOTH ENDS ALIKE', layer: 'note' as const }]
      : []),
    ...conditions.map((text) => ({ text, layer: 'note' as const })),
    { text: unitsNote(units, shapesOf(views), conditions), layer: 'thin' as const },
    ...(doubt ? [{ text: `GROOVE WIDTH†: ${doubt.toUpperCase()}`, layer: 'fail' as const }] : []),
    // The line is kept when empty, so that the drawing holds its size as the verdict changes.
    { text: warning ? `DESIGN ${warning}` : '', layer: 'fail' as const },
  ].flatMap(({ text, layer }, index) =>
    label([text], [(left + right) / 2, bottom + 16 + index * LINE_HEIGHT], 'centre', layer, 12),
  );

  const all = [...views, ...notes];
  return {
    description: describe(ring, units),
    entities: all.filter((entity) => entity.type !== 'text' || entity.text),
    bounds: boundsOf(all, 8),
    scale: sectionScale(ring),
  };
}
