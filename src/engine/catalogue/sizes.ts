import data from 'virtual:ring-data';
import { required } from '../../helpers/errors.ts';
import { uncapitalised } from '../../helpers/words.ts';
import {
  inferencesOf,
  length,
  limitsAround,
  MM,
  NEWTON,
  NONE,
  roundNoise,
  type Figure,
  type Limits,
} from '../figures/figures.ts';
import type { Column, SizeRange, Table } from './table-types.ts';

export interface Cell extends Figure {
  column: Column;
  /** The column's label as it reads inside a sentence. */
  meaning: string;
}

/** One row of a standard's table. */
export interface Size {
  /** The size and the ring's thickness as the table gives them, in its own unit. */
  listed: number;
  listedThickness: number;
  /** Of the shaft or bore that the ring is listed for. */
  diameter: number;
  /** The largest such diameter, where one ring and groove serve a range. */
  largest?: number;
  /** The size as a part number has it. Two rows may share one ring, and so one code. */
  code: string;
  /** The groove diameter's ISO class. */
  grooveClass?: string;
  cells: Partial<Record<string, Cell>>;
}

export interface RingTable extends Omit<Table, 'codes' | 'classes' | 'inferences' | 'columns'> {
  /** The id as people write it. */
  title: string;
  columns: Column[];
  sizes: Size[];
}

const METRIC = { length: MM, force: 1000 * NEWTON, speed: 1 };

export function ringTable(id: string): RingTable {
  const { codes, classes, inferences, columns: packed, ...sheet } = required(data.tables[id], `table ${id}`);
  const columns = packed.map((entry) => {
    const column = required(data.columns[entry.id], `column ${entry.id}`);
    const scale = sheet.system === 'mm' ? METRIC[column.kind] : 1;
    const meaning = uncapitalised(column.label);
    const cellAt = (row: number): Cell | undefined => {
      const value = entry.values[row];
      if (typeof value !== 'number') return undefined;
      const inference = inferences[(entry.inferences?.[row] ?? 0) - 1];
      const inferred = inference ? [{ subject: column.label, ...inference }] : NONE;
      return {
        value: roundNoise(value * scale),
        kind: column.kind,
        role: 'value',
        inferred,
        column,
        meaning,
      };
    };
    return { column, cellAt };
  });
  const find = (...ids: string[]) => columns.find(({ column }) => ids.includes(column.id));
  const [seat, largest] = [find('shaft', 'bore', 'shaft_min'), find('shaft_max')];

  const thicknesses = packed.find((entry) => entry.id === 'thickness')?.values;

  const sizes = (packed[0]?.values ?? []).map((listed, row): Size => ({
    listed: listed ?? 0,
    listedThickness: thicknesses?.[row] ?? 0,
    diameter: required(seat?.cellAt(row), 'shaft or bore size').value,
    largest: largest?.cellAt(row)?.value,
    code: codes?.[row] ?? String(listed),
    grooveClass: classes?.[row] || undefined,
    cells: Object.fromEntries(columns.map(({ column, cellAt }) => [column.id, cellAt(row)])),
  }));
  return { ...sheet, title: id, columns: columns.map(({ column }) => column), sizes };
}

/** A cell that a rule needs. Use `size.cells` for one that may be blank. */
export const cell = (size: Size, column: string): Cell => required(size.cells[column], column);

export const covers = ({ from, to }: SizeRange, size: Size) => from <= size.listed && size.listed <= to;

/** A tabulated dimension's limits, where the table gives it a tolerance. */
export function toleranced({ cells }: Size, column: string): Limits | undefined {
  const basic = cells[column];
  const both = cells[`${column}_tol`];
  const plus = both ?? cells[`${column}_plus`];
  return basic && plus && limitsAround(basic, plus, both ?? cells[`${column}_minus`]);
}

export const cellLimits = (size: Size, column: string) =>
  required(toleranced(size, column), `tolerance on ${column}`);

/** As the standard's table has it. */
export const listedSize = ({ system }: RingTable, { listed }: Size) =>
  system === 'in' ? listed.toFixed(3).replace(/^0/, '') : String(listed);

/** From the groove's bottom to the ring's far edge, opposite its gap. */
export function largeSection(size: Size): Figure {
  const { large_section: listed, outside_dia: outside } = size.cells;
  if (listed) return listed;
  const [across, groove] = [outside ?? cell(size, 'overall_height'), cell(size, 'groove_dia')];
  return length((across.value - groove.value) / 2, 'value', [across, groove]);
}

/** A size with each of `columns` that is blank taken from the nearest smaller size. Those cells rest on `basis`. */
export function withBlanksFilled(
  { sizes }: RingTable,
  size: Size,
  columns: readonly string[],
  basis: Pick<Figure, 'inferred'>,
): Size {
  const cells = { ...size.cells };
  for (const column of columns) {
    if (cells[column]) continue;
    const borrowed = sizes.findLast((other) => other.listed < size.listed && other.cells[column])?.cells[
      column
    ];
    cells[column] = borrowed && { ...borrowed, inferred: inferencesOf([borrowed, basis]) };
  }
  return { ...size, cells };
}
