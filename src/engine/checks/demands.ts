import type { Design } from '../design/design.ts';
import type { Seat } from '../design/seat.ts';
import { figure, length, type Figure, type Kind } from '../figures/figures.ts';
import { isStep, joined, step, term, type Step } from '../figures/terms.ts';
import { locateGroove } from './location.ts';

/** in/s² */
export const GRAVITY = 386.09;

const harmonic = step('a', 'peak acceleration', 'acceleration');
const inertia = step('Fi', 'inertia force', 'force', 'demand');
const axial = step('Pa', 'axial force', 'force', 'demand');

/** In multiples of g: as entered, or amplitude × (2π × frequency)² with the amplitude zero to peak. */
function acceleration({ accel, amplitude, frequency }: Design) {
  if (accel !== undefined) return term('a', 'peak acceleration', figure(accel, 'acceleration'));
  if (amplitude === undefined || frequency === undefined) return undefined;
  return harmonic(
    '{A} × (2π × {fv})²',
    [
      term('A', 'amplitude, zero to peak', length(amplitude)),
      term('fv', 'frequency', figure(frequency, 'frequency')),
    ],
    (amplitude * (2 * Math.PI * frequency) ** 2) / GRAVITY,
  );
}

/** (W / g) a, in lbf. */
function inertiaForce(design: Design): Step | undefined {
  const a = acceleration(design);
  if (!a || design.weight === undefined) return undefined;
  const m = term('m', 'mass of the retained parts', figure(design.weight, 'weight'));
  return inertia('{m} × {a}', [m, a], m.value * a.value);
}

const entered = (value: number | undefined, kind: Kind) =>
  value === undefined ? undefined : figure(value, kind, 'demand');

const pressed = step('Pp', 'force of the pressure', 'force', 'demand');
const total = step('Pt', 'total thrust', 'force', 'demand');

/** p × π/4 × (bore² − rod²), on a plug or gland. */
function pressureForce({ pressure, housing, rod }: Design): Step | undefined {
  if (pressure === undefined || housing === undefined) return undefined;
  const p = term('p', 'pressure', figure(pressure, 'pressure'));
  const D = term('Dp', 'diameter of the plug', length(housing));
  const rods = rod ? [term('Dr', 'diameter of the rod', length(rod))] : [];
  const force = (pressure * Math.PI * (housing ** 2 - (rod ?? 0) ** 2)) / 4;
  return pressed(`{p} × π × ${rod ? '(({Dp})² − ({Dr})²)' : '({Dp})²'} / 4`, [p, D, ...rods], force);
}

/** The load as entered, with what a pressure and a spring add to it. */
function thrustOf(design: Design, preload?: Step): Figure | undefined {
  const thrust = entered(design.thrust, 'force');
  const added = [pressureForce(design), preload].filter((force) => force !== undefined);
  if (!added.length) return thrust;
  const terms = thrust ? [term('P0', 'thrust as entered', thrust), ...added] : added;
  return terms.length > 1
    ? total(
        joined(terms, '+'),
        terms,
        terms.reduce((sum, { value }) => sum + value, 0),
      )
    : terms[0];
}

/** An absent demand was not entered. */
export interface Demands {
  thrust?: Figure;
  inertia?: Step;
  /** Thrust and inertia together. */
  force?: Figure;
  impact?: Figure;
  speed?: Figure;
}

/** What acts on the retained parts from outside, unless the `preload` of their own spring is given too. */
export function appliedDemands(design: Design, preload?: Step): Demands {
  const thrust = thrustOf(design, preload);
  const inertia = inertiaForce(design);
  const P = thrust && (isStep(thrust) ? thrust : term('P', 'thrust load', thrust));
  return {
    thrust,
    inertia,
    force:
      P && inertia
        ? axial(joined([P, inertia], '+'), [P, inertia], P.value + inertia.value)
        : (thrust ?? inertia),
    impact: entered(design.impact, 'energy'),
    speed: entered(design.rpm, 'speed'),
  };
}

/** What acts on the ring. */
export const demandsOf = (seat: Seat) =>
  appliedDemands(seat.design, seat.design.takeUpBy && locateGroove(seat)?.spring?.preload.max);

export const hasAxialLoad = ({ force, impact }: Demands) => Boolean(force?.value || impact?.value);
