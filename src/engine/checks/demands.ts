import type { Design } from '../design/design.ts';
import { figure, length, type Figure, type Kind } from '../figures/figures.ts';
import { step, term, type Step } from '../figures/terms.ts';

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

/** An absent demand was not entered. */
export interface Demands {
  thrust?: Figure;
  inertia?: Step;
  /** Thrust and inertia together. */
  force?: Figure;
  impact?: Figure;
  speed?: Figure;
}

export function demandsOf(design: Design): Demands {
  const thrust = entered(design.thrust, 'force');
  const inertia = inertiaForce(design);
  const force =
    thrust && inertia
      ? axial('{P} + {Fi}', [term('P', 'thrust load', thrust), inertia], thrust.value + inertia.value)
      : (thrust ?? inertia);
  return {
    thrust,
    inertia,
    force,
    impact: entered(design.impact, 'energy'),
    speed: entered(design.rpm, 'speed'),
  };
}

export const hasAxialLoad = ({ force, impact }: Demands) => Boolean(force?.value || impact?.value);
