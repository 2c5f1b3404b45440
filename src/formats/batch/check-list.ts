import type { Units } from '../../quantities/units.ts';
import { designFields } from '../design-form.ts';
import { checkRow, type RowResult } from './check-row.ts';
import { detectDecimalMark } from './decimal-mark.ts';
import { exportList } from './export-list.ts';
import { refuseHiddenInputs } from './hidden-inputs.ts';
import { readList } from './read-list.ts';

export interface BatchRequest {
  source: string | Uint8Array;
  units: Units;
  material?: string;
  /** Detected if absent. */
  decimal?: 'point' | 'comma';
  appUrl: string;
}

export interface BatchProgress {
  /** The rows checked since the last report. */
  results: RowResult[];
  total: number;
}

export interface BatchSummary {
  notes: string[];
  /** Headings of the columns that were read as inputs, and of those that were not. */
  read: string[];
  passedThrough: string[];
  csv: string;
}

const ROWS_PER_REPORT = 1000;

/** Throws a `FileError` if the list as a whole cannot be read. A bad row only gets a message. */
export function checkList(request: BatchRequest, report: (progress: BatchProgress) => void): BatchSummary {
  const { source, units, material, decimal, appUrl } = request;
  const list = readList(source);
  refuseHiddenInputs(list);
  const mark = decimal ?? detectDecimalMark(list);
  const all: RowResult[] = [];
  for (let start = 0; start < list.rows.length; start += ROWS_PER_REPORT) {
    const rows = list.rows.slice(start, start + ROWS_PER_REPORT);
    const results = rows.map((row) => checkRow(row, list, { units, mark, material }));
    all.push(...results);
    report({ results, total: list.rows.length });
  }
  const inputs = new Set(list.columns.map(({ index }) => index));
  return {
    notes: mark === 'likely-comma' ? [...list.notes, 'The numbers use a decimal comma.'] : list.notes,
    read: list.columns.map(
      ({ key, unit }) => designFields[key].label + (unit?.label ? ` (${unit.label})` : ''),
    ),
    passedThrough: list.headings.filter((heading, index) => heading.trim() && !inputs.has(index)),
    csv: exportList(list, all, { units, mark, appUrl }),
  };
}
