import type { Rating } from '../../checks/check.ts';
import { restingOnSharpness, sharpOnly, WASHER, type Corner } from '../../checks/corner.ts';
import { figure, phrase } from '../../figures/figures.ts';
import { step, term, type Step, type Term } from '../../figures/terms.ts';
import { isBrittle } from '../materials.ts';
import { rescaling, tabulated, type Seat } from '../seat.ts';
import type { ThrustRule } from '../standards/standard.ts';

const ringRating = step('Pr', 'ring thrust rating', 'force', 'capacity');
const grooveRating = step('Pg', 'groove thrust rating', 'force', 'capacity');
const deratedRating = step('Pr′', 'ring thrust rating at this corner', 'force', 'capacity');
const leastShaft = step('S min', 'least shaft diameter for this load', 'length', 'min');

/** multiplier × π × a × b × strength / (divisor × F), in lbf from inches and psi. */
function thrust(result: typeof ringRating, rule: ThrustRule, terms: [Term, Term, Term, Term]): Step {
  const [a, b, strength, F] = terms;
  const { multiplier, divisor } = rule;
  const lead = multiplier === 1 ? '' : `${multiplier} × `;
  const below = divisor === 1 ? '{F}' : `(${divisor} × {F})`;
  return result(
    `${lead}π × {${a.symbol}} × {${b.symbol}} × {${strength.symbol}} / ${below}`,
    terms,
    (multiplier * Math.PI * a.value * b.value * strength.value) / (divisor * F.value),
  );
}

/** The ring in shear, against a sharp corner. */
export function sharpRingThrust({ standard: { ringThrust: rule }, factors, S, T, X }: Seat): Step {
  return thrust(ringRating, rule, [S, T, X, factors.ring.F]);
}

/** The groove wall in compression. */
export function grooveThrust(seat: Seat): Step {
  const rule = seat.standard.grooveThrust;
  const { S, d } = seat.shallowest;
  return thrust(grooveRating, rule, [rule.diameter === 'S' ? S : seat.G, d, seat.Y, seat.factors.groove.F]);
}

/** Pr, limited by a rounded corner to Pc × c max / c. A lower F than the standard's does not raise Pc. */
export function rateRingThrust(seat: Seat, Pr: Step, corner: Corner): Rating {
  const { clause } = seat.standard.ringThrust;
  const rule = seat.standard.corner;
  if (corner.band === 'sharp') return { clause, capacity: restingOnSharpness(Pr, corner) };
  if (corner.band === 'unlisted') return { clause, note: sharpOnly(corner) };
  if (corner.band === 'oversize') {
    return {
      clause,
      note: phrase`No rating above the largest listed corner. ${WASHER} would make it rated.`,
    };
  }
  const { c, listed } = corner;
  if (rule.effect === 'none') {
    return { clause, capacity: { ...Pr, inferred: [...Pr.inferred, ...listed.inferred] } };
  }
  const Pc = tabulated(seat, 'Pc', `corner_load_${seat.part.alloy}`);
  const { formula, terms, share } = rescaling(seat.factors.ring);
  return {
    clause: `${clause}; ${rule.clause}`,
    capacity: deratedRating(
      `min({Pr}, {Pc} × {c max} / {c}${formula})`,
      [Pr, Pc, listed, c, ...terms],
      Math.min(Pr.value, (share * Pc.value * listed.value) / c.value),
    ),
  };
}

/** √(G² + 4FP / (multiplier × πY)), with the groove's F: the full annulus, so a little stricter than Pg. */
export function leastShaftDiameter({ standard, design, factors, G, Y }: Seat): Step | undefined {
  if (!standard.leastShaft || !design.thrust || isBrittle(design)) return undefined;
  const { multiplier } = standard.grooveThrust;
  const { F } = factors.groove;
  const P = term('P', 'thrust load', figure(design.thrust, 'force'));
  return leastShaft(
    `√(({G})² + 4 × {F} × {P} / (${multiplier} × π × {Y}))`,
    [G, F, P, Y],
    Math.sqrt(G.value ** 2 + (4 * F.value * P.value) / (multiplier * Math.PI * Y.value)),
  );
}
