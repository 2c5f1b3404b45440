import { systemOfList } from '../lists/list-system.ts';
import type { BatchRequest } from '../lists/check-list.ts';
import { readColumns, type PartsList } from '../lists/columns/columns.ts';
import { filledCells } from '../lists/rows/row-name.ts';
import { designFields } from '../inputs/design-fields.ts';
import { splitQuantity } from '../quantities/read.ts';
import { displayUnit, type Units } from '../quantities/units.ts';

/** With no `--units`, metric rings are printed in millimetres, unless that would change how a number is read. */

const hasBareNumbers = ({ inputs, rows }: PartsList) =>
  inputs.some(({ key, unit, index }) => {
    const { kind } = designFields[key];
    if (!kind || unit || displayUnit(kind, 'in') === displayUnit(kind, 'mm')) return false;
    return rows.some((row) => filledCells(row, [index]).some((cell) => !splitQuantity(cell)?.unit));
  });

export function defaultUnits(request: Omit<BatchRequest, 'units'>): Units {
  if (hasBareNumbers(readColumns(request.table, request.columns))) return 'in';
  return systemOfList({ ...request, units: 'in' }) ?? 'in';
}
