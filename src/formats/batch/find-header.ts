import { countInputs, namesRingOrShaft } from './headings.ts';
import type { Grid, Row } from './sources/grid.ts';

export interface Header {
  grid: Grid;
  row: Row;
}

export const NO_HEADER =
  'No header row was found. The list needs a column headed “part”, “shaft” or “housing”, as in the template.';

/** The header is the row that names the most inputs, in the grid that has the most. None means no list. */
export function findHeader(grids: Grid[]): Header | undefined {
  let best: (Header & { score: number }) | undefined;
  for (const grid of grids) {
    for (const row of grid.head) {
      const { cells } = row;
      const score = namesRingOrShaft(cells) ? countInputs(cells) + Math.min(cells.length, 999) / 1000 : 0;
      if (score > (best?.score ?? 0)) best = { grid, row, score };
    }
  }
  return best;
}
