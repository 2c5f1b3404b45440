import { splitQuantity } from '../../quantities/read.ts';
import { designFields } from '../../inputs/design-fields.ts';
import { valueOf } from '../../inputs/fields.ts';
import type { Column, PartsList } from './columns.ts';
import { soundsHarmless, soundsLikeLoad } from './everyday-headings.ts';
import { textAt, type Row } from '../files/grid.ts';
import { isLoad } from '../rows/row-inputs.ts';
import { filledCells, mayNameRing } from '../rows/row-name.ts';

/** Unknown columns that cannot hide a demand on any ring, and so need no question. */

const A_LOAD = /\d ?([kM]?N|daN|newtons?|lbf?s?|pounds?|kips?|kgf?|t(ons?)?|rpm|J|g|°[CF])\b/i;

const mayBeDemand = (cell: string) =>
  splitQuantity(cell)?.unit === '' || A_LOAD.test(cell) || Boolean(valueOf(designFields.service, cell, 'in'));

const FEWEST_NUMBERED = 3;

const numbersRows = (rows: Row[], index: number) =>
  rows.length >= FEWEST_NUMBERED &&
  rows.every((row, at) => textAt(row, index) === String(Number(rows[0]?.cells[index]) + at));

export function idleColumns(open: Column[], list: Omit<PartsList, 'awaiting'>): Column[] {
  if (!open.length) return [];
  const { inputs, rows, ofParts } = list;
  const indexes = inputs.flatMap(({ index, key }) =>
    (designFields[key].kind ?? key === 'bearing') ? index : [],
  );
  const isChecked = rows.map((row) => filledCells(row, indexes).length > 0 || mayNameRing(row, list));
  const checked = rows.filter((_, at) => isChecked[at]);
  const givesNoLoad = !inputs.some(({ key }) => isLoad(key));
  const cannotPass = ofParts && givesNoLoad;
  return open.filter(({ index, heading }) => {
    const cells = checked.flatMap((row) => filledCells(row, [index]));
    // With no row to check, the column may be the very diameter that the rows lack.
    if (!cells.length && (checked.length || cannotPass)) return true;
    if (!givesNoLoad) return false;
    const isUnlikeLoad = !soundsLikeLoad(heading) && !cells.some((cell) => A_LOAD.test(cell));
    if (isUnlikeLoad && (numbersRows(rows, index) || soundsHarmless(heading))) return true;
    if (!ofParts) return false;
    // A number that screws and bearings have too is a property of every part, and no load on a ring.
    const isOfEveryPart = () =>
      cells.every((cell) => /\d/.test(cell)) &&
      rows.some((row, at) => !isChecked[at] && /\d/.test(textAt(row, index)));
    return (
      (heading && isUnlikeLoad && isOfEveryPart()) || soundsHarmless(heading) || !cells.some(mayBeDemand)
    );
  });
}
