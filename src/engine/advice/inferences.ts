import descriptions from 'virtual:ring-descriptions';
import { uncapitalised } from '../../helpers/words.ts';
import { required } from '../../helpers/errors.ts';
import type { Inference } from '../figures/figures.ts';

export const ruleOf = ({ rule }: Inference): string =>
  typeof rule === 'string'
    ? rule
    : required(descriptions.standards[rule.standard]?.provenance[rule.origin], 'rule').rule;

/** Puts the subjects that share a rule on one line. */
export function groupedByRule(inferences: readonly Inference[]): { subject: string; rule: string }[] {
  const subjects = new Map<string, Set<string>>();
  for (const inference of inferences) {
    const rule = ruleOf(inference);
    subjects.set(rule, (subjects.get(rule) ?? new Set<string>()).add(inference.subject));
  }
  return [...subjects].map(([rule, names]) => ({
    subject: [...names].map((name, index) => (index ? uncapitalised(name) : name)).join(', '),
    rule,
  }));
}
