import { yieldStrength, type Design } from '../design.ts';
import { figure, length, type Figure } from '../figures.ts';
import type { Part } from '../parts.ts';
import { cell, type Size } from '../sizes.ts';
import type { Standard } from '../standards/standard.ts';
import { step, term, type Term } from './check.ts';

/** One ring in its groove on the user's shaft: what every check reads. */
export interface Seat {
  design: Design;
  standard: Standard;
  part: Part;
  size: Size;
  S: Term;
  G: Term;
  T: Term;
  d: Term;
  X: Term;
  Y: Term;
}

/** Dimensions that stand in for the basic ones, for the worst case or a part as built. */
export interface Actual {
  shaft?: Figure;
  groove?: Figure;
  thickness?: Figure;
}

const depth = step('d', 'groove depth', 'length');

export function seatOf(design: Design, part: Part, size: Size, actual: Actual = {}): Seat {
  const { standard } = part;
  const S = term('S', 'shaft diameter', actual.shaft ?? length(design.shaft));
  const G = term('G', 'groove diameter', actual.groove ?? cell(size, 'groove_dia'));
  return {
    design,
    standard,
    part,
    size,
    S,
    G,
    T: term('T', 'ring thickness', actual.thickness ?? cell(size, 'thickness')),
    // Tolerances can use up the whole depth, which leaves no wall rather than a negative one.
    d: depth('({S} − {G}) / 2', [S, G], Math.max(0, S.value - G.value) / 2),
    X: term('X', 'ring shear strength', standard.shearStrength(size, part.alloy)),
    Y: term('Y', 'shaft yield strength', figure(yieldStrength(design), 'stress')),
  };
}

/** A table cell as a term, under its column's name. */
export function tabulated({ size }: Seat, symbol: string, column: string): Term {
  const source = cell(size, column);
  return term(symbol, source.meaning, source);
}
