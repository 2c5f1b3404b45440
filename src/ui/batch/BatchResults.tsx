import { useMemo } from 'react';
import type { BatchSummary } from '../../lists/check-list.ts';
import { labelOf } from '../../inputs/column-choices.ts';
import { titleOf } from '../../lists/columns/column-names.ts';
import type { Column } from '../../lists/columns/columns.ts';
import type { ExportFormat } from '../../lists/export-list.ts';
import {
  count,
  isSkipped,
  countsInWords,
  tally,
  type RowResult,
  type RowStatus,
} from '../../lists/rows/row-result.ts';
import { Notice } from '../primitives/Notice.tsx';
import { Panel } from '../primitives/Panel.tsx';
import { Status } from '../primitives/Status.tsx';
import { BatchExports } from './BatchExports.tsx';
import { ResultRow, SkippedRow, TONES } from './ResultRows.tsx';
import { StartJobFromRows } from './StartJobFromRows.tsx';
import { usePrinting, useResultsView } from './use-results-view.ts';

const PAGE = 100;

const describe = (column: Column) =>
  `“${titleOf(column)}”, ${column.use ? labelOf(column.use).toLowerCase() : 'not read yet'}`;

interface Props {
  results: RowResult[];
  summary: BatchSummary;
  onExport: (format: ExportFormat) => Promise<void>;
}

export function BatchResults({
  results,
  summary: { notes, counts, columns, cautions, display: units },
  onExport,
}: Props) {
  const [{ only, start }, setView] = useResultsView();
  const isPrinting = usePrinting();
  const groups = useMemo(
    () =>
      (Object.keys(TONES) as RowStatus[]).map((status) => ({
        status,
        rows: results.filter((row) => row.status === status),
      })),
    [results],
  );
  // In a whole bill of materials the rings would otherwise be pages apart.
  const ringsFirst = useMemo(
    () => [...results].sort((a, b) => Number(isSkipped(a)) - Number(isSkipped(b))),
    [results],
  );
  const rows = groups.find(({ status }) => status === only)?.rows ?? ringsFirst;
  const { checked } = counts;
  const shown = isPrinting ? ringsFirst.slice(0, checked) : rows.slice(start, start + PAGE);
  const headings = [
    'Row',
    'Verdict',
    'Load',
    'Part',
    `Diameter, ${units}`,
    'Governing',
    'Margin',
    'Groove diameter',
    'Groove width',
  ];
  return (
    <Panel
      className="batch-results"
      title={
        <span role="status">
          {count(checked)} {checked === 1 ? 'row' : 'rows'} checked
        </span>
      }
      aside={<BatchExports onExport={onExport} />}
    >
      <div className="row batch-filters" role="group" aria-label="Show only">
        {groups
          .filter((group) => group.rows.length)
          .map(({ status, rows: { length } }) => (
            <button
              key={status}
              aria-pressed={status === only}
              onClick={() => setView({ only: status === only ? undefined : status, start: 0 })}
            >
              <Status tone={TONES[status]} word={tally(length, status)} />
            </button>
          ))}
      </div>
      <p className="small">
        <span className="batch-printed-columns">
          <strong>Columns:</strong> {columns.map(describe).join('; ')}.{' '}
        </span>
        {countsInWords(counts)} {notes.join(' ')}{' '}
        <span className="muted">
          A row that gives no corner or bearing is rated against a sharp-cornered part. † rests on an inferred
          figure; open the row for its rule.
        </span>
      </p>
      {cautions.length > 0 && (
        <Notice tone="caution">
          <p>
            <strong>For every ring:</strong> {cautions.join(' ')}
          </p>
        </Notice>
      )}
      <div className="scroller" tabIndex={0} role="group" aria-label="Results">
        <table className="batch-table">
          <thead>
            <tr>
              {headings.map((heading) => (
                <th
                  key={heading}
                  scope="col"
                  className={/^(Diameter|Margin)/.test(heading) ? 'number' : undefined}
                >
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          {shown.map((result) =>
            isSkipped(result) ? (
              <SkippedRow key={result.line} result={result} />
            ) : (
              <ResultRow key={result.line} result={result} shared={cautions} units={units} />
            ),
          )}
        </table>
      </div>
      {rows.length > PAGE && (
        <div className="row no-print">
          <button disabled={start === 0} onClick={() => setView({ only, start: start - PAGE })}>
            Previous
          </button>
          <button
            disabled={start + PAGE >= rows.length}
            onClick={() => setView({ only, start: start + PAGE })}
          >
            Next
          </button>
          <span className="muted">
            {count(start + 1)} to {count(Math.min(rows.length, start + PAGE))} of {count(rows.length)}
          </span>
        </div>
      )}
      <StartJobFromRows results={results} />
    </Panel>
  );
}
