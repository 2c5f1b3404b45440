import { partNumbered } from '../engine/names/part-number.ts';
import { checkList, type BatchRequest } from '../lists/check-list.ts';
import { readColumns, type PartsList } from '../lists/columns/columns.ts';
import { filledCells, mayNameRing } from '../lists/rows/row-name.ts';
import type { RowResult } from '../lists/rows/row-result.ts';
import { designFields } from '../inputs/design-fields.ts';
import { splitQuantity } from '../quantities/read.ts';
import { displayUnit, type Units } from '../quantities/units.ts';

/** With no `--units`, metric rings are printed in millimetres, unless that would change how a number is read. */

const ROWS_TRIED = 100;

export function areMetric(rows: RowResult[]): boolean {
  const systems = new Set(rows.flatMap(({ number }) => partNumbered(number ?? '')?.standard.system ?? []));
  return systems.size === 1 && systems.has('mm');
}

const hasBareNumbers = ({ inputs, rows }: PartsList) =>
  inputs.some(({ key, unit, index }) => {
    const { kind } = designFields[key];
    if (!kind || unit || displayUnit(kind, 'in') === displayUnit(kind, 'mm')) return false;
    return rows.some((row) => filledCells(row, [index]).some((cell) => !splitQuantity(cell)?.unit));
  });

export function defaultUnits(request: Omit<BatchRequest, 'units'>): Units {
  const list = readColumns(request.table, request.columns);
  if (hasBareNumbers(list)) return 'in';
  const quantities = list.inputs.flatMap(({ key, index }) => (designFields[key].kind ? index : []));
  const rows = [];
  for (const row of list.rows) {
    if (filledCells(row, quantities).length || mayNameRing(row, list)) rows.push(row);
    if (rows.length === ROWS_TRIED) break;
  }
  const tried: RowResult[] = [];
  checkList({ ...request, table: { ...request.table, rows }, units: 'in' }, ({ results }) =>
    tried.push(...results),
  );
  return areMetric(tried) ? 'mm' : 'in';
}
