import Papa from 'papaparse';
import { FileError } from '../../persistence/decode-text.ts';
import { MOST_ROWS, TOO_MANY_ROWS } from './limits.ts';
import { HEAD_ROWS, isBlank, type Grid, type Row } from './grid.ts';

const DELIMITERS = [',', '\t', ';', '|'];
const HEAD_LENGTH = 100_000;
/** A list copied from a page or a chat may come with its code fence. */
const FENCE = /^```\w*$/;

function readRows(text: string, delimiter: string): Row[] {
  const rows: Row[] = [];
  let line = 0;
  Papa.parse<string[]>(text, {
    delimiter,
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
      if (!isBlank(cells) && !FENCE.test(cells.join())) rows.push({ line, cells });
      // Titles and repeated headers do not count, so the exact limit waits until the header is known.
      if (rows.length > 2 * MOST_ROWS) throw new FileError(TOO_MANY_ROWS);
    },
  });
  return rows;
}

/** The same text under each delimiter. Only one of them is the list. */
export const delimitedGrids = (text: string): Grid[] =>
  DELIMITERS.map((delimiter) => ({
    head: Papa.parse<string[]>(text.slice(0, HEAD_LENGTH), { delimiter, preview: HEAD_ROWS }).data.map(
      (cells, index) => ({ line: index + 1, cells }),
    ),
    rows: () => readRows(text, delimiter),
    delimiter,
    notes: [],
  }));
