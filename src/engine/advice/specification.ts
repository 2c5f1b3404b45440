import descriptions from 'virtual:ring-descriptions';
import { FINISHES, thicknessLimits, type Part } from '../catalogue/parts.ts';
import { covers, required, uncapitalised, type Size } from '../catalogue/sizes.ts';
import type { Standard } from '../catalogue/standards/standard.ts';
import {
  inferencesOf,
  limitsAround,
  phrase,
  withRole,
  type Inference,
  type Phrase,
} from '../figures/figures.ts';
import type { RingResult } from '../select/assess-ring.ts';

export interface SpecificationLine {
  label: string;
  text: Phrase;
}

export const descriptionOf = ({ id }: Standard) =>
  required(descriptions.standards[id], `description of ${id}`);

export const sourceTitle = (id: string) => required(descriptions.sources[id], `source ${id}`);

export function hardnessOf({ standard, finish, sizes, number }: Part): {
  range: string;
  inferred: Inference[];
} {
  const { material } = FINISHES[finish];
  const band = descriptionOf(standard).hardness.find(
    (row) => row.material === material && covers(row, sizes[0]),
  );
  const { hardness, grade, rule } = required(band, `hardness for ${number}`);
  return { range: hardness, inferred: grade === 'inferred' ? [{ subject: 'Hardness', rule }] : [] };
}

const RING_DIMENSIONS = [
  'free_dia',
  'free_gap',
  'overall_height',
  'outside_dia',
  'large_section',
  'small_section',
  'lug_height',
  'hole_dia_min',
  'bow_height',
  'take_up',
  'clearance_dia',
];

/** A tabulated dimension's limits, where the table gives it a tolerance. */
function toleranced({ cells }: Size, column: string) {
  const basic = cells[column];
  const both = cells[`${column}_tol`];
  const plus = both ?? cells[`${column}_plus`];
  return basic && plus && limitsAround(basic, plus, both ?? cells[`${column}_minus`]);
}

export function specificationOf(part: Part, size: Size): SpecificationLine[] {
  const { materials, finishSpecifications, classification, procurement } = descriptionOf(part.standard);
  const hardness = hardnessOf(part);
  const thickness = thicknessLimits(part);
  const dimensions = RING_DIMENSIONS.flatMap((column) => {
    const basic = size.cells[column];
    if (!basic) return [];
    const limits = toleranced(size, column);
    const single = column === 'clearance_dia' ? withRole(basic, 'min') : basic;
    return [{ label: basic.column.label, text: limits ? phrase`${limits.min} to ${limits.max}` : [single] }];
  });
  return [
    { label: 'Ring', text: [part.finishName] },
    { label: 'Material', text: [required(materials[FINISHES[part.finish].material], 'material')] },
    { label: 'Finish', text: [required(finishSpecifications[part.finish], 'finish')] },
    { label: 'Hardness', text: [hardness.range + (hardness.inferred.length ? '†' : '')] },
    { label: 'Classification', text: [`${classification} of ${procurement}`] },
    { label: 'Thickness', text: phrase`${thickness.min} to ${thickness.max}` },
    ...dimensions,
  ];
}

/** Every dagger that this ring can show, with the subjects that share a rule on one line. */
export function daggersOf(part: Part, size: Size, checks: RingResult['checks'] = []): Inference[] {
  const cells = Object.values(size.cells).filter((cell) => cell !== undefined);
  const subjects = new Map<string, string[]>();
  for (const { subject, rule } of inferencesOf([...cells, ...checks, hardnessOf(part)])) {
    subjects.set(rule, [...(subjects.get(rule) ?? []), subject]);
  }
  return [...subjects].map(([rule, names]) => ({
    subject: names.map((name, index) => (index ? uncapitalised(name) : name)).join(', '),
    rule,
  }));
}

export function sourcesOf(part: Part, size: Size): string[] {
  const ids = Object.values(size.cells).flatMap((cell) => (cell?.source ? [cell.source] : []));
  return [...new Set([part.standard.id, ...ids])].map(sourceTitle);
}
