import type { Step } from '../engine/figures/terms.ts';
import { printFigure } from './print.ts';
import type { Units } from './units.ts';

/** A step as symbols, then with the numbers put in, then its result. */
export function printStep(
  step: Step,
  units: Units,
): { formula: string; substituted: string; result: string } {
  const fill = (print: (term: Step['terms'][number]) => string) =>
    step.terms.reduce((text, term) => text.replaceAll(`{${term.symbol}}`, print(term)), step.formula);
  return {
    formula: fill(({ symbol }) => symbol).replace(/\((\w+)\)([²³⁴])/g, '$1$2'),
    substituted: fill((term) => printFigure(term, units, true)),
    result: printFigure(step, units, true),
  };
}
