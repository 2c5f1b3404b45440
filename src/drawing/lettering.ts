import type { Fit } from '../engine/checks/groove.ts';
import type { Figure, Limits, Phrase } from '../engine/figures/figures.ts';
import { dagger, printLimits, printNumber } from '../quantities/print.ts';
import type { Units } from '../quantities/units.ts';
import type { Layer, Point, Shape } from './model.ts';

export type DrawingUnits = Units | 'dual';

export const TEXT_SIZE = 14;
export const LINE_HEIGHT = 18;

/** Advance widths of Helvetica and its metric twins, in ems. The SVG writer holds other fonts to them. */
const WIDTHS: [RegExp, number][] = [
  [/[ .,:;[\]I/’]/, 0.278],
  [/[()-]/, 0.333],
  [/m/, 0.833],
  [/[\d†LJa-z]/, 0.556],
  [/[FTZ]/, 0.611],
  [/[ABEKPSVXY]/, 0.667],
  [/[CDHNRU]/, 0.722],
  [/[GOQØ]/, 0.778],
  [/[MW]/, 0.86],
];

const emsOf = (letter: string) => WIDTHS.find(([pattern]) => pattern.test(letter))?.[1] ?? 0.7;

export function textWidth(text: string, size = TEXT_SIZE): number {
  let ems = 0;
  for (const letter of text) ems += emsOf(letter);
  return ems * size;
}

export const blockWidth = (lines: string[]) => Math.max(...lines.map((text) => textWidth(text)));

const ALIGNMENT = { left: 0, centre: 0.5, right: 1 };

/** Lines of text whose middle, top to bottom, is at `y`. */
export function label(
  lines: string[],
  [x, y]: Point,
  align: keyof typeof ALIGNMENT,
  layer: Layer,
  size = TEXT_SIZE,
): Shape[] {
  return lines.map((text, index) => {
    const width = textWidth(text, size);
    const baseline = y + (index - (lines.length - 1) / 2) * LINE_HEIGHT + size * 0.35;
    return { type: 'text', layer, text, size, width, at: [x - width * ALIGNMENT[align], baseline] };
  });
}

/** A dual dimension gives inches, then millimetres in brackets. */
const inUnits = (units: DrawingUnits, print: (system: Units) => string) =>
  units === 'dual' ? `${print('in')} [${print('mm')}]` : print(units);

export const sizeText = (figure: Figure, units: DrawingUnits, prefix = '') =>
  prefix + inUnits(units, (system) => printNumber(figure, system)) + dagger(figure);

/** A sentence of lengths as a drawing's note, which gives its unit once. */
export const noteText = (text: Phrase, units: DrawingUnits) =>
  text.map((part) => (typeof part === 'string' ? part.toUpperCase() : sizeText(part, units))).join('');

/** The high limit above the low one. */
export const limitLines = (limits: Limits, units: DrawingUnits, prefix = '') =>
  (['max', 'min'] as const).map(
    (end) => prefix + inUnits(units, (system) => printLimits(limits, system)[end]) + dagger(limits[end]),
  );

/** A dimension that only informs, and is not worked to, stands in parentheses. */
export const reference = (text: string) => `(${text})`;

/** An ISO class leads, with its limits for reference. A class is in millimetres, so in inches the limits govern. */
export function tolerancedLines(limits: Limits, fit: Fit | undefined, units: DrawingUnits, prefix = '') {
  if (!fit) return limitLines(limits, units, prefix);
  const nominal = `${sizeText(fit.nominal, 'mm', prefix)}${units === 'in' ? ' mm' : ''} ${fit.name}`;
  return units === 'mm'
    ? [nominal, ...limitLines(limits, units).map(reference)]
    : [units === 'in' ? reference(nominal) : `[${nominal}]`, ...limitLines(limits, units, prefix)];
}

const UNIT_NAMES = { in: 'INCHES', mm: 'MILLIMETRES', dual: 'INCHES [MILLIMETRES]' };

const hasDagger = (text: string) => text.includes('†');

export const unitsNote = (units: DrawingUnits, shapes: Shape[], notes: string[] = []) =>
  `DIMENSIONS IN ${UNIT_NAMES[units]}` +
  ([...shapes.flatMap((shape) => (shape.type === 'text' ? shape.text : [])), ...notes].some(hasDagger)
    ? '. † INFERRED FIGURE'
    : '');
