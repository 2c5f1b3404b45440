import {
  Colors,
  DxfWriter,
  HatchBoundaryPaths,
  HatchPolylineBoundary,
  HatchPredefinedPatterns,
  LWPolylineFlags,
  TextHorizontalAlignment,
  Units as DxfUnits,
} from '@tarikjabiri/dxf';
import { inDisplayUnits } from '../quantities/print.ts';
import { ARROW, EXTENSION_GAP, EXTENSION_PAST, LABEL_GAP } from './annotation.ts';
import { PlacedDimension, SectionHatch } from './dxf-entities.ts';
import { rectangle } from './geometry.ts';
import { LINE_HEIGHT, TEXT_SIZE, type DrawingUnits } from './lettering.ts';
import {
  boundsOf,
  DASHES,
  HATCHING,
  type Bounds,
  type Dimension,
  type Drawing,
  type Layer,
  type Point,
  type Shape,
} from './model.ts';

/** These colours read on a black background and on a white one; CAD prints its white as black. */
const GREY = 8;
const AZURE = 150;

const LAYERS: Record<Layer, { name: string; colour: number; lineType?: string }> = {
  outline: { name: 'OUTLINE', colour: Colors.White },
  edge: { name: 'EDGES', colour: Colors.White },
  hatch: { name: 'HATCH', colour: GREY },
  thin: { name: 'THIN', colour: GREY },
  centre: { name: 'CENTRE', colour: GREY, lineType: 'CENTER' },
  phantom: { name: 'PHANTOM', colour: GREY, lineType: 'PHANTOM' },
  ring: { name: 'RING', colour: AZURE },
  dimension: { name: 'DIMENSIONS', colour: Colors.White },
  note: { name: 'NOTES', colour: Colors.White },
  fail: { name: 'FAILED', colour: Colors.Red },
};

/** CAD sizes text by its capitals, and the drawing by the em. */
const CAPITAL_HEIGHT = 0.66;
/** CAD's default font has no dagger. LibreCAD picks its font by the style's name, and other programs by the file. */
const FONT = { style: 'unicode', file: 'arial.ttf' };
const BY_LAYER = 256;
/** Landscape Letter or A4, in the file's units. */
const PAPER = { in: { 10: 11, 20: 8.5 }, mm: { 10: 297, 20: 210 } };
const MARGIN = 24;
const STYLE = 'RINGSEAT';
/** Width over height of the narrowest window in which the saved view shows everything. */
const WINDOW_SHAPE = 1.3;

/** A line break would start a new DXF record, and %, ^ and \ start control codes. */
function dxfText(text: string): string {
  return text
    .replace(/\p{Cc}/gu, ' ')
    .replace(/%{2,}|%(?=Ø)/g, (run) => '%%%'.repeat(run.length))
    .replaceAll('Ø', '%%c')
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
    // Centred, the text shares any difference in another font's width between both ends.
    const middle = at([shape.at[0] + shape.width / 2, shape.at[1]]);
    const text = space.addText(at(shape.at), shape.size * CAPITAL_HEIGHT * sheet.unit, dxfText(shape.text), {
      ...options,
      horizontalAlignment: TextHorizontalAlignment.Center,
      secondAlignmentPoint: middle,
    });
    text.textStyle = FONT.style;
  } else if (shape.type === 'circle') {
    space.addCircle(at(shape.centre), shape.radius * sheet.unit, options);
  } else if (shape.type === 'line') {
    const flags = shape.closed ? LWPolylineFlags.Closed : LWPolylineFlags.None;
    space.addLWPolyline(
      shape.points.map((point) => ({ point: at(point) })),
      { ...options, flags },
    );
  } else if (shape.fill !== 'paper' && shape.fill !== 'tint') {
    // A tint would come out opaque, so its outline stands alone.
    const boundary = new HatchBoundaryPaths();
    boundary.addPolylineBoundary(new HatchPolylineBoundary(shape.points.map(at)));
    if (shape.fill === 'solid') space.addHatch(boundary, { name: HatchPredefinedPatterns.SOLID }, options);
    else {
      const { angle, pitch } = HATCHING[shape.fill];
      space.addEntity(new SectionHatch(boundary, { angle, pitch: pitch * sheet.unit }, options.layerName));
    }
  }
}

/** The block holds the dimension as drawn, for programs that do not redraw it from its points. */
function addDimension(sheet: Sheet, entity: Dimension, index: number): void {
  const block = sheet.dxf.blocks.addBlock(`*D${index + 1}`, sheet.dxf.document.objects, false);
  block.flags = 1;
  for (const shape of entity.shapes) addShape(sheet, block, shape);
  // A program that redraws the line breaks it only for the label, so blank lines keep a frame clear.
  const blanks = Array<string>(Math.ceil(entity.reserve / LINE_HEIGHT)).fill(' ');
  const [x, y] = entity.labelAt;
  sheet.dxf.modelSpace.addEntity(
    new PlacedDimension(place(sheet, entity.from), place(sheet, entity.to), {
      layerName: LAYERS[entity.layer].name,
      styleName: entity.magnification === 1 ? STYLE : `${STYLE}_DETAIL`,
      blockName: block.name,
      angle: entity.vertical ? 90 : 0,
      definitionPoint: place(sheet, entity.lineAt),
      middlePoint: place(sheet, [x, y + (blanks.length * LINE_HEIGHT) / 2]),
      text: [...entity.lines.map(dxfText), ...blanks].join('\\P'),
    }),
  );
}

