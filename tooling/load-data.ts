import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { RingData, RingDescriptions } from '../src/engine/catalogue/table-types.ts';
import * as schema from './data-schema.ts';
import { loadMaterials } from './load-materials.ts';
import { loadStandard } from './load-standard.ts';
import { readRows } from './read-rows.ts';

const byId = <T extends { id: string }>(rows: T[]) => Object.fromEntries(rows.map((row) => [row.id, row]));

/** Reads and validates a data folder. A fault throws, naming the file and line, and so stops the build. */
export function loadData(root: string): { data: RingData; descriptions: RingDescriptions } {
  const columns = byId(readRows(join(root, 'columns.csv'), schema.columnRow));
  const sources = Object.fromEntries(
    readRows(join(root, 'sources.csv'), schema.sourceRow).map(({ id, title }) => [id, title]),
  );
  const standards = readdirSync(root, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => loadStandard(join(root, entry.name), { columns, sources }));
  const fits: RingData['fits'] = {};
  for (const row of readRows(join(root, 'fits.csv'), schema.fitRow)) {
    (fits[row.class] ??= []).push([row.upto, row.upper_um, row.lower_um]);
  }
  const bearings = readRows(join(root, 'bearings.csv'), schema.bearingRow).map((row) => ({
    names: [row.designation, row.alias].filter(Boolean),
    bore: row.bore,
    outside: row.outside,
    width: row.width,
    widthSealed: row.width_sealed,
    widthMinus: row.width_minus,
    leastCorner: row.r_min,
    corner: row.corner,
    cornerInferred: row.corner_grade === 'inferred' || undefined,
  }));
  return {
    data: {
      tables: byId(standards.map(({ table }) => table)),
      columns,
      fits,
      bearings,
      ...loadMaterials(root),
    },
    descriptions: {
      standards: Object.fromEntries(standards.map(({ table, description }) => [table.id, description])),
      sources,
    },
  };
}
