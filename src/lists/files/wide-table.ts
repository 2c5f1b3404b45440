import { FileError } from '../../persistence/decode-text.ts';
import type { Row } from './grid.ts';
import { MOST_COLUMNS, TOO_MANY_COLUMNS } from './limits.ts';
import type { Table } from './table.ts';

/** Refuses a table with too many filled columns. One that is only padded to a great width loses its empty ones. */
export function withinColumnLimit(table: Table): Table {
  const { headings, rows, around = [] } = table;
  const lines = [headings, ...[...rows, ...around].map(({ cells }) => cells)];
  if (lines.every(({ length }) => length <= MOST_COLUMNS)) return table;
  const filled = new Set<number>();
  for (const cells of lines) {
    cells.forEach((cell, column) => cell.trim() && filled.add(column));
    if (filled.size > MOST_COLUMNS) throw new FileError(TOO_MANY_COLUMNS);
  }
  const columns = [...filled].sort((a, b) => a - b);
  const within = (cells: string[]) => columns.filter((column) => column < cells.length);
  const narrowCells = (cells: string[]) => within(cells).map((column) => cells[column] ?? '');
  const narrow = (row: Row): Row => ({
    ...row,
    cells: narrowCells(row.cells),
    typed: row.typed && within(row.cells).map((column) => row.typed?.[column]),
  });
  return { ...table, headings: narrowCells(headings), rows: rows.map(narrow), around: around.map(narrow) };
}
