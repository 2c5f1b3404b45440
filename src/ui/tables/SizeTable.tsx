import { useState, type KeyboardEvent } from 'react';
import { capitalised } from '../../engine/advice/sentences.ts';
import type { CatalogueCell, CatalogueColumn, CatalogueRow } from '../../engine/advice/size-table.ts';
import { length } from '../../engine/figures/figures.ts';
import { dagger, printCell, printFigure, unitLabel } from '../../quantities/print.ts';
import { useUnits } from '../../state/store.ts';
import { Dialog } from '../common/Dialog.tsx';
import { Facts } from '../common/Figures.tsx';
import { designLink } from '../common/ring-links.ts';

const GRADES: Record<CatalogueCell['grade'], string> = {
  sheet: 'Sheet: read from a copy of the standard.',
  published: 'Published: a maker’s or handbook’s figure for the same ring or blank.',
  inferred: 'Inferred: derived by a rule, not read from the standard.',
  calculated: 'Calculated from the standard’s rule.',
};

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

function CellSource({
  row,
  column,
  onClose,
}: {
  row: CatalogueRow;
  column: CatalogueColumn;
  onClose: () => void;
}) {
  const units = useUnits();
  const cell = row.cells[column.id];
  return (
    <Dialog
      title={`${column.label}, size ${printFigure(length(row.size.diameter), units)}`}
      onClose={onClose}
    >
      {cell ? (
        <Facts
          lines={[
            { label: 'Figure', text: [`${printCell(cell.figure, units)} ${unitLabel(column.kind, units)}`] },
            { label: 'Grade', text: [GRADES[cell.grade]] },
            { label: cell.grade === 'inferred' ? 'Rule' : 'Source', text: [cell.origin] },
            ...(cell.warning ? [{ label: 'Warning', text: [`${capitalised(cell.warning)}.`] }] : []),
          ]}
        />
      ) : (
        <p>No source gives this figure.</p>
      )}
    </Dialog>
  );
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
    return (
      <button tabIndex={tabIndex} data-grade={cell?.grade} onClick={() => setOpened({ row, column })}>
        {cell ? printCell(cell.figure, units) : '–'}
        <span className="mark">{cell && dagger(cell.figure)}</span>
        {cell?.warning && <span className="warning">{cell.warning}</span>}
      </button>
    );
  };
  const [size, ...others] = columns;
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
            <tr key={row.size.diameter}>
              <th scope="row">{figure(row, size, 0)}</th>
              <td>
                <a tabIndex={-1} href={designLink(row.part, row.size, units, { material })}>
                  {row.part.number}
                </a>
              </td>
              {others.map((column) => (
                <td key={column.id}>{figure(row, column, -1)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {opened && <CellSource {...opened} onClose={() => setOpened(undefined)} />}
    </div>
  );
}
