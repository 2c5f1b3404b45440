import { length, type Figure } from '../../figures/figures.ts';
import { step, type Step, type Term } from '../../figures/terms.ts';
import { isBrittle } from '../materials.ts';
import type { Seat } from '../seat.ts';
import { NO_RATING_ABOVE, restingOnSharpness, sharpOnly, type Corner } from './part-corner.ts';
import type { Rating } from './ratings.ts';
import { ifTabulated, rescaling, shearOf } from './seat-terms.ts';
import { by, type SheetRules, type ThrustRule } from './sheet-rules.ts';

const ringRating = step('Pr', 'ring thrust rating', 'force', 'capacity');
const grooveRating = step('Pg', 'groove thrust rating', 'force', 'capacity');
const deratedRating = step('Pr′', 'ring thrust rating at this corner', 'force', 'capacity');

/** multiplier × π × a × b × strength / (divisor × F), in lbf from inches and psi. */
function thrust(result: typeof ringRating, rule: ThrustRule, terms: [Term, Term, Term, Term]): Step {
  const [a, b, strength, F] = terms;
  const { multiplier, divisor } = rule;
  const lead = multiplier === 1 ? '' : `${multiplier} × `;
  const below = divisor === 1 ? '{F}' : `(${divisor} × {F})`;
  return by(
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

/** Pr, limited by a rounded corner to Pc × c max / c. A lower F than the standard's does not raise Pc. */
export function rateRingThrust(rules: SheetRules, seat: Seat, corner: Corner): Rating {
  const { clause } = rules.ringThrust;
  const Pr = sharpRingThrust(rules, seat);
  if (corner.band === 'sharp') return { clause, capacity: restingOnSharpness(Pr, corner) };
  if (corner.band === 'unlisted') return { clause, note: sharpOnly(corner) };
  if (corner.band === 'oversize') return { clause, note: NO_RATING_ABOVE };
  const { c, listed } = corner;
  if (rules.corner.effect === 'none') return { clause, capacity: by(listed, Pr) };
  const Pc = ifTabulated(seat, 'Pc', `corner_load_${seat.part.alloy}`);
  if (!Pc) return { clause, note: sharpOnly(corner) };
  const { formula, terms, share } = rescaling(seat.factors.ring);
  const capacity = deratedRating(
    `min({Pr}, {Pc} × {c max} / {c}${formula})`,
    [Pr, Pc, listed, c, ...terms],
    Math.min(Pr.value, (share * Pc.value * listed.value) / c.value),
  );
  return { clause: `${clause}; ${corner.clause}`, capacity: by(rules.corner, capacity) };
}

/** √(G² + 4FP / (multiplier × πY)), with the groove's F: the full annulus, so a little stricter than Pg. */
export function leastShaftDiameter(rules: SheetRules, { design, factors, G, Y }: Seat): Figure | undefined {
  if (!rules.leastShaft || !design.thrust || isBrittle(design)) return undefined;
  const annulus =
    (4 * factors.groove.F.value * design.thrust) / (rules.grooveThrust.multiplier * Math.PI * Y.value);
  return length(Math.sqrt(G.value ** 2 + annulus), 'min', [G, Y]);
}
