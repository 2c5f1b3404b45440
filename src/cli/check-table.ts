import type { BatchSummary } from '../lists/check-list.ts';
import { titleOf } from '../lists/columns/column-names.ts';
import {
  countsInWords,
  isSkipped,
  loadsText,
  placementText,
  seatText,
  tally,
  type RowResult,
} from '../lists/rows/row-result.ts';
import { ownCautions } from '../lists/rows/shared-cautions.ts';
import type { Units } from '../quantities/units.ts';
import { cut, safe, widthOf, wrap } from './terminal-text.ts';

interface TableColumn {
  heading: string;
  cell: (row: RowResult) => string | undefined;
  right?: boolean;
}

const GAP = '  ';
const WIDEST_PART = 24;
const ALWAYS_SHOWN = 5;

const dagger = ({ inferred }: RowResult, name: string) => (inferred?.includes(name) ? '†' : '');

const range = (name: string, key: 'diameter' | 'width') => (row: RowResult) =>
  row[key] && `${row[key].min}-${row[key].max}${dagger(row, name)}`;

/** In a narrow terminal the last columns move under their row. */
const COLUMNS: TableColumn[] = [
  { heading: 'Row', cell: ({ line }) => String(line), right: true },
  { heading: 'Verdict', cell: ({ status }) => status },
  { heading: 'Load', cell: (row) => safe(loadsText({ loads: row.loads?.slice(0, 1) }) ?? ''), right: true },
  { heading: 'Part', cell: ({ part }) => cut(safe(part.slice(0, 4 * WIDEST_PART)), WIDEST_PART) },
  { heading: 'Margin', cell: (row) => row.margin && `${row.margin}×${dagger(row, 'margin')}`, right: true },
  { heading: 'Diameter', cell: seatText, right: true },
  { heading: 'Groove dia.', cell: range('groove diameter', 'diameter') },
  { heading: 'Groove width', cell: range('groove width', 'width') },
];

function tableLines(rows: RowResult[], shared: string[], units: Units, width: number): string[] {
  const hasLoads = rows.some(({ loads }) => loads);
  const columns = COLUMNS.filter(({ heading }) => hasLoads || heading !== 'Load').map((column) => ({
    ...column,
    size: rows.reduce(
      (widest, row) => Math.max(widest, widthOf(column.cell(row) ?? '')),
      column.heading.length,
    ),
  }));
  let used = -GAP.length;
  const shown = columns.filter(
    ({ size }, index) => (used += size + GAP.length) <= width || index < ALWAYS_SHOWN,
  );
  const line = (textOf: (column: (typeof columns)[number]) => string) =>
    shown
      .map((column) => {
        const text = textOf(column);
        const padding = ' '.repeat(column.size - widthOf(text));
        return column.right ? padding + text : text + padding;
      })
      .join(GAP)
      .trimEnd();
  const under = (row: RowResult) => [
    ...columns.slice(shown.length).map(({ heading, cell }) => cell(row) && `${heading} ${cell(row)}.`),
    row.loads?.[1] && `Loads: ${loadsText(row)}.`,
    row.substitutes && `Inactive number. Substitutes: ${row.substitutes}.`,
    row.message,
    placementText(row, units),
    ownCautions(row, shared),
  ];
  const indent = (columns[0]?.size ?? 0) + GAP.length;
  return [
    line(({ heading }) => heading),
    line(({ size }) => '-'.repeat(size)),
    ...rows.flatMap((row) => [
      line(({ cell }) => cell(row) ?? ''),
      ...wrap(under(row).filter(Boolean).join(' '), width, indent),
    ]),
    '',
  ];
}

/** The results for a person to read. Skipped rows are only counted. */
export function printResults(
  results: RowResult[],
  summary: BatchSummary,
  units: Units,
  width: number,
): string {
  const { notes, cautions, columns } = summary;
  const rows = results.filter((row) => !isSkipped(row));
  const counts = new Map<string, number>();
  for (const { status } of rows) counts.set(status, (counts.get(status) ?? 0) + 1);
  const dismissed = columns.filter(({ chosen, use }) => chosen && use === 'none');
  const inferred = rows.some((row) => row.inferred?.length) ? ' † rests on an inferred figure.' : '';
  const remarks = [
    rows.length
      ? `Lengths are in ${units === 'in' ? 'inches' : 'millimetres'}.${inferred}`
      : 'No row names a ring.',
    ...notes,
    dismissed.length ? `Left out by your choice: ${dismissed.map(titleOf).join(', ')}.` : '',
    cautions.length ? `For every ring: ${cautions.join(' ')}` : '',
    countsInWords(summary.counts),
    rows.length ? `Verdicts: ${[...counts].map(([status, size]) => tally(size, status)).join(', ')}.` : '',
  ];
  const table = rows.length ? tableLines(rows, cautions, units, width) : [];
  return `${table.concat(remarks.flatMap((remark) => wrap(remark, width))).join('\n')}\n`;
}
