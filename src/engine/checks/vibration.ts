import type { Design } from '../design.ts';
import { figure, length, phrase } from '../figures.ts';
import { step, term, type Rating, type Step } from './check.ts';
import { restingOnSharpness, sharpOnly, type Corner } from './corner.ts';
import { noRule } from './no-rule.ts';
import type { Seat } from './seat.ts';

/** in/s² */
export const GRAVITY = 386.09;

const harmonic = step('a', 'peak acceleration', 'acceleration');
const inertia = step('Fi', 'inertia force', 'force', 'demand');
const ringRating = step('Vr', 'ring vibration rating', 'force', 'capacity');
const grooveRating = step('Vg', 'groove vibration rating', 'force', 'capacity');

/** In multiples of g: as entered, or amplitude × (2π × frequency)² with the amplitude zero to peak. */
function acceleration({ accel, amplitude, frequency }: Design) {
  if (accel !== undefined) return term('a', 'peak acceleration', figure(accel, 'acceleration'));
  if (amplitude === undefined || frequency === undefined) return undefined;
  return harmonic(
    '{A} × (2π × {n})²',
    [
      term('A', 'amplitude, zero to peak', length(amplitude)),
      term('n', 'frequency', figure(frequency, 'frequency')),
    ],
    (amplitude * (2 * Math.PI * frequency) ** 2) / GRAVITY,
  );
}

/** (W / g) a, in lbf. */
export function inertiaForce(design: Design): Step | undefined {
  const a = acceleration(design);
  if (!a || design.weight === undefined) return undefined;
  const m = term('m', 'mass of the retained parts', figure(design.weight, 'weight'));
  return inertia('{m} × {a}', [m, a], m.value * a.value);
}

/** Puts the inertia force beside the static capacity, which is all that can be said without a rating. */
function withStatic(rating: Rating, demand?: Step, staticCapacity?: Step): Rating {
  if (!demand || !staticCapacity) return rating;
  const note = phrase`${rating.note ?? []} For information only: the inertia force is ${demand} and the static capacity ${staticCapacity}.`;
  return { clause: rating.clause, note };
}

/** factor × XTS, in lbf; sharp corners only. */
export function rateRingVibration(seat: Seat, corner: Corner, demand?: Step, ringThrust?: Step): Rating {
  const { standard, X, T, S } = seat;
  const rule = standard.vibration;
  if (!rule) return withStatic(noRule(standard, 'vibration'), demand, ringThrust);
  const { clause, ring } = rule;
  if (corner.band !== 'sharp') return withStatic({ clause, note: sharpOnly(corner) }, demand, ringThrust);
  const capacity = ringRating(`${ring} × {X} × {T} × {S}`, [X, T, S], ring * X.value * T.value * S.value);
  return { clause, capacity: restingOnSharpness(capacity, corner) };
}

/** factor × YdS, in lbf. */
export function rateGrooveVibration({ standard, Y, d, S }: Seat, demand: Step | undefined, Pg: Step): Rating {
  if (!standard.vibration) return withStatic(noRule(standard, 'vibration'), demand, Pg);
  const { clause, groove } = standard.vibration;
  return {
    clause,
    capacity: grooveRating(`${groove} × {Y} × {d} × {S}`, [Y, d, S], groove * Y.value * d.value * S.value),
  };
}
