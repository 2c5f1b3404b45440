import { rulesOf, type Version } from '../engine/design/versions.ts';
import type { Units } from '../quantities/units.ts';
import { checkRow, type RowSettings } from './rows/check-row.ts';
import type { ColumnChoices } from '../inputs/column-choices.ts';
import { readColumns, type Column, type PartsList } from './columns/columns.ts';
import { detectDecimalMark } from './columns/decimal-mark.ts';
import { loadColumnsOf, withLoadQuestions, type BareLoads } from './columns/load-columns.ts';
import type { ExportedList } from '../outputs/exported-list.ts';
import { exportList } from './export-list.ts';
import { isTotal, refuseLaterHeadings } from './rows/hidden-inputs.ts';
import type { Row, Table } from './files/read-list.ts';
import { filledCells, mayNameRing } from './rows/row-name.ts';
import { isSkipped, rowsInWords, type RowCounts, type RowResult } from './rows/row-result.ts';
import { sharedCautions } from './rows/shared-cautions.ts';
import { textAt } from './files/grid.ts';
import { spoiltInputs, withSureNumbers } from './rows/spreadsheet-cells.ts';

export interface BatchRequest {
  /** From `openList` or `readList`. */
  table: Table;
  units: Units;
  /** What `units` say of a load that has none. If absent, that goes by the version. */
  bareLoads?: BareLoads;
  material?: string;
  /** Detected if absent. */
  decimal?: 'point' | 'comma';
  /** Overrules what the headings say. A choice for a column that the list lacks does nothing. */
  columns?: ColumnChoices;
  /** For rows that give no tolerance of L. */
  machiningTol?: string;
  version?: Version;
  /** Another version, whose answers are to be compared with these. */
  compareWith?: Version;
  /** Of the results, if not `units`. */
  display?: Units;
  /** Gives each row its callout at once. */
  callouts?: boolean;
  appUrl: string;
}

export interface BatchProgress {
  /** The rows checked since the last report. */
  results: RowResult[];
  total: number;
}

export interface BatchSummary {
  notes: string[];
  counts: RowCounts;
  /** The user's columns that have a heading or content, each with what it is read as. */
  columns: Column[];
  /** Those that hold for every ring, to be said once. Each row still has them; see `ownCautions`. */
  cautions: string[];
  /** The rows that have another ring or verdict in the version that was compared. */
  differing: number[];
  /** The units that the results are printed in. */
  display: Units;
}

export interface CheckedList {
  summary: BatchSummary;
  exported: () => ExportedList;
}

const ROWS_PER_REPORT = 1000;

const LONGEST_LISTED = 80;

/** A first column that is no input is nearly always the item's number. */
function listedAs(row: Row, { columns, inputs, names }: PartsList, { part, number }: RowResult) {
  const [first] = columns;
  const item = inputs.find(({ key }) => key === 'item') ?? (first?.use === 'none' ? first : undefined);
  const label = item && !names.includes(item.index) ? textAt(row, item.index) : '';
  // A bare number would be taken for the row's own.
  const heading = /^\d+$/.test(label)
    ? (columns.find(({ index }) => index === item?.index)?.heading ?? '')
    : '';
  return (
    [`${heading} ${label}`.trim(), ...filledCells(row, names)]
      .filter((cell) => cell && cell !== part && cell !== number)
      .join(' · ')
      .slice(0, LONGEST_LISTED) || undefined
  );
}

function answerRow(row: Row, list: PartsList, settings: RowSettings): RowResult {
  const result = checkRow(withSureNumbers(row, list), list, settings);
  if (row.doubt)
    return {
      line: row.line,
      part: result.part,
      number: result.number,
      status: 'question',
      message: row.doubt,
    };
  const isAssessed = result.link !== undefined;
  const isSum = (isAssessed || result.status === 'error') && isTotal(row, list);
  if (isSum && !isAssessed && !mayNameRing(row, list))
    return { line: row.line, part: '', status: 'skipped', message: 'This is a row of totals.' };
  if (isSum && isAssessed)
    return {
      line: row.line,
      part: '',
      status: 'question',
      message: 'This looks like a row of totals. Delete or rename it.',
    };
  if (!isSkipped(result) && !settings.verdictOnly) result.listed = listedAs(row, list, result);
  const message = spoiltInputs(row, list, isSkipped(result));
  return message
    ? { line: row.line, part: result.part, number: result.number, status: 'error', message }
    : result;
}

/** A skipped row has no verdict, so a load on one is pointed out. */
function skippedLoadsNote(list: PartsList, results: RowResult[], loadIndexes: number[]): string[] {
  const lines = list.rows
    .filter(
      (row, at) => results[at]?.status === 'skipped' && /[1-9]/.test(filledCells(row, loadIndexes).join()),
    )
    .filter((row) => !isTotal(row, list))
    .map(({ line }) => line);
  return lines.length ? [`Loads on other parts than rings are not checked: ${rowsInWords(lines)}.`] : [];
}

/** Throws a `FileError` if the list as a whole cannot be read. A bad row only gets a message. */
export function checkList(request: BatchRequest, report: (progress: BatchProgress) => void): CheckedList {
  const {
    table,
    units,
    display = units,
    material,
    machiningTol,
    decimal,
    columns,
    version,
    compareWith,
    callouts,
    bareLoads = rulesOf({ version }).assumesLoadUnit ? 'assumed' : 'asked',
    appUrl,
  } = request;
  const list = readColumns(table, columns, version);
  refuseLaterHeadings(list);
  const mark = decimal ?? detectDecimalMark(list);
  const loadColumns = loadColumnsOf(list, mark, decimal);
  const settings = {
    units,
    display,
    mark,
    bareLoads,
    loadColumns,
    material,
    machiningTol,
    version,
    callouts,
  };
  // The other version's rows must raise no questions about the columns.
  const compared = compareWith && {
    ...settings,
    version: compareWith,
    callouts: false,
    verdictOnly: true,
    loadColumns: new Map(
      [...loadColumns].map(([index, load]) => [index, { ...load, findings: { notes: new Set<string>() } }]),
    ),
  };
  const all: RowResult[] = [];
  const differing: number[] = [];
  for (let start = 0; start < list.rows.length; start += ROWS_PER_REPORT) {
    const rows = list.rows.slice(start, start + ROWS_PER_REPORT);
    const results = rows.map((row) => answerRow(row, list, settings));
    rows.forEach((row, index) => {
      const result = results[index];
      if (!compared || !result || isSkipped(result)) return;
      const other = answerRow(row, list, compared);
      if (other.status !== result.status || other.number !== result.number) differing.push(row.line);
    });
    all.push(...results);
    report({ results, total: list.rows.length });
  }
  const skipped = all.filter(isSkipped).length;
  const { headings = Number(table.headings.some(Boolean)), blank = 0 } = table.unlisted ?? {};
  const summary = {
    notes: [
      ...list.notes,
      ...(mark === 'likely-comma' ? ['The numbers use a decimal comma.'] : []),
      ...[...loadColumns.values()].flatMap(({ findings }) => [...findings.notes]),
      ...skippedLoadsNote(list, all, [...loadColumns.keys()]),
    ],
    counts: { checked: all.length - skipped, skipped, headings, blank },
    columns: list.columns
      .filter(({ heading, sample }) => heading || sample.length)
      .map((column) => withLoadQuestions(column, loadColumns.get(column.index))),
    cautions: sharedCautions(all),
    differing,
    display,
  };
  return { summary, exported: () => exportList(list, all, { units: display, mark, loadColumns, appUrl }) };
}
