import { useState, type KeyboardEvent } from 'react';
import { designForm } from '../../inputs/design-form.ts';
import { designOfRing } from '../../inputs/hand-over.ts';
import { writeLink } from '../../persistence/link.ts';
import { isTolerance, type CatalogueColumn, type CatalogueRow } from '../../engine/advice/size-table.ts';
import { inferencesOf } from '../../engine/figures/figures.ts';
import { dagger, printCell, printLimits, unitLabel } from '../../quantities/print.ts';
import { useUnits } from '../../state/app.ts';
import { CellSource } from './CellSource.tsx';

const MOVES: Partial<Record<string, [rows: number, columns: number]>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** Tab stops once in each row; the arrow keys reach the other figures. */
function moveFocus(event: KeyboardEvent<HTMLTableSectionElement>): void {
  const move = MOVES[event.key];
  const cell = (event.target as HTMLElement).closest<HTMLTableCellElement>('td, th');
  const row = cell?.closest('tr');
  if (!move || !cell || !row) return;
  event.preventDefault();
  event.currentTarget.rows[row.sectionRowIndex + move[0]]?.cells[cell.cellIndex + move[1]]
    ?.querySelector<HTMLElement>('button, a')
    ?.focus();
}

interface Props {
  columns: CatalogueColumn[];
  rows: CatalogueRow[];
  sort: string;
  order: 'up' | 'down';
  onSort: (column: string) => void;
  material?: string;
}

export function SizeTable({ columns, rows, sort, order, onSort, material = '' }: Props) {
  const units = useUnits();
  const [opened, setOpened] = useState<{ row: CatalogueRow; column: CatalogueColumn }>();
  const heading = ({ id, label, kind }: CatalogueColumn) => (
    <th
      key={id}
      scope="col"
      aria-sort={id !== sort ? undefined : order === 'up' ? 'ascending' : 'descending'}
    >
      <button onClick={() => onSort(id)}>
        {label}{' '}
        <span className="muted">
          {id === sort && (order === 'up' ? '▲ ' : '▼ ')}
          {unitLabel(kind, units)}
        </span>
      </button>
    </th>
  );
  const figure = (row: CatalogueRow, column: CatalogueColumn, tabIndex: number) => {
    const cell = row.cells[column.id];
    const limits = cell?.limits && printLimits(cell.limits, units);
    const fit = column.id === 'groove_dia' && units === 'mm' && row.size.grooveClass;
    const shown = cell?.limits ? [cell.limits.min, cell.limits.max] : cell ? [cell.figure] : [];
    return (
      <button
        tabIndex={tabIndex}
        className={cell?.warning && 'warned'}
        data-grade={cell?.grade}
        onClick={() => setOpened({ row, column })}
      >
        {fit && <span className="muted fit">{fit}</span>}
        {limits ? `${limits.min} to ${limits.max}` : cell ? printCell(cell.figure, units) : '–'}
        <span className="mark">{dagger({ inferred: inferencesOf(shown) })}</span>
        {cell?.warning && <span className="warning">{cell.warning}</span>}
      </button>
    );
  };
  const [size, ...others] = columns.filter((column) => !isTolerance(column));
  if (!size) return null;
  return (
    <div className="scroller size-table">
      <table>
        <thead>
          <tr>
            {heading(size)}
            <th scope="col" className="part-heading">
              Design with
            </th>
            {others.map(heading)}
          </tr>
        </thead>
        <tbody onKeyDown={moveFocus}>
          {rows.map((row) => (
            <tr key={row.size.listed}>
              <th scope="row">{figure(row, size, 0)}</th>
              <td>
                <a tabIndex={-1} href={writeLink(designForm, designOfRing(row, material))}>
                  {row.part.name}
                </a>
              </td>
              {others.map((column) => (
                <td key={column.id}>{figure(row, column, -1)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {opened && (
        <CellSource
          {...opened}
          tolerances={columns.filter(
            (column) => isTolerance(column) && column.id.startsWith(`${opened.column.id}_`),
          )}
          onClose={() => setOpened(undefined)}
        />
      )}
    </div>
  );
}
