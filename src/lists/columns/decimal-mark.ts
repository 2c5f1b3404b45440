import { COMMA_EITHER_WAY, splitQuantity } from '../../quantities/read.ts';
import type { Unit } from '../../quantities/units.ts';
import { designFields } from '../../inputs/design-fields.ts';
import type { PartsList } from './columns.ts';

/** `point` and `comma` are settled. The others leave some numbers open to doubt. */
export type DecimalMark = 'point' | 'comma' | 'likely-point' | 'likely-comma' | 'unknown';

export const SET_THE_MARK = 'Set the decimal mark.';

const POINT_GROUPS = /^[1-9]\d{0,2}(\.\d{3})+$/;
const COMMA_GROUPS = /^[1-9]\d{0,2}(,\d{3})+$/;

/** The marks of those numbers in some columns that can be read only one way. */
function marksIn({ rows }: PartsList, indexes: number[]) {
  let points = false;
  let commas = false;
  for (const { cells, typed } of rows) {
    for (const index of indexes) {
      // A workbook's numbers say nothing of how its text is written.
      if (typed?.[index]) continue;
      const number = /[\d.,]+/.exec(cells[index] ?? '')?.[0] ?? '';
      points ||= /\.\d+$/.test(number) && !POINT_GROUPS.test(number);
      commas ||= /,\d+$/.test(number) && !COMMA_GROUPS.test(number);
    }
  }
  return { points, commas };
}

/**
 * Only a load's own column can settle its mark. Without that, the list's mark is followed only where it gives the
 * greater load, as in "2,000 lbf", or where the unit is never used in thousands, as in "1.250 kN".
 */
export function markOfLoads(list: PartsList, index: number, listMark: DecimalMark): DecimalMark {
  const { points, commas } = marksIn(list, [index]);
  if (points !== commas) return points ? 'point' : 'comma';
  return listMark === 'point' ? 'likely-point' : listMark;
}

/** Judges from the numbers that can be read only one way, and failing those from the delimiter. */
export function detectDecimalMark(list: PartsList): DecimalMark {
  const { inputs, grooves, delimiter } = list;
  const numeric = [...inputs.filter(({ key }) => designFields[key].kind), ...grooves];
  const { points, commas } = marksIn(
    list,
    numeric.map(({ index }) => index),
  );
  if (commas) return points ? 'unknown' : 'likely-comma';
  if (points || delimiter === ',') return 'point';
  // Spreadsheets separate with semicolons where the decimal mark is a comma; a paste has tabs everywhere.
  return delimiter === ';' ? 'unknown' : 'likely-point';
}

/**
 * Rewrites a cell's number so that it can be read only one way, or says why it cannot be.
 * Reading a load of "2.000" as two, where two thousand was meant, would be a wrong pass.
 */
export function settleNumber(cell: string, unit: Unit, mark: DecimalMark): { text: string; error?: string } {
  const parts = splitQuantity(cell);
  if (!parts) return { text: cell };
  const { sign, number } = parts;
  const rewritten = (digits: string) => ({ text: `${sign}${digits} ${parts.unit}`.trim() });
  const doubt = { text: cell, error: `“${number}” can be read two ways in this list. ${SET_THE_MARK}` };

  if (POINT_GROUPS.test(number)) {
    if (mark === 'comma' || (mark === 'likely-comma' && unit.thousands))
      return rewritten(number.replaceAll('.', ''));
    // A fourth decimal shows that the point is a decimal point.
    if (mark === 'point') return rewritten(`${number}0`);
    if (unit.thousands || mark === 'likely-comma') return doubt;
  } else if (COMMA_EITHER_WAY.test(number) && mark !== 'point' && mark !== 'likely-point') {
    if (unit.thousands && mark !== 'comma') return doubt;
    if (mark !== 'unknown') return rewritten(`${number.replace(',', '.')}0`);
  }
  return { text: cell };
}
