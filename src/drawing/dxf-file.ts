import {
  Colors,
  DxfWriter,
  HatchBoundaryPaths,
  HatchPolylineBoundary,
  HatchPredefinedPatterns,
  LWPolylineFlags,
  pattern,
  Units as DxfUnits,
} from '@tarikjabiri/dxf';
import { inDisplayUnits } from '../quantities/print.ts';
import { TEXT_SIZE, type DrawingUnits } from './lettering.ts';
import type { Dimension, Drawing, Layer, Point, Shape } from './model.ts';

const LAYERS: Record<Layer, { name: string; colour: number; lineType?: string }> = {
  outline: { name: 'OUTLINE', colour: Colors.White },
  edge: { name: 'EDGES', colour: Colors.White },
  hatch: { name: 'HATCH', colour: 8 },
  thin: { name: 'THIN', colour: 8 },
  centre: { name: 'CENTRE', colour: Colors.Cyan, lineType: 'CENTER' },
  phantom: { name: 'PHANTOM', colour: Colors.Cyan, lineType: 'PHANTOM' },
  ring: { name: 'RING', colour: Colors.Blue },
  dimension: { name: 'DIMENSIONS', colour: Colors.Green },
  note: { name: 'NOTES', colour: Colors.White },
  fail: { name: 'FAILED', colour: Colors.Red },
};

/** CAD sizes text by its capitals, and the drawing by the em. */
const CAPITAL_HEIGHT = 0.66;
/** The pitch of the ANSI31 pattern at scale 1. */
const HATCH_PITCH = 3.175;
const STYLE = 'RINGSEAT';

/** A line break would start a new DXF record, and %, ^ and \ start control codes. */
function dxfText(text: string): string {
  return text
    .replace(/\p{Cc}/gu, ' ')
    .replace(/%{2,}/g, (run) => '%%%'.repeat(run.length))
    .replaceAll('^', '^ ')
    .replaceAll('\\', '\\U+005C');
}

interface Sheet {
  dxf: DxfWriter;
  /** File units to one paper unit. */
  unit: number;
}

const place = ({ unit }: Sheet, [x, y]: Point) => ({ x: x * unit, y: -y * unit, z: 0 });

function addShape(sheet: Sheet, space: DxfWriter['modelSpace'], shape: Shape): void {
  const options = { layerName: LAYERS[shape.layer].name };
  const at = (point: Point) => place(sheet, point);
  if (shape.type === 'text') {
    space.addText(at(shape.at), shape.size * CAPITAL_HEIGHT * sheet.unit, dxfText(shape.text), options);
  } else if (shape.type === 'circle') {
    space.addCircle(at(shape.centre), shape.radius * sheet.unit, options);
  } else if (shape.type === 'line') {
    const flags = shape.closed ? LWPolylineFlags.Closed : LWPolylineFlags.None;
    space.addLWPolyline(
      shape.points.map((point) => ({ point: at(point) })),
      { ...options, flags },
    );
  } else if (shape.fill !== 'paper') {
    const boundary = new HatchBoundaryPaths();
    boundary.addPolylineBoundary(new HatchPolylineBoundary(shape.points.map(at)));
    const fill = shape.fill.endsWith('hatch')
      ? {
          name: HatchPredefinedPatterns.ANSI31,
          angle: shape.fill === 'hatch' ? 0 : 90,
          scale: (8 * sheet.unit) / HATCH_PITCH,
        }
      : { name: HatchPredefinedPatterns.SOLID };
    space.addHatch(boundary, pattern(fill), options);
  }
}

/** The block holds the dimension as drawn, for programs that do not redraw it from its points. */
function addDimension(sheet: Sheet, entity: Dimension, index: number): void {
  const block = sheet.dxf.blocks.addBlock(`*D${index + 1}`, sheet.dxf.document.objects, false);
  block.flags = 1;
  for (const shape of entity.shapes) addShape(sheet, block, shape);
  sheet.dxf.addLinearDim(place(sheet, entity.from), place(sheet, entity.to), {
    layerName: LAYERS.dimension.name,
    styleName: entity.magnification === 1 ? STYLE : `${STYLE}_DETAIL`,
    blockName: block.name,
    angle: entity.vertical ? 90 : 0,
    definitionPoint: place(sheet, entity.lineAt),
    middlePoint: place(sheet, entity.labelAt),
    text: entity.lines.map(dxfText).join('\\P'),
  });
}

/** The main view at true scale, in millimetres for a millimetre drawing and otherwise in inches. */
export function dxfFile({ entities, scale }: Drawing, drawingUnits: DrawingUnits): string {
  const units = drawingUnits === 'mm' ? 'mm' : 'in';
  const dxf = new DxfWriter();
  const unit = inDisplayUnits({ value: 1 / scale, kind: 'length' }, units);
  const sheet = { dxf, unit };
  dxf.setUnits(units === 'mm' ? DxfUnits.Millimeters : DxfUnits.Inches);
  dxf.setVariable('$MEASUREMENT', { 70: units === 'mm' ? 1 : 0 });
  dxf.addLType(
    'CENTER',
    'Centre line',
    [18, -4, 4, -4].map((dash) => dash * unit),
  );
  dxf.addLType(
    'PHANTOM',
    'Phantom line',
    [14, -3, 3, -3, 3, -3].map((dash) => dash * unit),
  );
  for (const { name, colour, lineType } of Object.values(LAYERS))
    dxf.addLayer(name, colour, lineType ?? 'Continuous');

  const dimensions = entities.filter((entity) => entity.type === 'dimension');
  const sizes = {
    DIMTXT: TEXT_SIZE * CAPITAL_HEIGHT * unit,
    DIMASZ: 10 * unit,
    DIMEXO: 3 * unit,
    DIMEXE: 5 * unit,
    DIMGAP: 4 * unit,
  };
  const magnification = Math.max(...dimensions.map((entity) => entity.magnification));
  Object.assign(dxf.addDimStyle(STYLE), sizes);
  Object.assign(dxf.addDimStyle(`${STYLE}_DETAIL`), sizes, { DIMLFAC: 1 / magnification });

  for (const entity of entities) if (entity.type !== 'dimension') addShape(sheet, dxf.modelSpace, entity);
  dimensions.forEach((entity, index) => addDimension(sheet, entity, index));
  return dxf.stringify();
}
