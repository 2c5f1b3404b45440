import data from 'virtual:ring-data';
import type { Figure } from './figures.ts';
import type { Column, Provenance, SizeRange, Table } from './table-types.ts';

/** One tabulated figure, with where it comes from. */
export interface Cell extends Figure, Provenance {
  column: Column;
}

/** One row of a standard's table. */
export interface Size {
  shaft: number;
  /** The last three digits of the part number. Two rows may share one ring, and so one code. */
  code: string;
  cells: Partial<Record<string, Cell>>;
}

export interface RingTable extends Omit<Table, 'rows' | 'provenance' | 'columns'> {
  columns: Column[];
  sizes: Size[];
}

function required<T>(value: T | undefined, what: string): T {
  if (value === undefined) throw new Error(`The ring data has no ${what}.`);
  return value;
}

export function ringTable(id: string): RingTable {
  const { rows, provenance, columns: ids, ...sheet } = required(data.tables[id], `table ${id}`);
  const columns = ids.map((name) => required(data.columns[name], `column ${name}`));
  const sizes = rows.map(({ code, values, origins }) => {
    const cells: Size['cells'] = {};
    columns.forEach((column, index) => {
      const value = values[index];
      if (typeof value !== 'number') return;
      const origin = required(provenance[origins[index] ?? -1], `grade for ${column.id}`);
      const inferred = origin.grade === 'inferred' ? [{ subject: column.label, rule: origin.rule }] : [];
      cells[column.id] = { value, kind: column.kind, role: 'value', inferred, column, ...origin };
    });
    return { shaft: required(cells.shaft, 'shaft size').value, code, cells };
  });
  return { ...sheet, columns, sizes };
}

/** A cell that a rule needs. Use `size.cells` for one that may be blank. */
export const cell = (size: Size, column: string): Cell => required(size.cells[column], column);

export const covers = ({ from, to }: SizeRange, size: Size) => from <= size.shaft && size.shaft <= to;

export const sourceTitle = (id: string) => required(data.sources[id], `source ${id}`);
