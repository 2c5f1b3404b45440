import { isTitleBlock, type ColumnUse } from '../../inputs/column-choices.ts';
import type { Column } from './columns.ts';
import { namingRole } from './everyday-headings.ts';
import { mayBeRing, namesRing } from '../rows/ring-cells.ts';
import type { Table } from '../files/table.ts';

/** Finds the columns that name rings, by what they hold and whatever their headings. */

const isFree = ({ chosen, use }: Column) =>
  !chosen && (use === undefined || use === 'none' || isTitleBlock(use));

function useOf(column: Column, { rows }: Table, hasRings: () => boolean): ColumnUse | undefined {
  const role = namingRole(column.heading);
  // A category such as "Retaining rings" is not a part's name, unless it goes on to give a size.
  const test =
    role === 'none'
      ? (cell = '') => /\d/.test(cell) && namesRing(cell)
      : column.heading
        ? namesRing
        : mayBeRing;
  // Among designs, an unknown heading such as "Diameter" stays a question.
  if (role && role !== 'none') return column.use !== undefined || hasRings() ? role : undefined;
  if (!rows.some(({ cells }) => test(cells[column.index]))) return undefined;
  return role === 'none' ? 'remarks' : 'names';
}

/** The use of each column that has a part in naming rings. A title, such as "Item", keeps its own use as well. */
export function findNamingColumns(columns: Column[], table: Table): Map<Column, ColumnUse> {
  const searched = columns.filter(
    (column) => isFree(column) || column.use === 'part' || column.use === 'names',
  );
  let found: boolean | undefined;
  const hasRings = () =>
    (found ??= table.rows.some(({ cells }) => searched.some(({ index }) => mayBeRing(cells[index]))));
  return new Map(
    columns
      .filter((column) => isFree(column) && column.sample.length)
      .flatMap((column) => {
        const use = useOf(column, table, hasRings);
        return use ? [[column, use] as const] : [];
      }),
  );
}
