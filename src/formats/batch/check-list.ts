import type { Units } from '../../quantities/units.ts';
import { checkRow, type RowResult } from './check-row.ts';
import type { ColumnChoices } from './column-choices.ts';
import { readColumns, type Column } from './columns.ts';
import { detectDecimalMark } from './decimal-mark.ts';
import { exportList } from './export-list.ts';
import { refuseLaterHeadings } from './hidden-inputs.ts';
import { readList } from './read-list.ts';

export interface BatchRequest {
  source: string | Uint8Array;
  units: Units;
  material?: string;
  /** Detected if absent. */
  decimal?: 'point' | 'comma';
  /** Overrules what the headings say. A choice for a column that the list lacks does nothing. */
  columns?: ColumnChoices;
  appUrl: string;
}

export interface BatchProgress {
  /** The rows checked since the last report. */
  results: RowResult[];
  total: number;
}

export interface BatchSummary {
  notes: string[];
  /** The user's columns that have a heading or content, each with what it is read as. */
  columns: Column[];
  csv: string;
}

const ROWS_PER_REPORT = 1000;

/** Throws a `FileError` if the list as a whole cannot be read. A bad row only gets a message. */
export function checkList(request: BatchRequest, report: (progress: BatchProgress) => void): BatchSummary {
  const { source, units, material, decimal, columns, appUrl } = request;
  const list = readColumns(readList(source), columns);
  refuseLaterHeadings(list);
  const mark = decimal ?? detectDecimalMark(list);
  const all: RowResult[] = [];
  for (let start = 0; start < list.rows.length; start += ROWS_PER_REPORT) {
    const rows = list.rows.slice(start, start + ROWS_PER_REPORT);
    const results = rows.map((row) => checkRow(row, list, { units, mark, material }));
    all.push(...results);
    report({ results, total: list.rows.length });
  }
  return {
    notes: mark === 'likely-comma' ? [...list.notes, 'The numbers use a decimal comma.'] : list.notes,
    columns: list.columns.filter(({ heading, sample }) => heading || sample.length),
    csv: exportList(list, all, { units, mark, appUrl }),
  };
}
