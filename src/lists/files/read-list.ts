import { decodeText, FileError, isWorkbook } from '../../persistence/decode-text.ts';
import { ENCODINGS, type Encoding } from '../../helpers/legacy-encodings.ts';
import type { Sheet } from './workbook/workbook-index.ts';
import { findHeader, holdsRing, NO_HEADER } from './find-header.ts';
import { givesSeats } from '../columns/headings.ts';
import { checkListSize, MOST_ROWS, TOO_MANY_ROWS } from './limits.ts';
import { delimitedGrids } from './delimited.ts';
import { markdownGrids, textAround, type PageTable } from './markdown.ts';
import { withinColumnLimit } from './wide-table.ts';
import { joinTables, tableUnder, unlistedOf, type Table } from './table.ts';

export type { Row } from './grid.ts';
export type { Table };

/** A workbook's sheets, and the one that is read. */
export interface SheetChoice {
  sheets: Sheet[];
  chosen?: string;
}

/** For a text file that is not Unicode. */
export interface EncodingChoice {
  /** Detected if absent. */
  encoding?: Encoding;
  /** Hears which one is used, even if no list is then found. */
  onEncoding?: (used: Encoding) => void;
}

const MOST_NAMED = 12;
const MOST_SHEETS_TRIED = 20;

const listOf = (items: string[]) =>
  items.slice(0, MOST_NAMED).join(', ') +
  (items.length > MOST_NAMED ? ` and ${items.length - MOST_NAMED} more` : '');

const sheetNames = (sheets: Sheet[]) =>
  listOf(sheets.map(({ name, hidden }) => `“${name}”${hidden ? ' (hidden)' : ''}`));

function withinLimits(table: Table, notes: string[]): Table {
  if (table.rows.length > MOST_ROWS) throw new FileError(TOO_MANY_ROWS);
  if (!table.rows.length) throw new FileError('The list has a header but no rows.');
  return { ...withinColumnLimit(table), notes: [...notes, ...table.notes] };
}

function tablesNote(tables: PageTable[], start: string): string[] {
  const spans = tables.map(({ rows }) => `${rows()[0]?.line} to ${rows().at(-1)?.line}`);
  return spans.length
    ? [`${start}: ${spans.length > 1 ? 'the tables' : 'the table'} at lines ${listOf(spans)}.`]
    : [];
}

/** Every table of the page that is a list. The others are named, so that no row is lost unseen. */
function readPage(text: string, grids: PageTable[], orParts = false): Table | undefined {
  const first = grids.find((grid) => findHeader([grid], orParts));
  if (!first) return undefined;
  const lists = grids.flatMap((grid) => {
    const header = findHeader([grid], true);
    return header ? [{ grid, header }] : [];
  });
  const shown = lists.filter(({ grid }) => !grid.quoted);
  const taken = shown.some(({ grid }) => findHeader([grid], orParts)) ? shown : lists;
  const read = new Set(taken.map(({ grid }) => grid));
  const left = (quoted: boolean) => grids.filter((grid) => !read.has(grid) && grid.quoted === quoted);
  const table = joinTables(taken.map(({ header }) => tableUnder(header)));
  return {
    ...table,
    around: textAround(text, [...read]),
    unlisted: unlistedOf(first.count(), table.rows),
    notes: [
      ...tablesNote([...read], 'Read as Markdown'),
      ...tablesNote(left(false), 'Not checked or exported, being no parts list'),
      ...tablesNote(left(true), 'Not checked or exported, being in a code block or comment'),
    ],
  };
}

/** Reads CSV or Markdown. Throws a `FileError` if there is no list in it. */
export function readList(source: string | Uint8Array, { encoding, onEncoding }: EncodingChoice = {}): Table {
  checkListSize(source.length);
  const decoded = typeof source === 'string' ? { text: source } : decodeText(source, encoding);
  if (decoded.legacy) onEncoding?.(decoded.legacy);
  if (!decoded.text.trim()) throw new FileError('The list is empty.');
  // Files that were appended to can mix line endings, and the parser takes only one.
  const text = decoded.text
    .replace(/^\ufeff+/, '')
    .replace(/\r+\n?/g, (ending) => (ending.endsWith('\n') ? '\n' : '\n'.repeat(ending.length)));
  const notes = decoded.legacy
    ? [`The file is not UTF-8, so it was read as ${ENCODINGS[decoded.legacy].name}.`]
    : [];
  const pageTables = markdownGrids(text);
  const page = readPage(text, pageTables);
  if (page) return withinLimits(page, notes);
  // Split at its bars, a Markdown page would offer any row of any table as a header.
  const header = findHeader(
    delimitedGrids(text).filter(({ delimiter }) => !pageTables.length || delimiter !== '|'),
    !pageTables.length,
  );
  if (header) return withinLimits(tableUnder(header), notes);
  const parts = readPage(text, pageTables, true);
  if (!parts) throw new FileError(NO_HEADER);
  return withinLimits(parts, notes);
}

async function readWorkbook(bytes: Uint8Array, wanted?: string, onSheets?: (choice: SheetChoice) => void) {
  const { openWorkbook } = await import('./workbook/read-workbook.ts');
  const { sheets, readSheet } = openWorkbook(bytes);
  onSheets?.({ sheets });
  const tried = sheets.filter(({ name, hidden }) =>
    wanted === undefined ? !hidden : name.toLowerCase() === wanted.toLowerCase(),
  );
  if (wanted !== undefined && !tried.length)
    throw new FileError(`The workbook has no sheet “${wanted}”. It has ${sheetNames(sheets)}.`);
  let chosen: { sheet: Sheet; table: Table } | undefined;
  for (const sheet of tried.slice(0, MOST_SHEETS_TRIED)) {
    const grid = readSheet(sheet);
    const header = findHeader([grid], true);
    if (!header) continue;
    const found = { sheet, table: tableUnder(header) };
    const isWanted = found.table.rows.length > 0 && (givesSeats(found.table.headings) || holdsRing(grid));
    if (isWanted || !chosen?.table.rows.length) chosen = found;
    if (isWanted) break;
  }
  if (chosen) {
    const { sheet, table } = chosen;
    onSheets?.({ sheets, chosen: sheet.name });
    const others = sheets.filter((other) => other !== sheet);
    const note = `Only the sheet “${sheet.name}” was checked, not ${sheetNames(others)}.`;
    return withinLimits(table, others.length ? [note] : []);
  }
  const where = `It was looked for in ${sheetNames(tried.slice(0, MOST_SHEETS_TRIED))}.`;
  throw new FileError(sheets.length > 1 && tried.length ? `${NO_HEADER} ${where}` : NO_HEADER);
}

/**
 * Reads a list of any kind. A workbook gives the named sheet, or else the first visible one with rings or designs;
 * `onSheets` hears of its sheets even if none can be read.
 */
export async function openList(
  source: string | Uint8Array,
  sheet?: string,
  onSheets?: (choice: SheetChoice) => void,
  encodingChoice?: EncodingChoice,
): Promise<Table> {
  if (typeof source === 'string' || !isWorkbook(source)) return readList(source, encodingChoice);
  checkListSize(source.length);
  return readWorkbook(source, sheet, onSheets);
}
