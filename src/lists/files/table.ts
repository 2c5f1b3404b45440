import { FileError } from '../../persistence/decode-text.ts';
import { memoizeByText } from '../../helpers/memoize.ts';
import { isHarmless } from '../columns/everyday-headings.ts';
import { isRingsName, type Header } from './find-header.ts';
import { filledCount, type Row, type RowCount } from './grid.ts';
import { withUnitsRow } from './units-row.ts';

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

export const unlistedOf = ({ all, blank }: RowCount, listed: Row[]) => ({
  headings: all - blank - listed.length,
  blank,
});

const startsWithNumber = (cell: string) => /^\s*[.,]?\d/.test(cell);
const hasSeveralCells = ({ cells }: Row) => filledCount(cells) > 1;
const listsRing = (row: Row) =>
  row.cells.some(isRingsName) && row.cells.some(startsWithNumber) && hasSeveralCells(row);

/** The list's own rows, and the titles and notes around them. Rows above the header are titles unless they list parts. */
function splitAround(above: Row[], below: Row[]): { rows: Row[]; around: Row[] } {
  const growsUpward =
    !below.some(
      (row) => hasSeveralCells(row) || row.cells.some((cell) => isRingsName(cell) || startsWithNumber(cell)),
    ) && above.some(({ cells }) => cells.some(isRingsName) || cells.filter(startsWithNumber).length > 1);
  const first = above.findIndex(
    growsUpward ? (row) => hasSeveralCells(row) || row.cells.some(isRingsName) : listsRing,
  );
  if (first < 0) return { rows: below, around: above };
  const [titles, listed] = [above.slice(0, first), above.slice(first)];
  return growsUpward
    ? { rows: listed, around: [...titles, ...below] }
    : { rows: [...listed, ...below], around: titles };
}

/** A doubtful price or date changes no verdict. */
function withDoubts(rows: Row[], headings: string[]): Row[] {
  const mayBeInput = memoizeByText((heading) => !isHarmless(heading));
  return rows.map((row) => {
    const found = row.cellDoubts?.find(({ column, settledBy }) => {
      const heading = headings[column] ?? '';
      return mayBeInput(heading) && !settledBy?.test(heading);
    });
    return found ? { ...row, doubt: found.doubt } : row;
  });
}

export function tableUnder({ grid, row: header }: Header): Table {
  const { delimiter, notes } = grid;
  const all = grid.rows();
  if (!header) {
    const width = all.reduce((widest, { cells }) => Math.max(widest, cells.length), 0);
    const headings = Array<string>(width).fill('');
    const rows = withDoubts(all, headings);
    return { headings, rows, delimiter, notes, around: [], unlisted: unlistedOf(grid.count(), rows) };
  }
  const next = all.find(({ line }) => line > header.line)?.cells;
  const withUnits = next && withUnitsRow(header.cells, next);
  const headings = withUnits ?? header.cells;
  const isHeader = (cells: string[]) =>
    repeats(cells, header.cells) || (withUnits && cells.join() === next.join());
  const others = all.filter(({ cells }) => !isHeader(cells));
  const { rows: listed, around } = splitAround(
    others.filter(({ line }) => line < header.line),
    others.filter(({ line }) => line > header.line),
  );
  const rows = withDoubts(listed, headings);
  const [first] = rows;
  // The header has no result of its own to carry a doubt.
  if (first && header.doubt) rows[0] = { ...first, doubt: header.doubt };
  const place =
    first && first.line < header.line
      ? [`The header is row ${header.line}; the list starts above it, at row ${first.line}.`]
      : header.line > 1 && around.length
        ? [`The header is row ${header.line}; what is above it was skipped.`]
        : [];
  return {
    headings,
    rows,
    delimiter,
    notes: [...notes, ...place],
    around,
    unlisted: unlistedOf(grid.count(), rows),
  };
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
