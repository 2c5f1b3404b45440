import { term, type Term } from '../figures/terms.ts';
import type { SafetyFactor, Seat } from '../design/seat.ts';
import { cell } from '../catalogue/sizes.ts';
import type { Rating } from './ratings.ts';
import type { Exemption, SheetRules } from './sheet-rules.ts';

/** A table cell as a term, under its column's name. */
export function tabulated({ size }: Seat, symbol: string, column: string): Term {
  const source = cell(size, column);
  return term(symbol, source.meaning, source);
}

export const ifTabulated = (seat: Seat, symbol: string, column: string) =>
  seat.size.cells[column] && tabulated(seat, symbol, column);

/** What scales a rating that holds the standard's factor of safety to the user's higher one. */
export function rescaling({ F, raisedFrom }: SafetyFactor) {
  return raisedFrom
    ? { formula: ' × {F0} / {F}', terms: [raisedFrom, F], share: raisedFrom.value / F.value }
    : { formula: '', terms: [], share: 1 };
}

export const shearOf = (rules: SheetRules, { size, part }: Seat) =>
  term('X', 'ring shear strength', rules.shearStrength(size, part.alloy));

export const exempted = ({ clause, exempt }: Exemption): Rating => ({ clause, exempt: true, note: [exempt] });
