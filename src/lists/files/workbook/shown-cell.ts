import type { TypedValue } from '../../../outputs/exported-list.ts';
import { numberText, readFormat } from './number-format.ts';
import { unescapeText } from './walk-xml.ts';
import type { WorkbookIndex } from './workbook-index.ts';

/** A cell as the file stores it. */
export interface StoredCell {
  type: string;
  style: number;
  value?: string;
  formula?: string;
  inlineText?: string;
}

export interface ShownCell {
  text: string;
  typed?: TypedValue;
  /** It is shown in thousands, with no unit to say so. */
  scaledBare?: boolean;
}

const SECOND_MS = 1000;
const DAY_MS = 86_400_000;
const [DAY_0_OF_1900, DAY_0_OF_1904] = [Date.UTC(1899, 11, 30), Date.UTC(1904, 0, 1)];

function dateCell(time: number): ShownCell {
  const value = new Date(Math.round(time / SECOND_MS) * SECOND_MS);
  // A number too large for its date format, which a spreadsheet also shows so.
  if (!(value.getUTCFullYear() <= 9999)) return { text: '#####' };
  const [day = '', clock = ''] = value.toISOString().split(/[T.]/);
  return clock === '00:00:00'
    ? { text: day, typed: { value, format: 'yyyy-mm-dd' } }
    : { text: `${day} ${clock}`, typed: { value, format: 'yyyy-mm-dd hh:mm:ss' } };
}

function numberCell(stored: string, format: string | undefined, from1904: boolean): ShownCell {
  const value = Number(stored);
  if (!stored.trim() || !Number.isFinite(value)) return { text: stored };
  if (!format) return { text: numberText(value), typed: { value } };
  const { isDate, number } = readFormat(format);
  if (isDate) return dateCell((from1904 ? DAY_0_OF_1904 : DAY_0_OF_1900) + value * DAY_MS);
  return { ...number(value), typed: { value, format } };
}

/** An empty text is a true result. A program that cannot calculate writes none, or a zero. */
function lacksResult({ type, value, inlineText }: StoredCell, uncalculated: boolean): boolean {
  if (inlineText !== undefined) return false;
  if (value === undefined) return true;
  if (type === 'str') return value === '0' || (uncalculated && !value);
  return !value || (uncalculated && type !== 's' && Number(value) === 0);
}

export function shownCell(
  cell: StoredCell,
  { formats, strings, uncalculated, from1904 }: WorkbookIndex,
): ShownCell {
  const { type, style, value = '', formula, inlineText } = cell;
  const format = formats[style];
  const textCell = (text: string) => ({ text: format ? readFormat(format).text(text) : text });
  if (type === 'e') return { text: value || '#N/A' };
  if (formula !== undefined && lacksResult(cell, uncalculated)) return { text: `=${formula}` };
  if (inlineText !== undefined) return textCell(unescapeText(inlineText));
  if (type === 'n') return numberCell(value, format, from1904);
  if (type === 'b') return { text: value === '0' || value === 'false' ? 'FALSE' : 'TRUE' };
  // A time with no zone is the clock's, and all dates here are held as UTC.
  if (type === 'd') return dateCell(Date.parse(/T[\d:.]+$/.test(value) ? `${value}Z` : value));
  const text = type === 's' ? strings[Number(value)] : unescapeText(value);
  if (text === undefined) throw new Error('a cell refers to a missing text');
  return textCell(text);
}
