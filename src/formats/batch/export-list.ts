import type { Units } from '../../quantities/units.ts';
import { writeCsv } from '../csv.ts';
import type { RowResult } from './check-row.ts';
import type { DecimalMark } from './decimal-mark.ts';
import type { PartsList } from './read-list.ts';

interface ExportSettings {
  units: Units;
  mark: DecimalMark;
  /** The app's address, which turns each row's fragment into a link. */
  appUrl: string;
}

/** The user's columns as they came, then ours. The delimiter and the decimal mark follow the list's. */
export function exportList(
  list: PartsList,
  results: RowResult[],
  { units, mark, appUrl }: ExportSettings,
): string {
  const delimiter = list.delimiter === ';' ? ';' : ',';
  const decimal = mark === 'comma' || mark === 'likely-comma' ? ',' : '.';
  const number = (text = '') => text.replaceAll(',', '').replace(/^\./, '0.').replace('.', decimal);
  const ours: [string, (result: RowResult) => string | undefined][] = [
    ['Verdict', (result) => result.status],
    ['Checked part', (result) => result.part],
    [`Checked shaft (${units})`, (result) => number(result.shaft)],
    ['Governing check', (result) => result.governing],
    ['Margin', (result) => number(result.margin)],
    [`Groove diameter min (${units})`, (result) => number(result.diameter?.min)],
    [`Groove diameter max (${units})`, (result) => number(result.diameter?.max)],
    [`Groove width min (${units})`, (result) => number(result.width?.min)],
    [`Groove width max (${units})`, (result) => number(result.width?.max)],
    ['Rests on inferred figures', (result) => result.inferred?.join(', ')],
    ['Substitutes', (result) => result.substitutes],
    ['Message', (result) => result.message.replaceAll('\u00a0', ' ')],
    ['Link', (result) => result.link && appUrl + result.link],
  ];
  // Cells past the header go last, so that one ragged row cannot push our columns out of line.
  const width = list.headings.length;
  const rows = results.map((result, index) => {
    const cells = list.rows[index]?.cells ?? [];
    const own = list.headings.map((_, column) => cells[column] ?? '');
    const beyond = cells.slice(width);
    return [...own, ...ours.map(([, value]) => value(result) ?? ''), ...(beyond.some(Boolean) ? beyond : [])];
  });
  return writeCsv([[...list.headings, ...ours.map(([heading]) => heading)], ...rows], delimiter);
}
