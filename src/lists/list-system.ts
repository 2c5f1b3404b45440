import { partNumbered } from '../engine/names/part-number.ts';
import { designFields } from '../inputs/design-fields.ts';
import type { Units } from '../quantities/units.ts';
import { checkList, type BatchRequest } from './check-list.ts';
import { readColumns } from './columns/columns.ts';
import { filledCells, mayNameRing } from './rows/row-name.ts';
import type { RowResult } from './rows/row-result.ts';

const ROWS_TRIED = 100;

/** The system of these rows' rings, if they are all of one. */
export function systemOfRows(rows: RowResult[]): Units | undefined {
  const [system, another] = new Set(
    rows.flatMap(({ number }) => partNumbered(number ?? '')?.standard.system ?? []),
  );
  return another ? undefined : system;
}

/** The same for a list that is not yet checked, from its first rings. */
export function systemOfList(request: BatchRequest): Units | undefined {
  const list = readColumns(request.table, request.columns);
  const quantities = list.inputs.flatMap(({ key, index }) => (designFields[key].kind ? index : []));
  const rows = [];
  for (const row of list.rows) {
    if (filledCells(row, quantities).length || mayNameRing(row, list)) rows.push(row);
    if (rows.length === ROWS_TRIED) break;
  }
  const tried: RowResult[] = [];
  // Only the rings matter here, so no question about the loads is to hold them back.
  const trial = { compareWith: undefined, callouts: false, bareLoads: 'assumed' } as const;
  checkList({ ...request, ...trial, table: { ...request.table, rows } }, ({ results }) =>
    tried.push(...results),
  );
  return systemOfRows(tried);
}
