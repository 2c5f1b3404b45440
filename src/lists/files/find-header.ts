import { isEveryday, listsParts } from '../columns/everyday-headings.ts';
import { namesRingOrShaft, readHeading } from '../columns/headings.ts';
import { hintsAtRing, mayBeRing, namesRing } from '../rows/ring-cells.ts';
import { filledCount, isBlank, type Grid, type Row } from './grid.ts';

export interface Header {
  grid: Grid;
  /** Absent for a list that starts with its first part. */
  row?: Row;
}

export const NO_HEADER =
  'No header row was found, and no ring is named. Name rings in any column, or head one “part”, “shaft” or “housing”.';

const LONGEST_HEADING = 80;
/** A table's title and a few notes may stand under a header at its foot. */
const FOOT_ROWS = 5;

const isNumber = (cell: string) => /^\s*[$€£]?[\d.,]+\s*$/.test(cell);
const isKnown = (cell: string) =>
  cell.length <= LONGEST_HEADING && Boolean(readHeading(cell) ?? (!/\d\d/.test(cell) && isEveryday(cell)));
export const isRingsName = (cell: string) => /\d/.test(cell) && namesRing(cell);

/** How many headings a row has that we know; none if it is rather a row of the list. */
function knownHeadings(cells: string[]): number {
  const known = cells.filter(isKnown).length;
  return known > cells.filter(isNumber).length && !cells.some(isRingsName) ? known : 0;
}

function likeliestHeader(grids: Grid[]) {
  let best: (Required<Header> & { score: number; known: number }) | undefined;
  for (const grid of grids) {
    // A header stands above the rings, whatever a later row may look like.
    const first = grid.head.findIndex(({ cells }) => cells.some(isRingsName));
    for (const row of grid.head.slice(0, first > 0 ? first : undefined)) {
      const { cells } = row;
      const known = knownHeadings(cells);
      if (known < 2 && (first === 0 || !known)) continue;
      // Split at the wrong mark, a header is one cell that may hold a known word.
      if (known < 2 && !namesRingOrShaft(cells) && (row !== grid.head[0] || /[,;\t|]/.test(cells.join(''))))
        continue;
      const score =
        known + cells.filter((cell) => readHeading(cell)).length + Math.min(cells.length, 999) / 1000;
      if (score > (best?.score ?? 0)) best = { grid, row, score, known };
    }
  }
  return best;
}

/** A table on a drawing often grows upward from its header. */
function headerAtFoot(grids: Grid[]) {
  const feet = grids
    .filter(({ head, headed }) => !headed && head.some(({ cells }) => filledCount(cells) > 1))
    .flatMap((grid) =>
      grid
        .rows()
        .slice(-FOOT_ROWS)
        .map((row) => ({ grid, row, known: knownHeadings(row.cells) })),
    );
  return feet.filter(({ known }) => known > 1).sort((a, b) => b.known - a.known)[0];
}

export const holdsRing = (grid: Grid) =>
  grid
    .rows()
    .some(({ cells }) => cells.some((cell) => (cells.length > 1 ? namesRing(cell) : mayBeRing(cell))));

/** Commas also stand within a name: "RING, RETAINING", "8 x 0,8". */
function splitsEvenly({ head, delimiter }: Grid): boolean {
  const rows = head.filter(({ cells }) => !isBlank(cells));
  const width = rows.at(-1)?.cells.length ?? 0;
  const even = rows.filter(({ cells }) => cells.length === width);
  const isProse = ({ cells }: Row) => /, |[x×] ?\d,\d|RING,RET/i.test(cells.join());
  return width > 1 && even.length > 0.8 * rows.length && (delimiter !== ',' || !even.every(isProse));
}

/** Headings in another language are words over a table that has numbers. */
function unknownHeader({ head, headed }: Grid): Row | undefined {
  const [first, ...others] = head.filter(({ cells }) => !isBlank(cells));
  if (!first || first.cells.some(headed ? isRingsName : (cell) => /\d/.test(cell) || hintsAtRing(cell)))
    return undefined;
  return headed || (first.cells.length > 1 && others.some(({ cells }) => cells.some(isNumber)))
    ? first
    : undefined;
}

/**
 * Finds the list among grids of the same text: one with a part or diameter column, or else one that names a ring.
 * With `orParts`, any parts list will do.
 */
export function findHeader(grids: Grid[], orParts = false): Header | undefined {
  const top = likeliestHeader(grids);
  const isSure = top && (top.known > 1 || namesRingOrShaft(top.row.cells));
  const best = isSure ? top : (headerAtFoot(grids) ?? top);
  if (best) {
    const { grid, row, known } = best;
    const isList = namesRingOrShaft(row.cells) || (orParts && known > 1 && listsParts(row.cells));
    return isList || holdsRing(grid) ? { grid, row } : undefined;
  }
  const grid = grids.find(splitsEvenly) ?? grids.find(({ delimiter }) => delimiter === '\t') ?? grids[0];
  return grid && holdsRing(grid) ? { grid, row: unknownHeader(grid) } : undefined;
}
