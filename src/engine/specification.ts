import type { RingResult } from './assess-ring.ts';
import { inferencesOf, limitsAround, phrase, withRole, type Inference, type Phrase } from './figures.ts';
import { hardnessOf, materialSpecification, thicknessLimits, type Part } from './parts.ts';
import { sourceTitle, type Size } from './sizes.ts';

export interface SpecificationLine {
  label: string;
  text: Phrase;
}

export const TRANSCRIPTION_NOTICE =
  'The tables were transcribed by a model from scans and public copies. No person has checked them against the printed standards.';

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
export function toleranced({ cells }: Size, column: string) {
  const basic = cells[column];
  const both = cells[`${column}_tol`];
  const plus = both ?? cells[`${column}_plus`];
  return basic && plus && limitsAround(basic, plus, both ?? cells[`${column}_minus`]);
}

export function specificationOf(part: Part, size: Size): SpecificationLine[] {
  const { standard } = part;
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
    { label: 'Material', text: [materialSpecification(part)] },
    { label: 'Finish', text: [part.finishSpecification] },
    { label: 'Hardness', text: [hardness.range + (hardness.inferred.length ? '†' : '')] },
    { label: 'Classification', text: [`${standard.classification} of ${standard.procurement}`] },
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
    subject: names
      .map((name, index) => (index ? name.charAt(0).toLowerCase() + name.slice(1) : name))
      .join(', '),
    rule,
  }));
}

export function sourcesOf(part: Part, size: Size): string[] {
  const ids = Object.values(size.cells).flatMap((cell) => (cell?.source ? [cell.source] : []));
  return [...new Set([part.standard.id, ...ids])].map(sourceTitle);
}
