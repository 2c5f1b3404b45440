import descriptions from 'virtual:ring-descriptions';
import { required } from '../../helpers/errors.ts';
import type { Design } from '../design/design.ts';
import { FINISHES } from '../catalogue/finishes.ts';
import { grooveWidth, thicknessLimits } from '../catalogue/groove-limits.ts';
import { tradeNumber, type Part } from '../standards/parts.ts';
import { covers, toleranced, type Size } from '../catalogue/sizes.ts';
import type { Standard } from '../standards/standard.ts';
import type { Provenance } from '../catalogue/table-types.ts';
import { inferencesOf, phrase, withRole, type Inference, type Phrase } from '../figures/figures.ts';
import type { RingResult } from '../select/assess-ring.ts';
import { groupedByRule } from './inferences.ts';

export interface SpecificationLine {
  label: string;
  text: Phrase;
}

export const descriptionOf = ({ id }: Standard) =>
  required(descriptions.standards[id], `description of ${id}`);

export const sourceTitle = (id: string) => required(descriptions.sources[id], `source ${id}`);

export function hardnessOf({ standard, finish, sizes }: Part): { range: string; inferred: Inference[] } {
  const { material } = FINISHES[finish];
  const band = descriptionOf(standard).hardness.find(
    (row) => row.material === material && covers(row, sizes[0]),
  );
  if (!band) return { range: 'Not in these tables', inferred: [] };
  return {
    range: band.hardness,
    inferred: band.grade === 'inferred' ? [{ subject: 'Hardness', rule: band.rule }] : [],
  };
}

export function provenanceOf(standard: Standard, size: Size, column: string): Provenance {
  const { provenance, origins } = descriptionOf(standard);
  return required(provenance[origins[column]?.[standard.sizes.indexOf(size)] ?? -1], `grade for ${column}`);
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

/** No standard lists it, so none describes it. */
const SOFT_STAINLESS = 'Austenitic stainless steel, spring temper; a maker’s ring, not the standard’s';

export function specificationOf(part: Part, size: Size): SpecificationLine[] {
  const { materials, finishSpecifications, classification, procurement } = descriptionOf(part.standard);
  const hardness = hardnessOf(part);
  const thickness = thicknessLimits(part);
  const dimensions = RING_DIMENSIONS.flatMap((column) => {
    const basic = size.cells[column];
    if (!basic) return [];
    const limits = toleranced(size, column);
    const single = column === 'clearance_dia' ? withRole(basic, part.standard.side.deep) : basic;
    return [{ label: basic.column.label, text: limits ? phrase`${limits.min} to ${limits.max}` : [single] }];
  });
  return [
    { label: 'Ring', text: [part.finishName] },
    { label: 'Material', text: [materials[FINISHES[part.finish].material] ?? SOFT_STAINLESS] },
    { label: 'Finish', text: [finishSpecifications[part.finish] ?? 'None'] },
    { label: 'Hardness', text: [hardness.range + (hardness.inferred.length ? '†' : '')] },
    ...(classification && part.finish !== 'austenitic'
      ? [{ label: 'Classification', text: [`${classification} of ${procurement}`] }]
      : []),
    ...(part.standard.showsTrade ? [{ label: 'Trade number', text: [tradeNumber(part)] }] : []),
    { label: 'Thickness', text: phrase`${thickness.min} to ${thickness.max}` },
    ...dimensions,
  ];
}

/** Every dagger that this ring can show. */
export function daggersOf(part: Part, size: Size, checks: RingResult['checks'] = []) {
  const { standard } = part;
  const derived = [grooveWidth(part, size).min, standard.bottomRadius?.(size)];
  const cells = [...Object.values(size.cells), ...derived].filter((cell) => cell !== undefined);
  return groupedByRule(inferencesOf([...cells, ...checks, hardnessOf(part)]));
}

export function sourcesOf({ standard }: Part, size: Size): string[] {
  const ids = Object.values(size.cells).flatMap((cell) =>
    cell ? provenanceOf(standard, size, cell.column.id).sources : [],
  );
  const own = standard.id in descriptions.sources ? [standard.id] : [];
  return [...new Set([...own, ...ids])].map(sourceTitle);
}

/** Where a design's bearing and fit come from. */
export const lookupSourcesOf = ({ bearing, fit }: Design) => [
  ...(bearing ? ['Bearing catalogues of SKF, FAG, NSK, NTN and others'] : []),
  ...(fit ? ['Public copies of the ISO 286 limits'] : []),
];
