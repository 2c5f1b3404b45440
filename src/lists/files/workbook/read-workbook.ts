import { zipSync } from 'fflate';
import { readSheet as readValues } from 'read-excel-file/universal';
import { LARGEST_LIST } from '../limits.ts';
import { HEAD_ROWS, isBlank, type Grid, type Row } from '../grid.ts';
import type { TypedValue } from '../../../outputs/exported-list.ts';
import { FileError } from '../../../persistence/decode-text.ts';
import { openArchive } from './archive.ts';
import { formatter, numberText } from './number-format.ts';
import { MOST_CELLS, surveySheet, type Survey } from './survey-sheet.ts';
import { readIndex, WORKBOOK, type Sheet } from './workbook-index.ts';

const SAVE_AS = 'Save it as .xlsx or CSV.';
const ZIP_MARK = 0x50;
const SECOND_MS = 1000;

function unreadable(error: unknown): never {
  if (error instanceof FileError) throw error;
  throw new FileError('The workbook is damaged or incomplete. Open it in a spreadsheet and save it again.', {
    cause: error,
  });
}

function put(row: Row, column: number, text: string, typed?: TypedValue): void {
  while (row.cells.length < column) row.cells.push('');
  row.cells[column] = text;
  (row.typed ??= [])[column] = typed;
}

function putValue(row: Row, column: number, value: unknown): void {
  if (typeof value === 'number') put(row, column, numberText(value), { value });
  else if (typeof value === 'boolean') put(row, column, value ? 'TRUE' : 'FALSE');
  else if (typeof value === 'string') put(row, column, value);
  else if (value instanceof Date) {
    // A number too large for its date format, which a spreadsheet also shows so.
    if (Number.isNaN(value.getTime())) return put(row, column, '#####');
    const date = new Date(Math.round(value.getTime() / SECOND_MS) * SECOND_MS);
    const [day = '', time = ''] = date.toISOString().split(/[T.]/);
    if (time === '00:00:00') put(row, column, day, { value: date, format: 'yyyy-mm-dd' });
    else put(row, column, `${day} ${time}`, { value: date, format: 'yyyy-mm-dd hh:mm:ss' });
  }
}

/** A cell merged down several rows holds for each. Left empty, a merged load would be no load. */
function fillMerged(rows: Map<number, Row>, merged: Survey['merged']): void {
  let steps = 0;
  for (const [{ row: top, column }, { row: bottom }] of merged) {
    const from = rows.get(top);
    const text = from?.cells[column];
    for (let index = top + 1; text && index <= bottom; index += 1) {
      if ((steps += 1) > MOST_CELLS) throw new Error('merged cells overlap');
      const row = rows.get(index);
      if (row && !row.cells[column]) put(row, column, text, from.typed?.[column]);
    }
  }
}

function rowsOf(values: unknown[][], { faults, formatted, merged }: Survey): Row[] {
  const rows = new Map<number, Row>();
  const rowAt = (index: number) => {
    const row = rows.get(index) ?? { line: index + 1, cells: [] };
    rows.set(index, row);
    return row;
  };
  values.forEach((cells, index) =>
    cells.forEach((value, column) => value === null || putValue(rowAt(index), column, value)),
  );
  const formats = new Set(formatted.map(({ format }) => format));
  const formatters = new Map([...formats].map((format) => [format, formatter(format)]));
  for (const { row, column, value, format } of formatted) {
    const text = formatters.get(format)?.(value);
    if (text) put(rowAt(row), column, text, { value, format });
  }
  for (const { row, column, text } of faults) put(rowAt(row), column, text);
  fillMerged(rows, merged);

  // A workbook stores a text once, however many cells hold it.
  let size = 0;
  for (const { cells } of rows.values()) for (const { length } of cells) size += length;
  if (size > LARGEST_LIST) throw new FileError('The sheet’s text is over the 20 MB limit. Split it.');
  const filled = [...rows.values()].filter(({ cells }) => !isBlank(cells)).sort((a, b) => a.line - b.line);
  // Rows are as wide as the sheet, so that a column with no heading is still a column.
  const width = filled.reduce((widest, { cells }) => Math.max(widest, cells.length), 0);
  for (const { cells } of filled) while (cells.length < width) cells.push('');
  return filled;
}

function open(bytes: Uint8Array) {
  if (bytes[0] !== ZIP_MARK)
    throw new FileError(
      `This is an old .xls workbook, or one with a password. Remove any password. ${SAVE_AS}`,
    );
  const archive = openArchive(bytes);
  if (archive.has('content.xml'))
    throw new FileError(`This is an OpenDocument file, such as .ods. ${SAVE_AS}`);
  if (!archive.has(WORKBOOK))
    throw new FileError(`This is not an .xlsx workbook, or not the whole of one. ${SAVE_AS}`);
  const index = readIndex(archive);

  async function readSheet({ name, path }: Sheet): Promise<Grid> {
    const xml = archive.unpack(path);
    const survey = surveySheet(xml, index);
    // The library gets only parts that have been measured, and has nothing left to unpack.
    const measured = zipSync({ ...index.shared, [path]: xml }, { level: 0 });
    const values = survey.empty ? [] : await readValues(new Blob([measured]), name, { trim: false });
    const rows = rowsOf(values, survey);
    return { head: rows.slice(0, HEAD_ROWS), rows: () => rows, delimiter: '\t', notes: survey.notes };
  }
  return { sheets: index.sheets, readSheet: (sheet: Sheet) => readSheet(sheet).catch(unreadable) };
}

/** Every failure, here or in reading a sheet, is a `FileError`. */
export function openWorkbook(bytes: Uint8Array): ReturnType<typeof open> {
  try {
    return open(bytes);
  } catch (error) {
    return unreadable(error);
  }
}
