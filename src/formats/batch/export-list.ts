import type { Units } from '../../quantities/units.ts';
import { writeCsv } from '../csv.ts';
import type { RowResult } from './check-row.ts';
import type { PartsList } from './columns.ts';
import type { DecimalMark } from './decimal-mark.ts';
import { RESULT_HEADINGS, type ResultId } from './result-columns.ts';

interface ExportSettings {
  units: Units;
  mark: DecimalMark;
  /** The app's address, which turns each row's fragment into a link. */
  appUrl: string;
}

/**
 * The user's columns as they came, then ours in place of any earlier ones.
 * The delimiter and the decimal mark follow the list's.
 */
export function exportList(
  list: PartsList,
  results: RowResult[],
  { units, mark, appUrl }: ExportSettings,
): string {
  const delimiter = list.delimiter === ';' ? ';' : ',';
  const decimal = mark === 'comma' || mark === 'likely-comma' ? ',' : '.';
  const number = (text = '') => text.replaceAll(',', '').replace(/^\./, '0.').replace('.', decimal);
  const words = (text = '') => text.replaceAll('\u00a0', ' ');
  const values: Record<ResultId, (result: RowResult) => string | undefined> = {
    verdict: (result) => result.status,
    part: (result) => result.part,
    shaft: (result) => number(result.shaft),
    governing: (result) => result.governing,
    margin: (result) => number(result.margin),
    diameterMin: (result) => number(result.diameter?.min),
    diameterMax: (result) => number(result.diameter?.max),
    widthMin: (result) => number(result.width?.min),
    widthMax: (result) => number(result.width?.max),
    inferred: (result) => result.inferred?.join(', '),
    substitutes: (result) => result.substitutes,
    message: (result) => words(result.message),
    link: (result) => result.link && appUrl + result.link,
    cautions: (result) => words(result.cautions),
  };
  const ours = Object.keys(RESULT_HEADINGS) as ResultId[];
  const own = (cells: string[]) => list.columns.map(({ index }) => cells[index] ?? '');
  const rows = results.map((result, index) => {
    const cells = list.rows[index]?.cells ?? [];
    // Cells past the header go last, so that one ragged row cannot push our columns out of line.
    const beyond = cells.slice(list.headings.length);
    return [
      ...own(cells),
      ...ours.map((id) => values[id](result) ?? ''),
      ...(beyond.some(Boolean) ? beyond : []),
    ];
  });
  const headings = ours.map((id) => RESULT_HEADINGS[id].replace('(units)', `(${units})`));
  return writeCsv([[...own(list.headings), ...headings], ...rows], delimiter);
}
