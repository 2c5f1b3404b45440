import { inferencesOf, roundNoise, type Figure, type Kind, type Role } from './figures.ts';

/** A named value in a formula. */
export interface Term extends Figure {
  symbol: string;
  meaning: string;
}

/** A term that a formula produced. The formula holds its terms' symbols in braces. */
export interface Step extends Term {
  formula: string;
  terms: readonly Term[];
}

export function term(symbol: string, meaning: string, { value, kind, role, inferred }: Figure): Term {
  return { symbol, meaning, value, kind, role, inferred };
}

/** Names a result; the function it returns takes the formula, its terms and its value. */
export function step(symbol: string, meaning: string, kind: Kind, role: Role = 'value') {
  return (formula: string, terms: readonly Term[], result: number): Step => {
    return {
      symbol,
      meaning,
      value: roundNoise(result),
      kind,
      role,
      inferred: inferencesOf(terms),
      formula,
      terms,
    };
  };
}

export const isStep = (entry: Figure | undefined): entry is Step => entry !== undefined && 'formula' in entry;

/** Terms joined by one operator, as a formula has them. */
export function joined(terms: readonly Term[], operator: '+' | '×'): string {
  let formula = '';
  for (const { symbol } of terms) formula += formula ? ` ${operator} {${symbol}}` : `{${symbol}}`;
  return formula;
}

export function productOf(terms: readonly Term[], start = 1): number {
  let product = start;
  for (const { value } of terms) product *= value;
  return product;
}
