import type { Step, Term } from './terms.ts';

/** A check's steps in the order one would work them, and the given values that they start from. */
export function workingOf(check: { results: readonly Step[] }): { steps: Step[]; givens: Term[] } {
  const steps: Step[] = [];
  const givens: Term[] = [];
  const visit = (entry: Term | Step) => {
    if ([...steps, ...givens].some(({ symbol }) => symbol === entry.symbol)) return;
    if ('formula' in entry) {
      entry.terms.forEach(visit);
      steps.push(entry);
    } else givens.push(entry);
  };
  check.results.forEach(visit);
  return { steps, givens };
}
