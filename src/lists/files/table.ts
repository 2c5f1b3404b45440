import { FileError } from '../../persistence/decode-text.ts';
import type { Header } from './find-header.ts';
import type { Row } from './grid.ts';

/** A list's cells, before any column is given a meaning. */
export interface Table {
  headings: string[];
  rows: Row[];
  delimiter: string;
  notes: string[];
  /** What the file says outside the list, such as its titles. */
  around?: Row[];
  /** The file's rows that are not in `rows`: headers, titles and other text, and blank ones. */
  unlisted?: { headings: number; blank: number };
  /** Made of several tables, which may each have a column of their own for the same input. */
  joined?: boolean;
}

const MOST_JOINED_COLUMNS = 100;

/** A printed list repeats its header on each page. */
const repeats = (cells: string[], headings: string[]) =>
  headings.every((heading, index) => cells[index] === heading);

export function tableUnder({ grid, row: header }: Header): Table {
  if (!header) {
    const rows = grid.rows();
    const width = rows.reduce((widest, { cells }) => Math.max(widest, cells.length), 0);
    return { headings: Array<string>(width).fill(''), rows, delimiter: grid.delimiter, notes: grid.notes };
  }
  const headings = header.cells;
  const rows = grid.rows().filter(({ line, cells }) => line > header.line && !repeats(cells, headings));
  const skipped = grid.head.some(({ line }) => line < header.line)
    ? [`The header is row ${header.line}; what is above it was skipped.`]
    : [];
  return { headings, rows, delimiter: grid.delimiter, notes: [...grid.notes, ...skipped] };
}

/** The tables of one page as one list. Columns with the same heading become one. */
export function joinTables(tables: Table[]): Table {
  const headings: string[] = [];
  const places = new Map<string, number>();
  const placed = tables.map((table) => {
    const seen = new Map<string, number>();
    const columns = table.headings.map((heading) => {
      const name = heading.toLowerCase();
      seen.set(name, (seen.get(name) ?? 0) + 1);
      const key = `${seen.get(name)} ${name}`;
      const place = places.get(key) ?? headings.push(heading) - 1;
      places.set(key, place);
      return place;
    });
    return { rows: table.rows, columns };
  });
  if (headings.length > MOST_JOINED_COLUMNS)
    throw new FileError(`The page’s tables have over ${MOST_JOINED_COLUMNS} different columns. Split it.`);
  const rows = placed.flatMap(({ rows, columns }) =>
    rows.map(({ line, cells }) => {
      const spread = headings.map(() => '');
      columns.forEach((place, index) => (spread[place] = cells[index] ?? ''));
      return { line, cells: spread.concat(cells.slice(columns.length)) };
    }),
  );
  return { headings, rows, delimiter: '|', notes: [], joined: tables.length > 1 };
}
