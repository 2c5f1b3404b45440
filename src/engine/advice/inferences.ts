import { uncapitalised } from '../../helpers/words.ts';
import type { Inference } from '../figures/figures.ts';

/** Puts the subjects that share a rule on one line. */
export function groupedByRule(inferences: readonly Inference[]): { subject: string; rule: string }[] {
  const subjects = new Map<string, Set<string>>();
  for (const { subject, rule } of inferences) {
    subjects.set(rule, (subjects.get(rule) ?? new Set<string>()).add(subject));
  }
  return [...subjects].map(([rule, names]) => ({
    subject: [...names].map((name, index) => (index ? uncapitalised(name) : name)).join(', '),
    rule,
  }));
}
