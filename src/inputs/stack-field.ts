import { size as sizeRange } from '../engine/design/declaration.ts';
import type { StackPart } from '../engine/design/stack.ts';
import { roundNoise } from '../engine/figures/figures.ts';
import { looksLikeBearing, readBearing } from '../engine/names/bearing-name.ts';
import { readDeviations, splitToleranced } from '../quantities/read-toleranced.ts';
import { readQuantity } from '../quantities/read.ts';
import type { Units } from '../quantities/units.ts';
import { sizeWithUnit } from './deviations-field.ts';
import { quantity, type Field } from './fields.ts';

/** A stack is one text, with its parts between semicolons: `Spacer: 6 ±0.05 mm; 6206`. */

export const MOST_PARTS = 30;
const LONGEST_NAME = 40;

/** One part as typed. */
export interface StackRow {
  name: string;
  size: string;
}

const isFilled = ({ name, size }: StackRow) => Boolean(name.trim() || size.trim());

/** Only the one space that `textOfRows` adds is taken off, so that a row can be typed key by key. */
export const rowsOf = (text: string): StackRow[] =>
  (text ? text.split(/; ?/) : []).map((entry) => {
    const colon = entry.lastIndexOf(':');
    return colon < 0
      ? { name: '', size: entry }
      : { name: entry.slice(0, colon), size: entry.slice(colon + 1).replace(/^ /, '') };
  });

/** A name that holds a colon and has no size beside it is a pasted stack, and is left as it is. */
export const textOfRows = (rows: readonly StackRow[]) =>
  rows
    .slice(0, rows.findLastIndex(({ name, size }) => name || size) + 1)
    .map(({ name, size }) => (name && (size || !name.includes(':')) ? `${name}: ${size}` : name + size))
    .join('; ');

const width = quantity('Width', 'length', sizeRange());

const isBearing = (size: string) => looksLikeBearing(size) && !splitToleranced(size);

export function readStackRow(
  row: StackRow,
  index: number,
  units: Units,
): { value: StackPart; error?: undefined } | { error: string } {
  const [name, size] = [row.name.trim(), row.size.trim()];
  if (name.length > LONGEST_NAME)
    return { error: `Too long a name: use at most ${LONGEST_NAME} characters.` };
  if (!size) return { error: 'Give its width, or a bearing’s number.' };
  if (isBearing(size)) {
    const reading = readBearing(size);
    if (reading.error !== undefined) return { error: `${reading.error} For a width, add its unit.` };
    const bearing = reading.value;
    return { value: { name: name || bearing.name, min: bearing.widthMin, max: bearing.widthMax, bearing } };
  }
  const split = splitToleranced(size);
  const nominal = width.read(split?.size ?? size, units);
  if (nominal.error !== undefined) return nominal;
  const deviations = readDeviations(split?.deviations ?? '±0', units);
  if (deviations.error !== undefined) return deviations;
  const [min, max] = [
    roundNoise(nominal.value + deviations.lower),
    roundNoise(nominal.value + deviations.upper),
  ];
  if (min <= 0 || max > 2 * nominal.value) return { error: 'The tolerance must be smaller than the width.' };
  return { value: { name: name || `Part ${index + 1}`, min, max } };
}

function spelledSize(size: string, units: Units): string {
  if (isBearing(size)) return size;
  const split = splitToleranced(size);
  const nominal = readQuantity(split?.size ?? size, 'length', units);
  return nominal.error === undefined ? sizeWithUnit(size, nominal.unit.id) : size;
}

export function stackField(label: string): Field<readonly StackPart[]> {
  const read: Field<readonly StackPart[]>['read'] = (text, units) => {
    const rows = rowsOf(text);
    if (rows.length > MOST_PARTS) return { error: `A stack has at most ${MOST_PARTS} parts.` };
    const value: StackPart[] = [];
    for (const [index, row] of rows.entries()) {
      const part = isFilled(row) ? readStackRow(row, index, units) : undefined;
      if (part?.error !== undefined) return { error: `Part ${index + 1}: ${part.error}` };
      if (part) value.push(part.value);
    }
    return value.length ? { value } : { error: 'Name a part and its width, or empty this.' };
  };
  return {
    label,
    read,
    spell: (text, units) =>
      read(text, units).error === undefined
        ? textOfRows(
            rowsOf(text).map(({ name, size }) => ({
              name: name.trim(),
              size: spelledSize(size.trim(), units),
            })),
          )
        : undefined,
    withUnit(text, unit) {
      const rows = rowsOf(text);
      const sizes = rows.map(({ size }) => (isBearing(size.trim()) ? size : sizeWithUnit(size, unit)));
      const isSame = rows.every(({ size }, index) => size === sizes[index]);
      return isSame ? text : textOfRows(rows.map(({ name }, index) => ({ name, size: sizes[index] ?? '' })));
    },
  };
}
