import data from 'virtual:ring-data';
import type { Figure } from '../figures/figures.ts';
import type { Column, Provenance, SizeRange, Table } from './table-types.ts';

/** One tabulated figure, with where it comes from. */
export interface Cell extends Figure, Provenance {
  column: Column;
  /** The column's label as it reads inside a sentence. */
  meaning: string;
}

/** One row of a standard's table. */
export interface Size {
  /** Of the shaft or bore that the ring is listed for. */
  diameter: number;
  /** The last three digits of the part number. Two rows may share one ring, and so one code. */
  code: string;
  cells: Partial<Record<string, Cell>>;
}

export interface RingTable extends Omit<Table, 'codes' | 'provenance' | 'columns'> {
  /** The id as people write it. */
  title: string;
  columns: Column[];
  sizes: Size[];
}

export function required<T>(value: T | undefined, what: string): T {
  if (value === undefined) throw new Error(`The ring data has no ${what}.`);
  return value;
}

export const uncapitalised = (text: string) => text.charAt(0).toLowerCase() + text.slice(1);

export function ringTable(id: string): RingTable {
  const { codes, provenance, columns: packed, ...sheet } = required(data.tables[id], `table ${id}`);
  const columnOf = (name: string) => required(data.columns[name], `column ${name}`);
  const sizes = codes.map((code, row) => {
    const cells: Size['cells'] = {};
    for (const { id: name, values, origins } of packed) {
      const value = values[row];
      if (typeof value !== 'number') continue;
      const column = columnOf(name);
      const { grade, source, rule, warning } = required(provenance[origins[row] ?? -1], `grade for ${name}`);
      const inferred = grade === 'inferred' ? [{ subject: column.label, rule, warning }] : [];
      cells[name] = {
        value,
        kind: column.kind,
        role: 'value',
        inferred,
        column,
        meaning: uncapitalised(column.label),
        grade,
        source,
        rule,
      };
    }
    return { diameter: required(cells.shaft, 'shaft size').value, code, cells };
  });
  return { ...sheet, title: id, columns: packed.map((column) => columnOf(column.id)), sizes };
}

/** A cell that a rule needs. Use `size.cells` for one that may be blank. */
export const cell = (size: Size, column: string): Cell => required(size.cells[column], column);

export const covers = ({ from, to }: SizeRange, size: Size) => from <= size.diameter && size.diameter <= to;
