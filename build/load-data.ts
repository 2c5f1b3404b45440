import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Description, RingData, RingDescriptions, Table } from '../src/engine/catalogue/table-types.ts';
import * as schema from './data-schema.ts';
import { loadMaterials } from './load-materials.ts';
import { readRows, validate } from './read-rows.ts';

type Known = Pick<RingData, 'columns'> & Pick<RingDescriptions, 'sources'>;

function loadStandard(folder: string, known: Known): { table: Table; description: Description } {
  const file = (name: string) => join(folder, name);
  const fail = (message: string): never => {
    throw new Error(`${folder}: ${message}`);
  };
  const dimensions = readRows(file('dimensions.csv'), schema.dimensionRow);
  const provenance = readRows(file('provenance.csv'), schema.provenanceRow);
  const columns = Object.keys(known.columns).filter((id) => id in (dimensions[0] ?? {}));

  const named = [...Object.keys(dimensions[0] ?? {}), ...provenance.flatMap((row) => row.columns.split(' '))];
  for (const id of named) {
    if (id !== '*' && id !== 'size_code' && !columns.includes(id)) fail(`unknown column ${id}`);
  }
  for (const { grade, source } of provenance) {
    if (grade !== 'inferred' && !known.sources[source]) fail(`unknown source "${source}"`);
  }

  dimensions.forEach(({ shaft }, index) => {
    if (shaft <= (dimensions[index - 1]?.shaft ?? 0)) fail(`size ${shaft} is out of order`);
  });
  const originOf = (id: string, shaft: number) => {
    const origin = provenance.findLastIndex(
      (entry) =>
        (entry.columns === '*' || entry.columns.split(' ').includes(id)) &&
        entry.from <= shaft &&
        shaft <= entry.to,
    );
    return origin < 0 ? fail(`${id} at ${shaft} has no grade`) : origin;
  };

  const sheet = validate(
    schema.sheetFile,
    JSON.parse(readFileSync(file('sheet.json'), 'utf8')),
    file('sheet.json'),
  );
  const { id, tradeSeries, inactive, finishes, ...prose } = sheet;
  const table = {
    id,
    tradeSeries,
    inactive,
    finishes: finishes.map(({ id, from, to, name }) => ({ id, from, to, name })),
    codes: dimensions.map((row) => row.size_code),
    columns: columns.map((id) => ({
      id,
      values: dimensions.map((row) => (typeof row[id] === 'number' ? row[id] : null)),
      origins: dimensions.map((row) => originOf(id, row.shaft)),
    })),
    provenance: provenance.map(({ grade, source, rule, warning }) => ({
      grade,
      source,
      rule,
      warning: warning || undefined,
    })),
    speeds: existsSync(file('speeds.csv')) ? readRows(file('speeds.csv'), schema.speedRow) : [],
  };
  const description = {
    ...prose,
    finishSpecifications: Object.fromEntries(finishes.map((finish) => [finish.id, finish.specification])),
    hardness: readRows(file('hardness.csv'), schema.hardnessRow),
  };
  return { table, description };
}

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
  return {
    data: { tables: byId(standards.map(({ table }) => table)), columns, ...loadMaterials(root) },
    descriptions: {
      standards: Object.fromEntries(standards.map(({ table, description }) => [table.id, description])),
      sources,
    },
  };
}
