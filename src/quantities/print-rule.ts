import { length } from '../engine/figures/figures.ts';
import { printNumber } from './print.ts';
import type { Units } from './units.ts';

/** One or two inch amounts before their unit, unless the rule goes on to give a metric figure of its own. */
const INCHES = /(^|[ (])(±?\.\d+(?: (?:to|or) ±?\.\d+)?) in\b(?! \(metric)/g;

/** A dagger's rule is worded in its standard's unit. Beside millimetres, its inch amounts are given in both. */
export function printRule(rule: string, units: Units): string {
  if (units === 'in') return rule;
  const converted = (amounts: string) =>
    amounts.replace(/\.\d+/g, (inches) => printNumber(length(Number(inches)), units));
  return rule.replace(INCHES, (whole, _, amounts: string) => `${whole} [${converted(amounts)} mm]`);
}