/** All are hairlines: LibreCAD enlarges a line's weight with the drawing, which would blot out a small part. */
function addLayers({ dxf, unit }: Sheet): void {
  const scaled = (dashes: number[]) => dashes.map((dash, index) => (index % 2 ? -dash : dash) * unit);
  dxf.addLType('CENTER', 'Centre line', scaled(DASHES.centre));
  dxf.addLType('PHANTOM', 'Phantom line', scaled(DASHES.phantom));
  for (const { name, colour, lineType = 'Continuous' } of Object.values(LAYERS))
    dxf.addLayer(name, colour, lineType);
}

/** Some programs redraw a dimension by its style and some by the header, so both say the same. */
function addStyles({ dxf, unit }: Sheet, magnification: number): void {
  const font = dxf.tables.addStyle(FONT.style);
  font.fontFileName = FONT.file;
  const sizes = {
    DIMSCALE: 1,
    DIMTXT: TEXT_SIZE * CAPITAL_HEIGHT * unit,
    DIMASZ: ARROW * unit,
    DIMEXO: EXTENSION_GAP * unit,
    DIMEXE: EXTENSION_PAST * unit,
    DIMGAP: LABEL_GAP * unit,
  };
  // Level text, and the layer's colour throughout.
  const flags = { DIMTIH: 1, DIMTOH: 1, DIMCLRD: BY_LAYER, DIMCLRE: BY_LAYER, DIMCLRT: BY_LAYER };
  const style = { ...sizes, ...flags, DIMTXSTY: font.handle };
  Object.assign(dxf.addDimStyle(STYLE), style);
  Object.assign(dxf.addDimStyle(`${STYLE}_DETAIL`), style, { DIMLFAC: 1 / magnification });
  for (const [name, size] of Object.entries(sizes)) dxf.setVariable(`$${name}`, { 40: size });
  for (const [name, flag] of Object.entries(flags)) dxf.setVariable(`$${name}`, { 70: flag });
  dxf.setVariable('$DIMSTYLE', { 2: STYLE });
  dxf.setVariable('$DIMTXSTY', { 7: FONT.style });
}

function setView(sheet: Sheet, { left, top, right, bottom }: Bounds): void {
  const corners = { $EXTMIN: place(sheet, [left, bottom]), $EXTMAX: place(sheet, [right, top]) };
  for (const [name, { x, y, z }] of Object.entries(corners))
    sheet.dxf.setVariable(name, { 10: x, 20: y, 30: z });
  // The library saves a view of this box's height, and its own box is padded by 100 units.
  const spare = Math.max(0, (right - left) / WINDOW_SHAPE - (bottom - top)) / 2;
  sheet.dxf.modelSpace.boundingBox = () => ({
    tl: place(sheet, [left, top - spare]),
    br: place(sheet, [right, bottom + spare]),
  });
}

/** The main view at true scale, in millimetres for a millimetre drawing and otherwise in inches. */
export function dxfFile({ entities, scale }: Drawing, drawingUnits: DrawingUnits): string {
  const units = drawingUnits === 'mm' ? 'mm' : 'in';
  const dxf = new DxfWriter();
  const sheet = { dxf, unit: inDisplayUnits({ value: 1 / scale, kind: 'length' }, units) };
  dxf.setUnits(units === 'mm' ? DxfUnits.Millimeters : DxfUnits.Inches);
  dxf.setVariable('$MEASUREMENT', { 70: units === 'mm' ? 1 : 0 });
  dxf.setVariable('$PLIMMIN', { 10: 0, 20: 0 });
  dxf.setVariable('$PLIMMAX', PAPER[units]);
  // This version's text is UTF-8 whatever the code page, but LibreCAD garbles it if none is named.
  dxf.setVariable('$DWGCODEPAGE', { 3: 'ANSI_1252' });

  const dimensions = entities.filter((entity) => entity.type === 'dimension');
  const bounds = boundsOf(entities, MARGIN);
  addLayers(sheet);
  addStyles(sheet, Math.max(...dimensions.map((entity) => entity.magnification)));
  setView(sheet, bounds);
  for (const entity of entities) if (entity.type !== 'dimension') addShape(sheet, dxf.modelSpace, entity);
  // LibreCAD fits a page to the lines alone, and would clip the outermost labels.
  const border = rectangle([bounds.left, bounds.top], [bounds.right, bounds.bottom]);
  addShape(sheet, dxf.modelSpace, { type: 'line', layer: 'thin', closed: true, points: border });
  dimensions.forEach((entity, index) => addDimension(sheet, entity, index));
  return dxf.stringify();
}
