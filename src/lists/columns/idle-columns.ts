import { splitQuantity } from '../../quantities/read.ts';
import { designFields } from '../../inputs/design-fields.ts';
import { valueOf } from '../../inputs/fields.ts';
import type { Column, PartsList } from './columns.ts';
import { soundsHarmless } from './everyday-headings.ts';
import { isLoad } from '../rows/row-inputs.ts';
import { filledCells, mayNameRing } from '../rows/row-name.ts';

/** Unknown columns that cannot hide a demand on any ring, and so need no question. */

const A_LOAD = /\d ?([kM]?N|daN|newtons?|lbf?s?|pounds?|kips?|kgf?|t(ons?)?|rpm|J|g|°[CF])\b/i;

const mayBeDemand = (cell: string) =>
  splitQuantity(cell)?.unit === '' || A_LOAD.test(cell) || Boolean(valueOf(designFields.service, cell, 'in'));

const FEWEST_NUMBERED = 3;

export function idleColumns(open: Column[], list: Omit<PartsList, 'awaiting'>): Column[] {
  if (!open.length) return [];
  const { inputs, rows, ofParts } = list;
  const indexes = inputs.flatMap(({ index, key }) =>
    (designFields[key].kind ?? key === 'bearing') ? index : [],
  );
  const checked = rows.filter((row) => filledCells(row, indexes).length || mayNameRing(row, list));
  const cannotPass = ofParts && !inputs.some(({ key }) => isLoad(key));
  return open.filter(({ index, heading }) => {
    const cells = checked.flatMap((row) => filledCells(row, [index]));
    // With no row to check, the column may be the very diameter that the rows lack.
    if (!cells.length && (checked.length || cannotPass)) return true;
    const numbersRows =
      rows.length >= FEWEST_NUMBERED && rows.every((row, at) => row.cells[index]?.trim() === String(at + 1));
    return cannotPass && (numbersRows || soundsHarmless(heading) || !cells.some(mayBeDemand));
  });
}
