import { phrase, type Phrase } from '../figures/figures.ts';
import { step, type Step } from '../figures/terms.ts';
import { listedDesign, seatOf, type Seat } from '../design/seat.ts';
import { cell } from '../catalogue/sizes.ts';
import { grooveImpact, ringImpact } from './impact.ts';
import type { Ratings } from './ratings.ts';
import { rateRotation } from './rotation.ts';
import { exempted, ifTabulated, shearOf } from './seat-terms.ts';
import { withInference, type Clause, type SheetRules } from './sheet-rules.ts';
import { rateSpeed } from './speed.ts';
import { deratingOf, grooveThrust, leastShaftDiameter, sharpRingThrust } from './thrust.ts';
import { rateGrooveVibration, rateRingVibration } from './vibration.ts';

const RING_IN_COMPRESSION = [
  'The rating assumes that the ring is harder than the wall, and does not crush first.',
];
/** A handbook load this far below the formula's is worth a note. */
const HANDBOOK_SHORTFALL = 0.03;

const leastEdge = step('Z', 'least edge margin', 'length', 'min');

function* cautions(rules: SheetRules, seat: Seat): Generator<Phrase> {
  const X = rules.shearStrength(seat.size, seat.part.alloy);
  if (seat.Y.value > X.value) {
    yield phrase`The yield strength is above the ring’s own ${X}, so the ring may crush before the groove wall does. The standard does not rate that.`;
  }
  const least = leastShaftDiameter(rules, seat);
  if (least && seat.shallowest.S.value < least.value) {
    yield phrase`The shaft is below ${least}, the least diameter for this load on this groove.`;
  }
}

function* notes(rules: SheetRules, seat: Seat): Generator<Phrase> {
  const { size, part } = seat;
  const least = leastShaftDiameter(rules, seat);
  if (least && rules.leastShaft) {
    yield phrase`The least shaft diameter for this load on this groove is ${least}, by ${rules.leastShaft.clause}.`;
  }
  const handbook = size.cells.handbook_ring_load;
  if (!handbook) return;
  const rating = sharpRingThrust(
    rules,
    seatOf(listedDesign(seat.standard, size), { ...part, alloy: 'steel' }, size),
  );
  if (handbook.value < rating.value * (1 - HANDBOOK_SHORTFALL)) {
    yield phrase`Machinery’s Handbook rates this size at ${handbook} in steel, below the formula’s ${rating}.`;
  }
}

const ratedBy = (rule: Clause, capacity: Step) => ({
  clause: rule.clause,
  capacity: withInference(rule, capacity),
});

/** The military sheets' method: a formula for each load, on basic dimensions. */
export function byFormula(rules: SheetRules): Ratings {
  const { rotation, impact, vibration, speed, corner, edgeMargin } = rules;
  return {
    factors: { ring: rules.ringThrust.safetyFactor, groove: rules.grooveThrust.safetyFactor },
    materials: ['carbon', 'cres', 'becu'],
    ringThrust: (seat) => ({ clause: rules.ringThrust.clause, capacity: sharpRingThrust(rules, seat) }),
    grooveThrust: (seat) => ({
      clause: rules.grooveThrust.clause,
      capacity: grooveThrust(rules, seat),
      note: RING_IN_COMPRESSION,
    }),
    rotation:
      rotation && ((seat) => ('exempt' in rotation ? exempted(rotation) : rateRotation(rotation, seat))),
    ringImpact: impact && ((seat) => ratedBy(impact, ringImpact(seat, sharpRingThrust(rules, seat)))),
    grooveImpact: impact && ((seat) => ratedBy(impact, grooveImpact(seat, grooveThrust(rules, seat)))),
    ringVibration: vibration && ((seat) => rateRingVibration(vibration, seat, shearOf(rules, seat))),
    grooveVibration: vibration && ((seat) => rateGrooveVibration(vibration, seat)),
    speed: speed && ((seat) => ('exempt' in speed ? exempted(speed) : rateSpeed(speed, seat))),
    corner(seat, shape) {
      const column = shape === 'radius' ? 'corner_radius_max' : 'chamfer_max';
      const listed = corner.effect === 'unlisted' ? undefined : ifTabulated(seat, 'c max', column);
      return {
        clause: corner.clause,
        sharpLimit: cell(seat.size, 'groove_radius_max'),
        listed,
        beyond: 'fail',
        derating: listed && deratingOf(rules, seat, listed),
      };
    },
    edgeMargin: ({ d }) => ({
      clause: edgeMargin.clause,
      full: leastEdge(`${edgeMargin.depths} × {d}`, [d], edgeMargin.depths * d.value),
    }),
    hasLoads: () => true,
    cautions: (seat) => cautions(rules, seat),
    notes: (seat) => notes(rules, seat),
  };
}
