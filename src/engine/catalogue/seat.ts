import { figure, length, type Figure } from '../figures/figures.ts';
import { step, term, type Term } from '../figures/terms.ts';
import type { Design } from './design.ts';
import { yieldAtTemperature } from './materials.ts';
import type { Part } from './parts.ts';
import { cell, type Size } from './sizes.ts';
import type { Standard } from './standards/standard.ts';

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
  /** The shaft and the depth with the shaft at the bottom of its tolerance; the groove is rated on these. */
  shallowest: { S: Term; d: Term };
  factors: Record<'ring' | 'groove', SafetyFactor>;
}

export interface SafetyFactor {
  F: Term;
  /** The standard's own, where the user's is higher. A rating that has it built in is then scaled down. */
  raisedFrom?: Term;
}

/** Dimensions that stand in for the basic ones, for the worst case or a part as built. */
export interface Actual {
  shaft?: Figure;
  groove?: Figure;
  thickness?: Figure;
}

const depth = step('d', 'groove depth', 'length');
const leastDepth = step('d′', 'groove depth on the least shaft', 'length');

/** Tolerances can use up the whole depth, which leaves no wall rather than a negative one. */
const between = (result: typeof depth, S: Term, G: Term) =>
  result(`({${S.symbol}} − {G}) / 2`, [S, G], Math.max(0, S.value - G.value) / 2);

function safetyFactor(standard: number, entered = standard): SafetyFactor {
  return {
    F: term('F', 'factor of safety', figure(entered, 'number')),
    raisedFrom:
      entered > standard
        ? term('F0', 'the standard’s factor of safety', figure(standard, 'number'))
        : undefined,
  };
}

export function seatOf(design: Design, part: Part, size: Size, actual: Actual = {}): Seat {
  const { standard } = part;
  const S = term('S', 'shaft diameter', actual.shaft ?? length(design.shaft));
  const G = term('G', 'groove diameter', actual.groove ?? cell(size, 'groove_dia'));
  const d = between(depth, S, G);
  const least =
    design.shaftTol && !actual.shaft && term('S′', 'least shaft diameter', length(S.value - design.shaftTol));
  return {
    design,
    standard,
    part,
    size,
    S,
    G,
    T: term('T', 'ring thickness', actual.thickness ?? cell(size, 'thickness')),
    d,
    X: term('X', 'ring shear strength', standard.shearStrength(size, part.alloy)),
    Y: yieldAtTemperature(design),
    shallowest: least ? { S: least, d: between(leastDepth, least, G) } : { S, d },
    factors: {
      ring: safetyFactor(standard.ringThrust.safetyFactor, design.ringFactor),
      groove: safetyFactor(standard.grooveThrust.safetyFactor, design.grooveFactor),
    },
  };
}

/** A table cell as a term, under its column's name. */
export function tabulated({ size }: Seat, symbol: string, column: string): Term {
  const source = cell(size, column);
  return term(symbol, source.meaning, source);
}

/** What scales a rating that holds the standard's factor of safety to the user's higher one. */
export function rescaling({ F, raisedFrom }: SafetyFactor) {
  return raisedFrom
    ? { formula: ' × {F0} / {F}', terms: [raisedFrom, F], share: raisedFrom.value / F.value }
    : { formula: '', terms: [], share: 1 };
}
