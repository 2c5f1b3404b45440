import { DEFAULTS } from '../design/design.ts';
import { closestPart, type Part } from '../standards/parts.ts';
import { listedDesign } from '../design/seat.ts';
import { toleranced, type Size } from '../catalogue/sizes.ts';
import type { Standard } from '../standards/standard.ts';
import type { Grade, Material } from '../catalogue/table-types.ts';
import { CHECKS, type CheckId } from '../checks/check.ts';
import { warningOn, type Figure, type Kind, type Limits } from '../figures/figures.ts';
import { assessRing } from '../select/assess-ring.ts';
import { provenanceOf, sourceTitle } from './specification.ts';

export interface CatalogueColumn {
  id: string;
  label: string;
  kind: Kind;
}

/** A figure in the table, with its grade and where it comes from. */
export interface CatalogueCell {
  figure: Figure;
  grade: Grade | 'calculated';
  origin: string;
  warning?: string;
  /** Where the table gives the figure a tolerance. */
  limits?: Limits;
}

/** A column that only gives another's tolerance. */
export const isTolerance = ({ id }: CatalogueColumn) => /_(plus|minus|tol)$/.test(id);

export interface CatalogueRow {
  size: Size;
  /** The part that the capacities are for. */
  part: Part;
  cells: Partial<Record<string, CatalogueCell>>;
}

const CAPACITIES: [CheckId, Kind][] = [
  ['ring-thrust', 'force'],
  ['groove-thrust', 'force'],
  ['speed', 'speed'],
];

const sentence = (...parts: string[]) => `${parts.filter(Boolean).join(': ')}.`;

function rowOf(size: Size, material?: Material): CatalogueRow {
  const part = closestPart(size, DEFAULTS.finish);
  const cells: CatalogueRow['cells'] = {};
  for (const [id, cell] of Object.entries(size.cells)) {
    if (!cell) continue;
    const { grade, sources, rule } = provenanceOf(part.standard, size, id);
    cells[id] = {
      figure: cell,
      grade,
      limits: toleranced(size, id),
      warning: warningOn(cell),
      origin: sentence(sources.map(sourceTitle).join('; '), rule),
    };
  }
  for (const { id, capacity, clause } of assessRing(
    { ...listedDesign(part.standard, size), material, estimates: false },
    part,
    size,
  ).checks) {
    if (!capacity || !CAPACITIES.some(([shown]) => shown === id)) continue;
    const origin = sentence(
      `${clause}, for ${part.name} against a sharp corner`,
      ...capacity.inferred.map(({ rule }) => rule),
    );
    cells[id] = { figure: capacity, grade: 'calculated', origin };
  }
  return { size, part, cells };
}

/** A standard's whole table, with capacities for a material straight after the size. */
export function catalogueOf(
  standard: Standard,
  material?: Material,
): { columns: CatalogueColumn[]; rows: CatalogueRow[] } {
  const rows = standard.sizes.map((size) => rowOf(size, material));
  const capacities = CAPACITIES.filter(([id]) => rows.some(({ cells }) => cells[id]));
  const columns: CatalogueColumn[] = [...standard.columns];
  columns.splice(1, 0, ...capacities.map(([id, kind]) => ({ id, kind, label: CHECKS[id].title })));
  return { columns, rows };
}
