import Papa from 'papaparse';
import { decodeText, FileError, isWorkbook } from '../decode-text.ts';
import { countInputs, namesRingOrShaft } from './headings.ts';
import { checkListSize, MOST_ROWS, TOO_MANY_ROWS } from './limits.ts';

export interface Row {
  /** Counted from the top of the file, as a spreadsheet does. */
  line: number;
  cells: string[];
}

/** A list's cells, before any column is given a meaning. */
export interface Table {
  headings: string[];
  rows: Row[];
  delimiter: string;
  notes: string[];
}

const DELIMITERS = [',', '\t', ';', '|'];
const ROWS_ABOVE_HEADER = 50;
const HEADER_WITHIN = 100_000;

const isBlank = (cells: string[]) => cells.every((cell) => !cell.trim());

/** A printed list repeats its header on each page. */
const repeats = (cells: string[], headings: string[]) =>
  headings.every((heading, index) => cells[index] === heading);

/** The header is the row that names the most inputs, under the delimiter that finds the most. */
function findHeader(text: string): { delimiter: string; index: number } {
  let best: { delimiter: string; index: number; score: number } | undefined;
  for (const delimiter of DELIMITERS) {
    const { data } = Papa.parse<string[]>(text.slice(0, HEADER_WITHIN), {
      delimiter,
      preview: ROWS_ABOVE_HEADER,
    });
    for (const [index, row] of data.entries()) {
      const score = namesRingOrShaft(row) ? countInputs(row) + Math.min(row.length, 999) / 1000 : 0;
      if (score > (best?.score ?? 0)) best = { delimiter, index, score };
    }
  }
  if (best) return best;
  throw new FileError(
    'No header row was found. The list needs a column headed “part” or “shaft”, as in the template.',
  );
}

export function readList(source: string | Uint8Array): Table {
  checkListSize(source.length);
  if (typeof source !== 'string' && isWorkbook(source)) {
    throw new FileError('This is a workbook. Copy its cells and paste them here, or save it as CSV.');
  }
  const decoded = typeof source === 'string' ? { text: source, legacy: false } : decodeText(source);
  if (!decoded.text.trim()) throw new FileError('The list is empty.');
  // Files that were appended to can mix line endings, and the parser takes only one.
  const text = decoded.text.replace(/\r+\n?/g, (ending) =>
    ending.endsWith('\n') ? '\n' : '\n'.repeat(ending.length),
  );
  const header = findHeader(text);

  let headings: string[] = [];
  const rows: Row[] = [];
  let line = 0;
  Papa.parse<string[]>(text, {
    delimiter: header.delimiter,
    newline: '\n',
    step({ data: cells, errors }) {
      line += 1;
      // A stray quote swallows the rows after it, which would then go unchecked.
      if (
        errors.length &&
        (errors.some(({ code }) => code === 'MissingQuotes') || cells.join().includes('\n'))
      ) {
        throw new FileError(`Row ${line} opens a quotation mark that is not closed properly.`);
      }
      if (line === header.index + 1) headings = cells;
      else if (line > header.index && !isBlank(cells) && !repeats(cells, headings))
        rows.push({ line, cells });
      if (rows.length > MOST_ROWS) throw new FileError(TOO_MANY_ROWS);
    },
  });
  if (!rows.length) throw new FileError('The list has a header but no rows.');

  const notes = decoded.legacy ? ['The file is not UTF-8, so it was read as Windows-1252.'] : [];
  if (header.index) notes.push(`The header is row ${header.index + 1}; what is above it was skipped.`);
  return { headings, rows, delimiter: header.delimiter, notes };
}
