import { FileError } from '../../persistence/decode-text.ts';
import { MOST_ROWS, TOO_MANY_ROWS } from './limits.ts';
import { HEAD_ROWS, isBlank, type Grid, type Row, type RowCount } from './grid.ts';
import { readRecords, type TextRecord } from './records.ts';

const DELIMITERS = [',', '\t', ';', '|'];
/** A list copied from a page or a chat may come with its code fence. */
const FENCE = /^```\w*$/;
/** A first line such as "sep=;" tells Excel the delimiter. A spreadsheet that saves it again quotes or pads it. */
const DECLARATION = /^"?sep=([^\n"])"?[,;\t ]*\n/i;

function rowOf({ cells, mayHoldRows }: TextRecord, line: number): Row {
  if (!mayHoldRows) return { line, cells };
  const doubt = `A quoted cell in row ${line} runs over several lines and may hold other rows. Remove its quotation marks or its line breaks.`;
  return { line, cells, doubt };
}

function delimitedGrid(text: string, delimiter: string, linesBefore = 0): Grid {
  const head: Row[] = [];
  let line = linesBefore;
  for (const record of readRecords(text, delimiter)) {
    line += 1;
    if (!isBlank(record.cells) && head.push(rowOf(record, line)) === HEAD_ROWS) break;
  }

  function readAll(): { rows: Row[]; count: RowCount } {
    const rows: Row[] = [];
    const count = { all: linesBefore, blank: 0 };
    for (const record of readRecords(text, delimiter)) {
      const { cells, unclosed } = record;
      count.all += 1;
      // The file may have been cut off.
      if (unclosed)
        throw new FileError(`Row ${count.all} opens a quotation mark that is not closed properly.`);
      if (isBlank(cells)) count.blank += 1;
      else if (cells.length > 1 || !FENCE.test(cells.join())) rows.push(rowOf(record, count.all));
      // Titles and repeated headers do not count, so the exact limit waits until the header is known.
      if (rows.length > 2 * MOST_ROWS) throw new FileError(TOO_MANY_ROWS);
    }
    return { rows, count };
  }
  let whole: ReturnType<typeof readAll> | undefined;
  const read = () => (whole ??= readAll());
  return { head, rows: () => read().rows, count: () => read().count, delimiter, notes: [] };
}

/** The same text under each delimiter that it may have. Only one of them is the list. */
export function delimitedGrids(text: string): Grid[] {
  const [declaration, declared] = DECLARATION.exec(text) ?? [];
  if (!declaration || !declared) return DELIMITERS.map((delimiter) => delimitedGrid(text, delimiter));
  const body = text.slice(declaration.length);
  // The declared one wins a tie. The others are tried too, since a file that was saved again may keep an old declaration.
  const delimiters = new Set([declared, ...DELIMITERS]);
  return [...delimiters].map((delimiter) => delimitedGrid(body, delimiter, 1));
}
