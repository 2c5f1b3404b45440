import { join } from 'node:path';
import type { RingData } from '../src/engine/catalogue/table-types.ts';
import * as schema from './data-schema.ts';
import { readRows } from './read-rows.ts';

const list = (text: string) => text.split(';').filter(Boolean);

function readBand(text: string) {
  const [upTo = 0, strength = 0, ultimate = 0] = text.split(/[:/]/).map(Number);
  return { upTo, yield: strength, ultimate };
}

export function loadMaterials(root: string): Pick<RingData, 'materials' | 'heat'> {
  const heat = Object.fromEntries(
    readRows(join(root, 'temperatures.csv'), schema.temperatureRow).map((row) => [
      row.class,
      {
        fullTo: row.full_to_f,
        reduced:
          row.reduced_to_f && row.reduced_share
            ? { to: row.reduced_to_f, share: row.reduced_share }
            : undefined,
        estimate: row.estimate === 'yes' || undefined,
        rule: row.grade === 'inferred' ? row.basis : undefined,
      },
    ]),
  );
  const file = join(root, 'shaft-materials.csv');
  const materials = readRows(file, schema.shaftMaterialRow).map((row) => {
    if (!heat[row.class]) throw new Error(`${file}: no temperatures for the class ${row.class}`);
    return {
      id: row.id,
      name: row.name,
      class: row.class,
      brittle: row.brittle === 'yes' || undefined,
      yield: row.yield_psi,
      ultimate: row.ultimate_psi,
      basis: row.basis,
      largest: row.max_size_mm,
      bands: row.bands ? list(row.bands).map(readBand) : undefined,
      aliases: list(row.aliases),
    };
  });
  return { materials, heat };
}
