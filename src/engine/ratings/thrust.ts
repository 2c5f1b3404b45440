import { length, type Figure } from '../figures/figures.ts';
import { step, type Step, type Term } from '../figures/terms.ts';
import { isBrittle } from '../design/materials.ts';
import type { Seat } from '../design/seat.ts';
import { ratingAtCorner } from './part-corner.ts';
import type { Derating } from './ratings.ts';
import { ifTabulated, rescaling, shearOf } from './seat-terms.ts';
import { withInference, type SheetRules, type ThrustRule } from './sheet-rules.ts';

const ringRating = step('Pr', 'ring thrust rating', 'force', 'capacity');
const grooveRating = step('Pg', 'groove thrust rating', 'force', 'capacity');

/** multiplier × π × a × b × strength / (divisor × F), in lbf from inches and psi. */
function thrust(result: typeof ringRating, rule: ThrustRule, terms: [Term, Term, Term, Term]): Step {
  const [a, b, strength, F] = terms;
  const { multiplier, divisor } = rule;
  const lead = multiplier === 1 ? '' : `${multiplier} × `;
  const below = divisor === 1 ? '{F}' : `(${divisor} × {F})`;
  return withInference(
    rule,
    result(
      `${lead}π × {${a.symbol}} × {${b.symbol}} × {${strength.symbol}} / ${below}`,
      terms,
      (multiplier * Math.PI * a.value * b.value * strength.value) / (divisor * F.value),
    ),
  );
}

/** The ring in shear, against a sharp corner. */
export function sharpRingThrust(rules: SheetRules, seat: Seat): Step {
  return thrust(ringRating, rules.ringThrust, [seat.S, seat.T, shearOf(rules, seat), seat.factors.ring.F]);
}

/** The groove wall in compression. */
export function grooveThrust({ grooveThrust: rule }: SheetRules, seat: Seat): Step {
  const { S, d } = seat.shallowest;
  return thrust(grooveRating, rule, [rule.diameter === 'S' ? S : seat.G, d, seat.Y, seat.factors.groove.F]);
}

const cornerRating = step('Pc′', 'corner load at the entered factor of safety', 'force', 'capacity');

/** Pr, limited by a rounded corner to Pc × c max / c. A lower F than the standard's does not raise Pc. */
export function deratingOf({ corner: rule }: SheetRules, seat: Seat, listed: Term): Derating | undefined {
  if (rule.effect === 'none') return { within: (Pr) => withInference(listed, Pr) };
  const Pc = ifTabulated(seat, 'Pc', `corner_load_${seat.part.alloy}`);
  if (!Pc) return undefined;
  const { formula, terms, share } = rescaling(seat.factors.ring);
  const atLimit = withInference(
    rule,
    terms.length ? cornerRating(`{Pc}${formula}`, [Pc, ...terms], Pc.value * share) : Pc,
  );
  return {
    atLimit,
    within: (Pr, c) =>
      ratingAtCorner(
        `min({Pr}, {${atLimit.symbol}} × {c max} / {c})`,
        [Pr, atLimit, listed, c],
        Math.min(Pr.value, (atLimit.value * listed.value) / c.value),
      ),
  };
}

/** √(G² + 4FP / (multiplier × πY)), with the groove's F: the full annulus, so a little stricter than Pg. */
export function leastShaftDiameter(rules: SheetRules, { design, factors, G, Y }: Seat): Figure | undefined {
  // A spring's preload is not known here, and the figure would be too small without it.
  if (!rules.leastShaft || !design.thrust || design.takeUpBy === 'spring' || isBrittle(design))
    return undefined;
  const annulus =
    (4 * factors.groove.F.value * design.thrust) / (rules.grooveThrust.multiplier * Math.PI * Y.value);
  return length(Math.sqrt(G.value ** 2 + annulus), 'min', [G, Y]);
}
