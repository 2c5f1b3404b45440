import { HEAD_ROWS, type Grid } from '../grid.ts';
import { FileError } from '../../../persistence/decode-text.ts';
import { openArchive } from './archive.ts';
import { parseSheet } from './parse-sheet.ts';
import { shownRows } from './shown-rows.ts';
import { readIndex, WORKBOOK, type Sheet } from './workbook-index.ts';

const SAVE_AS = 'Save it as .xlsx or CSV.';
const ZIP_MARK = 0x50;

function orDamaged<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof FileError) throw error;
    throw new FileError(
      'The workbook is damaged or incomplete. Open it in a spreadsheet and save it again.',
      {
        cause: error,
      },
    );
  }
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

  function readSheet({ path }: Sheet): Grid {
    const sheet = parseSheet(archive.unpack(path), index);
    const rows = shownRows(sheet);
    const all = rows.at(-1)?.line ?? 0;
    return {
      head: rows.slice(0, HEAD_ROWS),
      rows: () => rows,
      count: () => ({ all, blank: all - rows.length }),
      delimiter: '\t',
      notes: sheet.notes,
    };
  }
  return { sheets: index.sheets, readSheet: (sheet: Sheet) => orDamaged(() => readSheet(sheet)) };
}

/** Every failure, here or in reading a sheet, is a `FileError`. */
export const openWorkbook = (bytes: Uint8Array) => orDamaged(() => open(bytes));
