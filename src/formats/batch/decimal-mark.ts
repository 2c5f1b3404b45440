import { COMMA_EITHER_WAY, splitQuantity } from '../../quantities/read.ts';
import type { Unit } from '../../quantities/units.ts';
import { designFields } from '../design-form.ts';
import type { PartsList } from './read-list.ts';

/** `point` and `comma` are settled. `likely-comma` and `unknown` leave some numbers open to doubt. */
export type DecimalMark = 'point' | 'comma' | 'likely-comma' | 'unknown';

const POINT_EITHER_WAY = /^[1-9]\d{0,2}\.\d{3}$/;
const POINT_GROUPS = /^[1-9]\d{0,2}(\.\d{3})+$/;

/** Judges from the numbers that can be read only one way. */
export function detectDecimalMark({ rows, columns, delimiter }: PartsList): DecimalMark {
  const numeric = columns.filter(({ key }) => designFields[key].kind);
  let points = false;
  let commas = false;
  for (const { cells } of rows) {
    for (const { index } of numeric) {
      const number = /[\d.,]+/.exec(cells[index] ?? '')?.[0] ?? '';
      points ||= /\.\d+$/.test(number) && !POINT_GROUPS.test(number);
      commas ||= /,\d+$/.test(number) && !/^[1-9]\d{0,2}(,\d{3})+$/.test(number);
    }
  }
  if (commas) return points ? 'unknown' : 'likely-comma';
  // Spreadsheets separate with semicolons where the decimal mark is a comma.
  return delimiter === ';' && !points ? 'unknown' : 'point';
}

/**
 * Rewrites a cell's number so that it can be read only one way, or says why it cannot be.
 * Reading a load of "2.000" as two, where two thousand was meant, would be a wrong pass.
 */
export function settleNumber(cell: string, unit: Unit, mark: DecimalMark): { text: string; error?: string } {
  const parts = splitQuantity(cell);
  if (!parts || mark === 'point') return { text: cell };
  const { sign, number } = parts;
  const rewritten = (digits: string) => ({ text: `${sign}${digits} ${parts.unit}`.trim() });
  const comma = COMMA_EITHER_WAY.test(number);
  if (mark === 'comma' && unit.thousands && POINT_GROUPS.test(number))
    return rewritten(number.replaceAll('.', ''));
  if (comma && (mark === 'comma' || (mark === 'likely-comma' && !unit.thousands))) {
    return rewritten(number.replace(',', '.'));
  }
  if (unit.thousands && (comma || POINT_EITHER_WAY.test(number))) {
    return { text: cell, error: `“${number}” can be read two ways in this list. Set the decimal mark.` };
  }
  return { text: cell };
}
