import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type * as z from 'zod/mini';
import type { Description, RingData, RingDescriptions, Table } from '../src/engine/catalogue/table-types.ts';
import * as schema from './data-schema.ts';
import { readRows, validate } from './read-rows.ts';

type Known = Pick<RingData, 'columns'> & Pick<RingDescriptions, 'sources'>;

const TEXT_COLUMNS = ['size_code', 'groove_class'];

const readIfPresent = <T>(file: string, shape: z.ZodMiniType<T>) =>
  existsSync(file) ? readRows(file, shape) : [];

export function loadStandard(folder: string, known: Known): { table: Table; description: Description } {
  const file = (name: string) => join(folder, name);
  const fail = (message: string): never => {
    throw new Error(`${folder}: ${message}`);
  };
  const sheet = validate(
    schema.sheetFile,
    JSON.parse(readFileSync(file('sheet.json'), 'utf8')),
    file('sheet.json'),
  );
  const { id, system, symbols, tradeSeries, inactive, finishes, ...prose } = sheet;
  const dimensions = readRows(file('dimensions.csv'), schema.dimensionRow, symbols);
  const provenance = readRows(file('provenance.csv'), schema.provenanceRow).map((row) => ({
    ...row,
    columns: row.columns.split(' ').map((name) => symbols[name] ?? name),
    sources: row.source.split(' ').filter(Boolean),
  }));
  const [firstLine = ''] = readFileSync(file('dimensions.csv'), 'utf8').split('\n');
  const headings = firstLine
    .trim()
    .split(',')
    .map((name) => symbols[name] ?? name);
  const [key = ''] = headings;
  const columns = [
    key,
    ...Object.keys(known.columns).filter((name) => name !== key && headings.includes(name)),
  ];

  for (const name of [...headings, ...provenance.flatMap((row) => row.columns)]) {
    if (name !== '*' && !TEXT_COLUMNS.includes(name) && !known.columns[name]) fail(`unknown column ${name}`);
  }
  for (const { grade, sources } of provenance) {
    if (grade !== 'inferred' && !sources.length) fail('a figure that is not inferred needs its source');
    for (const source of sources) if (!known.sources[source]) fail(`unknown source "${source}"`);
  }
  const sizes = dimensions.map((row) => Number(row[key]));
  sizes.forEach((size, index) => {
    if (!(size > (sizes[index - 1] ?? 0))) fail(`size ${size} is out of order`);
  });

  const originsOf = (name: string) =>
    sizes.map((size) => {
      const origin = provenance.findLastIndex(
        (row) =>
          (row.columns.includes('*') || row.columns.includes(name)) && row.from <= size && size <= row.to,
      );
      const blank = dimensions[sizes.indexOf(size)]?.[name] === '';
      return origin < 0 && !blank ? fail(`${name} at ${size} has no grade`) : origin;
    });
  const origins = Object.fromEntries(columns.map((name) => [name, originsOf(name)]));
  const inferred = provenance.filter(({ grade }) => grade === 'inferred');
  const inferenceAt = (origin: number) => inferred.findIndex((row) => row === provenance[origin]) + 1;

  const table: Table = {
    id,
    system,
    tradeSeries,
    inactive,
    finishes: finishes.map(({ id, from, to, name }) => ({ id, from, to, name })),
    codes: headings.includes('size_code') ? dimensions.map((row) => row.size_code ?? '') : undefined,
    classes: headings.includes('groove_class') ? dimensions.map((row) => row.groove_class ?? '') : undefined,
    columns: columns.map((name) => {
      const marks = origins[name]?.map(inferenceAt);
      return {
        id: name,
        values: dimensions.map((row) => (typeof row[name] === 'number' ? row[name] : null)),
        inferences: marks?.some(Boolean) ? marks : undefined,
      };
    }),
    inferences: inferred.map((row) => ({
      rule: row.rule,
      warning: row.warning || undefined,
    })),
    speeds: readIfPresent(file('speeds.csv'), schema.speedRow),
  };
  const description = {
    ...prose,
    finishSpecifications: Object.fromEntries(finishes.map((finish) => [finish.id, finish.specification])),
    hardness: readIfPresent(file('hardness.csv'), schema.hardnessRow),
    provenance: provenance.map(({ grade, sources, rule }) => ({ grade, sources, rule })),
    origins,
  };
  return { table, description };
}
