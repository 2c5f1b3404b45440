import type { Units } from '../quantities/units.ts';
import { writeCsv } from '../outputs/csv.ts';
import { designFields } from '../inputs/design-fields.ts';
import { calloutOfRow } from './rows/row-callout.ts';
import { loadsText, type RowResult } from './rows/row-result.ts';
import type { LoadColumn } from './columns/load-columns.ts';
import { isInput } from '../inputs/column-choices.ts';
import type { Column, PartsList } from './columns/columns.ts';
import type { DecimalMark } from './columns/decimal-mark.ts';
import { RESULT_HEADINGS, type ResultId } from './columns/result-columns.ts';
import type { ExportedCell, ExportedList } from '../outputs/exported-list.ts';
import type { Row } from './files/grid.ts';

interface ExportSettings {
  units: Units;
  mark: DecimalMark;
  loadColumns: Map<number, LoadColumn>;
  /** The app's address, which turns each row's fragment into a link. */
  appUrl: string;
}

/** No leading zero and at most 15 digits, so that a spreadsheet loses nothing of it. */
const PLAIN_NUMBER = /^(?=.{1,16}$)-?(?:0|[1-9]\d{0,10}|(?=\.))(?:\.(\d+))?$/;
const EITHER_WAY = /^-?[1-9]\d{0,2}[.,]\d{3}$/;

/** `digits` has a decimal point. The format shows as many places as it has. */
function numberCell(digits: string, text: string): ExportedCell {
  const match = PLAIN_NUMBER.exec(digits);
  return match
    ? { text, value: Number(digits), format: match[1] ? `0.${'0'.repeat(match[1].length)}` : '0' }
    : text;
}

/** The user's columns as they came, then ours in place of any earlier ones. The decimal mark follows the list's. */
export function exportList(
  list: PartsList,
  results: RowResult[],
  { units, mark, loadColumns, appUrl }: ExportSettings,
): ExportedList {
  const semicolons = list.delimiter === ';';
  const comma = mark === 'comma' || mark === 'likely-comma' || (mark === 'unknown' && semicolons);
  const marked = (digits: string) => (comma ? digits.replace(/\.(?=\d)/, ',') : digits);
  const number = (printed = '') => {
    const digits = printed.replaceAll(',', '').replace(/^\./, '0.');
    return numberCell(digits, marked(digits));
  };
  const words = (text = '') => text.replaceAll('\u00a0', ' ');
  const values: Record<ResultId, (result: RowResult) => ExportedCell | undefined> = {
    verdict: (result) => result.status,
    part: (result) => result.part,
    shaft: (result) => number(result.shaft),
    housing: (result) => number(result.housing),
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
    load: (result) => words(loadsText(result, (value) => marked(String(value)))),
    locationMin: (result) => number(result.location?.min),
    locationMax: (result) => number(result.location?.max),
    endPlayMin: (result) => number(result.endPlay?.min),
    endPlayMax: (result) => number(result.endPlay?.max),
    edgeMargin: (result) => number(result.edgeMargin),
    callout: (result) => words(calloutOfRow(result, units)),
  };

  function ownCell({ cells, typed }: Row, { index, use }: Column): ExportedCell {
    const [text = '', held] = [cells[index], typed?.[index]];
    if (held) return { ...held, text: marked(text) };
    // A workbook's text is text, and so is a name that happens to be digits, such as the material 304.
    if (typed || (isInput(use) && !designFields[use].kind)) return text;
    const doubtful =
      EITHER_WAY.test(text) && (loadColumns.get(index)?.mark ?? mark) !== (comma ? 'comma' : 'point');
    if (doubtful || (comma && text.includes('.'))) return text;
    return numberCell(comma ? text.replace(',', '.') : text, text);
  }

  const ours = Object.keys(RESULT_HEADINGS) as ResultId[];
  const rows = results.map((result, index) => {
    const row = list.rows[index] ?? { line: result.line, cells: [] };
    // Cells past the header go last, so that one ragged row cannot push our columns out of line.
    const beyond = row.cells.slice(list.headings.length);
    return [
      ...list.columns.map((column) => ownCell(row, column)),
      ...ours.map((id) => values[id](result) ?? ''),
      ...(beyond.some(Boolean) ? beyond : []),
    ];
  });
  const headings = [
    ...list.columns.map(({ index }) => list.headings[index] ?? ''),
    ...ours.map((id) => RESULT_HEADINGS[id].replace('(units)', `(${units})`)),
  ];
  const start = list.rows[0]?.line ?? 0;
  const titles = (list.around ?? []).filter(({ line }) => line < start).map(({ cells }) => cells);
  // A spreadsheet that takes a decimal comma splits only at semicolons.
  return { titles, headings, rows, delimiter: comma || semicolons ? ';' : ',' };
}

export const listCsv = ({ titles = [], headings, rows, delimiter }: ExportedList) =>
  writeCsv(
    [
      ...titles,
      headings,
      ...rows.map((row) => row.map((cell) => (typeof cell === 'string' ? cell : cell.text))),
    ],
    delimiter,
  );

export type ExportFormat = 'csv' | 'xlsx';

/** The workbook library is fetched only when it is needed. */
export async function exportFile(list: ExportedList, format: ExportFormat): Promise<Blob> {
  if (format === 'csv') return new Blob([listCsv(list)], { type: 'text/csv' });
  const { writeWorkbook } = await import('../outputs/write-workbook.ts');
  return writeWorkbook(list);
}
