import { FileError } from '../../persistence/decode-text.ts';
import { MOST_ROWS, TOO_MANY_ROWS } from './limits.ts';
import { isBlank, type Grid, type Row, type RowCount } from './grid.ts';
import { plainText } from './markdown-text.ts';

export interface PageTable extends Grid {
  /** It is in a code block or a comment, so it may be only an example. */
  quoted: boolean;
}

const BAR = /(^|[^\\])\|/;
const FENCE = /^(?:`{3,}(?=[^`]*$)|~{3,})/;
const LIST_MARKERS = /^(?:(?:[-*+]|\d{1,9}[.)])[ \t]+(?:> ?)?){1,9}/;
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

/** A fence or a table may start on the line of a list item's marker. Elsewhere a leading dash may be a cell. */
function withoutListMarker(line: string, nextLine = ''): string {
  const rest = line.replace(LIST_MARKERS, '');
  if (rest === line || FENCE.test(rest) || rest.startsWith('<!--')) return rest;
  return isRule(nextLine) && splitCells(rest).length >= splitCells(nextLine).length ? rest : line;
}

function findTables(lines: string[]): { rows: Row[]; quoted: boolean }[] {
  const tables: ReturnType<typeof findTables> = [];
  let open: Row[] | undefined;
  let fence: string | undefined;
  let [comment, gap, count, tablesBeforeQuote] = [false, false, 0, 0];
  for (let index = 0; index < lines.length; index += 1) {
    const text = withoutListMarker(lines[index] ?? '', lines[index + 1]);
    const startsItem = text !== lines[index];
    if (!comment && !fence) tablesBeforeQuote = tables.length;
    const mark = comment ? undefined : FENCE.exec(text)?.[0];
    if (mark && !fence) fence = mark;
    else if (fence && mark && mark === lines[index] && mark.startsWith(fence)) fence = undefined;
    if (!fence && text.startsWith('<!--')) comment = true;
    const quoted = comment || fence !== undefined;
    const line = index + 1;
    const barred = text.startsWith('|');

    if (mark || (comment && text.includes('-->'))) {
      [open, comment] = [undefined, false];
    } else if (text) {
      // A row of dashes within a table stands for empty cells, and a bar after a blank line carries the table on.
      const headed = (!open || gap || startsItem) && isRule(lines[index + 1]);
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
  // A fence or comment that never closes is a slip, and must not hide the rest of the page.
  if (fence || comment) for (const table of tables.slice(tablesBeforeQuote)) table.quoted = false;
  return tables;
}

const linesOf = (text: string) =>
  text
    .replace(/\n$/, '')
    .split('\n')
    .map((line) => line.replace(/^[\s>]+/, '').trimEnd());

const isEmptyLine = (line: string) => /^[|\s]*$/.test(line);

const countOf = (lines: string[]): RowCount => ({
  all: lines.length,
  blank: lines.filter(isEmptyLine).length,
});

/** What a page says outside these tables, a line to a row. Rules and fences say nothing. */
export function textAround(text: string, tables: Grid[]): Row[] {
  const taken = new Set(tables.flatMap(({ rows }) => rows().map(({ line }) => line)));
  return linesOf(text).flatMap((words, index) =>
    taken.has(index + 1) || isEmptyLine(words) || isRule(words) || FENCE.test(words.replace(LIST_MARKERS, ''))
      ? []
      : { line: index + 1, cells: [plainText(words.replace(/^#{1,6} /, '')) || words] },
  );
}

/** Every table of a Markdown page, in order; none if the text is not Markdown. */
export function markdownGrids(text: string): PageTable[] {
  if (!text.includes('|')) return [];
  const lines = linesOf(text);
  if (!lines.some(isRule)) return [];
  const count = countOf(lines);
  return findTables(lines)
    .filter(({ rows }) => rows.length)
    .map(({ rows, quoted }) => ({
      head: rows.slice(0, 1),
      rows: () => rows,
      count: () => count,
      headed: true,
      delimiter: '|',
      notes: [],
      quoted,
    }));
}
