import { grooveImpact, ringImpact } from '../ratings/impact.ts';
import type { Rating } from '../ratings/ratings.ts';
import { withInference } from '../ratings/sheet-rules.ts';
import { grooveRating, ringRating } from '../ratings/vibration.ts';
import type { Seat } from '../design/seat.ts';
import { OUTSIDE_STANDARDS, type Check } from '../checks/check.ts';
import { appliedDemands, type Demands } from '../checks/demands.ts';
import { locateGroove } from '../checks/location.ts';
import { estimatedBy, figure, length, MM, phrase } from '../figures/figures.ts';
import { step, term, type Step } from '../figures/terms.ts';

/** Vibration and impact, from the static thrust ratings. */

const VIBRATION = estimatedBy(
  'Vibration',
  'vibration is given half of the static rating, as a suddenly applied load doubles the stress',
);
const HAMMERING = estimatedBy(
  'Hammering',
  'no steady load holds the part against the ring, so it hammers, and the inertia force times the end play counts as an impact',
);
const IMPACT = estimatedBy(
  'Impact',
  'impact is rated by the military formulas, with a tenth of their figure for the ring, as a ring that dishes stores little energy',
);

/** The military formula's 2, times ten. */
const RING_IMPACT_DIVISOR = 20;
const ASSUMED_END_PLAY = 0.3 * MM;

/** Where the thrust itself has no rating, its reason stands for these too. */
const fromThrust = (thrust: Rating, derive: (capacity: Step) => Step): Rating =>
  thrust.capacity
    ? { clause: OUTSIDE_STANDARDS, capacity: derive(thrust.capacity) }
    : { clause: thrust.clause, note: thrust.note };

export const estimatedVibration = (member: 'ring' | 'groove', thrust: Rating) =>
  fromThrust(thrust, (P) =>
    withInference(
      VIBRATION,
      (member === 'ring' ? ringRating : grooveRating)(`{${P.symbol}} / 2`, [P], P.value / 2),
    ),
  );

export const estimatedImpact = (member: 'ring' | 'groove', thrust: Rating, seat: Seat) =>
  fromThrust(thrust, (P) =>
    withInference(
      IMPACT,
      member === 'ring' ? ringImpact(seat, P, RING_IMPACT_DIVISOR) : grooveImpact(seat, P),
    ),
  );

/** A part that nothing holds against the ring crosses its end play at each cycle, and strikes with force × travel. */
export function withHammering(seat: Seat, demands: Demands): Demands {
  const { inertia, impact } = demands;
  if (!inertia?.value) return demands;
  const location = locateGroove(seat);
  const { thrust } = appliedDemands(seat.design);
  const preload = location?.spring?.preload.min ?? seat.size.cells[`force_relaxed_${seat.part.alloy}`];
  if (Math.max(thrust?.value ?? 0, preload?.value ?? 0) > inertia.value) return demands;
  // With no stack, the end play may be anything up to the user's own limit.
  const assumed = length(Math.max(ASSUMED_END_PLAY, seat.design.endPlay ?? 0));
  const play = term('e', 'greatest end play', location?.gap.max ?? assumed);
  const entered = term('I0', 'impact energy as entered', impact ?? figure(0, 'energy'));
  const total = step(
    'I',
    'impact energy',
    'energy',
    'demand',
  )(
    `${impact ? '{I0} + ' : ''}{Fi} × {e}`,
    [...(impact ? [entered] : []), inertia, play],
    entered.value + inertia.value * play.value,
  );
  return { ...demands, impact: withInference(HAMMERING, total) };
}

/** The user may have entered no impact, so an unrated impact check says where its demand comes from. */
export function withReasonForImpact(check: Check): Check {
  const { status, demand, note = [] } = check;
  const isHammered = demand?.inferred.some((inference) => HAMMERING.inferred.includes(inference));
  if (status !== 'unrated' || !isHammered) return check;
  return {
    ...check,
    note: phrase`The vibration reverses the load, so the part hammers across its end play, which counts as an impact. ${note}`,
  };
}
