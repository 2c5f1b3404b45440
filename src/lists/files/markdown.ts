import { FileError } from '../../persistence/decode-text.ts';
import { MOST_ROWS, TOO_MANY_ROWS } from './limits.ts';
import { isBlank, type Grid, type Row } from './grid.ts';
import { plainText } from './markdown-text.ts';

export interface PageTable extends Grid {
  /** It is in a code block or a comment, so it may be only an example. */
  quoted: boolean;
}

const BAR = /(^|[^\\])\|/;
const FENCE = /^(?:`{3,}(?=[^`]*$)|~{3,})/;
const STARTS_BLOCK = /^(#{1,6} |<(?:\/?(?:details|div|p|h\d)\b|!--)|\[[^\]]*\]: |[-*_=]{3,}$)/;

function splitCells(line: string): string[] {
  const cells: string[] = [];
  let escaped = false;
  for (const piece of line.split('|')) {
    cells.push(escaped ? `${cells.pop()}|${piece}` : piece);
    escaped = piece.endsWith('\\');
  }
  if (cells[0] === '') cells.shift();
  if (cells.at(-1) === '') cells.pop();
  return cells;
}

/** The line of dashes under a header. */
const isRule = (line = '') =>
  /^[-|:][-|:\s]*$/.test(line) &&
  line.includes('|') &&
  line.includes('-') &&
  splitCells(line).every((cell) => /^:?-+:?$/.test(cell.trim()));

function findTables(lines: string[]): { rows: Row[]; quoted: boolean }[] {
  const tables: ReturnType<typeof findTables> = [];
  let open: Row[] | undefined;
  let fence: string | undefined;
  let [comment, gap, count] = [false, false, 0];
  for (let index = 0; index < lines.length; index += 1) {
    const text = lines[index] ?? '';
    const mark = comment ? undefined : FENCE.exec(text)?.[0];
    if (mark && !fence) fence = mark;
    else if (fence && mark === text && mark.startsWith(fence)) fence = undefined;
    if (!fence && text.startsWith('<!--')) comment = true;
    const quoted = comment || fence !== undefined;
    const line = index + 1;
    const barred = text.startsWith('|');

    if (mark || (comment && text.includes('-->'))) {
      [open, comment] = [undefined, false];
    } else if (text) {
      // A row of dashes within a table stands for empty cells, and a bar after a blank line carries the table on.
      const headed = (!open || gap) && isRule(lines[index + 1]);
      if (STARTS_BLOCK.test(text) ? !BAR.test(text) : gap && !barred) open = undefined;
      if ((headed && BAR.test(text)) || (barred && !open)) tables.push({ rows: (open = []), quoted });
      if (open && headed) index += 1;
      if (open && !isRule(text)) {
        const cells = splitCells(text).map(plainText);
        if (!isBlank(cells)) open.push({ line, cells });
        if ((count += 1) > 2 * MOST_ROWS) throw new FileError(TOO_MANY_ROWS);
      }
    }
    gap = !text;
  }
  return tables;
}

/** Every table of a Markdown page, in order; none if the text is not Markdown. */
export function markdownGrids(text: string): PageTable[] {
  if (!text.includes('|')) return [];
  const lines = text.split('\n').map((line) => line.replace(/^[\s>]+/, '').trimEnd());
  if (!lines.some(isRule)) return [];
  return findTables(lines)
    .filter(({ rows }) => rows.length)
    .map(({ rows, quoted }) => ({
      head: rows.slice(0, 1),
      rows: () => rows,
      headed: true,
      delimiter: '|',
      notes: [],
      quoted,
    }));
}
