import { useMemo, useState } from 'react';
import { capitalised } from '../../helpers/words.ts';
import type { BatchSummary } from '../../lists/check-list.ts';
import { labelOf } from '../../inputs/column-choices.ts';
import { titleOf, type Column } from '../../lists/columns/columns.ts';
import type { ExportFormat } from '../../lists/export-list.ts';
import {
  count,
  isSkipped,
  seatText,
  tally,
  type RowResult,
  type RowStatus,
} from '../../lists/rows/row-result.ts';
import { ownCautions } from '../../lists/rows/shared-cautions.ts';
import type { Tone } from '../primitives/Icon.tsx';
import { Notice } from '../primitives/Notice.tsx';
import { Panel } from '../primitives/Panel.tsx';
import { Status } from '../primitives/Status.tsx';
import { BatchExports } from './BatchExports.tsx';

const TONES: Record<RowStatus, Tone> = {
  pass: 'pass',
  fail: 'fail',
  unrated: 'unrated',
  question: 'caution',
  error: 'fail',
  'no ring': 'fail',
  'choose shaft': 'caution',
  'choose bore': 'caution',
  'no load': 'idle',
  skipped: 'idle',
};
const PAGE = 100;

const describe = (column: Column) =>
  `“${titleOf(column)}”, ${column.use ? labelOf(column.use).toLowerCase() : 'not read yet'}`;

function SkippedRow({ result: { line, status, message } }: { result: RowResult }) {
  return (
    <tbody data-row={line} data-status={status}>
      <tr className="muted">
        <th scope="row">{count(line)}</th>
        <td>
          <Status tone={TONES[status]} word={capitalised(status)} />
        </td>
        <td colSpan={6}>{message}</td>
      </tr>
    </tbody>
  );
}

function ResultRow({ result, shared }: { result: RowResult; shared: string[] }) {
  const { line, status, part, governing, margin, message, listed, substitutes, link, inferred = [] } = result;
  const mark = (name: string) => (inferred.includes(name) ? '†' : '');
  const range = (name: string, limits?: { min: string; max: string }) =>
    limits && `${limits.min} to ${limits.max}${mark(name)}`;
  return (
    <tbody data-row={line} data-status={status}>
      <tr>
        <th scope="row">{count(line)}</th>
        <td>
          <Status tone={TONES[status]} word={capitalised(status)} />
        </td>
        <td className="nowrap">{link ? <a href={link}>{part || 'Open'}</a> : part.slice(0, 40)}</td>
        <td className="number nowrap">{seatText(result)}</td>
        <td>{governing}</td>
        <td className="number">{margin && `${margin}×${mark('margin')}`}</td>
        <td>{range('groove diameter', result.diameter)}</td>
        <td>{range('groove width', result.width)}</td>
      </tr>
      <tr className="message">
        <td />
        <td colSpan={7}>
          <p>
            {listed && <span className="muted">{listed}: </span>}
            {substitutes && <strong>Inactive number. Substitutes: {substitutes}. </strong>}
            {message} {ownCautions(result, shared)}
          </p>
          {result.choices && (
            <p className="row">
              <span className="muted">Write the right one in your list:</span>
              {result.choices.map((choice, index) => (
                <a key={index} className="button" href={choice.link}>
                  {choice.name}
                </a>
              ))}
            </p>
          )}
        </td>
      </tr>
    </tbody>
  );
}

interface Props {
  results: RowResult[];
  summary: BatchSummary;
  onExport: (format: ExportFormat) => Promise<void>;
}

export function BatchResults({
  results,
  summary: { notes, columns, cautions, display: units },
  onExport,
}: Props) {
  const [{ only, start }, setView] = useState<{ only?: RowStatus; start: number }>({ start: 0 });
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
  const checked = ringsFirst.findLastIndex((row) => !isSkipped(row)) + 1;
  const headings = [
    'Row',
    'Verdict',
    'Part',
    `Diameter, ${units}`,
    'Governing',
    'Margin',
    'Groove diameter',
    'Groove width',
  ];
  return (
    <Panel
      title={
        <span role="status">
          {count(checked)} {checked === 1 ? 'row' : 'rows'} checked
          {checked < results.length && `, of ${count(results.length)}`}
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
        {notes.join(' ')}{' '}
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
          {rows
            .slice(start, start + PAGE)
            .map((result) =>
              isSkipped(result) ? (
                <SkippedRow key={result.line} result={result} />
              ) : (
                <ResultRow key={result.line} result={result} shared={cautions} />
              ),
            )}
        </table>
      </div>
      {rows.length > PAGE && (
        <div className="row">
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
    </Panel>
  );
}
