import { figure, length, type Figure, type Limits, roundNoise } from '../figures/figures.ts';
import { step, term, type Term } from '../figures/terms.ts';
import type { Design } from './design.ts';
import { fitLimits } from '../catalogue/fits.ts';
import { yieldAtTemperature } from './materials.ts';
import type { Part } from '../standards/parts.ts';
import { depthBetween, diameterOf, difference, type Side } from '../catalogue/side.ts';
import { cell, type Size } from '../catalogue/sizes.ts';
import type { Standard } from '../standards/standard.ts';

/** One ring in its groove on the user's shaft or in their bore: what every check reads. */
export interface Seat {
  design: Design;
  standard: Standard;
  side: Side;
  part: Part;
  size: Size;
  S: Term;
  G: Term;
  T: Term;
  d: Term;
  Y: Term;
  /** The seat and the depth at the end of the tolerance that leaves least groove; the groove is rated on these. */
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
  diameter?: Figure;
  groove?: Figure;
  thickness?: Figure;
}

const depth = step('d', 'groove depth', 'length');
const leastDepth = step('d′', 'groove depth at the tolerance', 'length');

/** Tolerances can use up the whole depth, which leaves no wall rather than a negative one. */
const between = (result: typeof depth, side: Side, S: Term, G: Term) =>
  result(
    `(${difference(side, `{${S.symbol}}`, '{G}')}) / 2`,
    [S, G],
    Math.max(0, depthBetween(side, S.value, G.value)),
  );

function safetyFactor(standard: number, entered = standard): SafetyFactor {
  return {
    F: term('F', 'factor of safety', figure(entered, 'number')),
    raisedFrom:
      entered > standard
        ? term('F0', 'the standard’s factor of safety', figure(standard, 'number'))
        : undefined,
  };
}

/** The limits of the design's own ISO class, or of its tolerance as drawn. */
export function limitsOfFit(design: Design): Limits | undefined {
  const { fit, deviations } = design;
  const nominal = diameterOf(design);
  if (fit) return fitLimits(fit, nominal);
  return (
    deviations && {
      min: length(nominal + deviations.lower, 'min'),
      max: length(nominal + deviations.upper, 'max'),
    }
  );
}

/** How far the surface may lie into the metal. A class that lies wholly outside the nominal earns nothing. */
export function toleranceOf(design: Design, side: Side): number {
  const limit = limitsOfFit(design)?.[side.deep];
  const ofFit = limit ? roundNoise(2 * depthBetween(side, diameterOf(design), limit.value)) : 0;
  return Math.max(ofFit, design[side.keys.tolerance] ?? 0);
}

export function seatOf(design: Design, part: Part, size: Size, actual: Actual = {}): Seat {
  const { standard } = part;
  const { side, ratings } = standard;
  const S = term('S', `${side.id} diameter`, actual.diameter ?? length(diameterOf(design)));
  const G = term('G', 'groove diameter', actual.groove ?? cell(size, 'groove_dia'));
  const d = between(depth, side, S, G);
  const tolerance = actual.diameter ? 0 : toleranceOf(design, side);
  const atTolerance =
    tolerance &&
    term('S′', `${side.words.deepest} ${side.id} diameter`, length(S.value + side.inward * tolerance));
  return {
    design,
    standard,
    side,
    part,
    size,
    S,
    G,
    T: term('T', 'ring thickness', actual.thickness ?? cell(size, 'thickness')),
    d,
    Y: yieldAtTemperature(design),
    shallowest: atTolerance ? { S: atTolerance, d: between(leastDepth, side, atTolerance, G) } : { S, d },
    factors: {
      ring: safetyFactor(ratings.factors.ring, design.ringFactor),
      groove: safetyFactor(ratings.factors.groove, design.grooveFactor),
    },
  };
}

/** A design with nothing but the size's own diameter. */
export const listedDesign = ({ side }: Standard, size: Size): Design => ({
  [side.keys.diameter]: size.diameter,
});
