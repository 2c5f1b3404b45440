import { DEFAULTS, type Reliability } from '../../design/design.ts';
import { figure } from '../../figures/figures.ts';
import { step, term, type Step, type Term } from '../../figures/terms.ts';
import type { Loading } from './notch.ts';
import { vonMises, type Stresses } from './stresses.ts';

export type NotchFactors = Record<Loading, Term>;

/** Shigley's Table 6-5. */
const RELIABILITY: Record<Reliability, number> = { 50: 1, 90: 0.897, 99: 0.814, 99.9: 0.753 };

const factor = (symbol: string, meaning: string, value: number) =>
  term(symbol, meaning, figure(value, 'number'));

/** Marin's factors for a machined surface (Shigley, 11th edition), size (6-20) and reliability, on half of U. */
export function enduranceLimit(
  U: Term,
  diameter: number,
  reliability: Reliability = DEFAULTS.reliability,
): Step {
  const ka = factor('ka', 'factor for a machined surface', Math.min(1, 2 * (U.value / 1000) ** -0.217));
  const kb = factor(
    'kb',
    'factor for size',
    diameter <= 2 ? Math.min(1, (diameter / 0.3) ** -0.107) : 0.91 * diameter ** -0.157,
  );
  const ke = factor('ke', `factor for ${reliability} % reliability`, RELIABILITY[reliability]);
  return step('Se', 'endurance limit', 'stress')(
    '{ka} × {kb} × {ke} × {U} / 2',
    [ka, kb, ke, U],
    (ka.value * kb.value * ke.value * U.value) / 2,
  );
}

function atNotch(result: ReturnType<typeof step>, K: Term, normal: Term, Ks: Term, shear: Term): Step {
  return result(
    `√(({${K.symbol}} × {${normal.symbol}})² + 3 × ({${Ks.symbol}} × {${shear.symbol}})²)`,
    [K, normal, Ks, shear],
    vonMises(K.value * normal.value, Ks.value * shear.value),
  );
}

/** Goodman's line for a rotating shaft and infinite life (Shigley 6-55, 6-56 and 7-7). */
export function fatigueFactor(stresses: Stresses, K: NotchFactors, Se: Term, U: Term): Step {
  const alternating = atNotch(
    step('σa', 'alternating stress', 'stress'),
    K.bending,
    stresses.bending,
    K.torsion,
    stresses.shearAmplitude,
  );
  const mean = atNotch(
    step('σm', 'mean stress', 'stress'),
    K.axial,
    stresses.axial,
    K.torsion,
    stresses.shear,
  );
  return step(
    'nf',
    'factor against fatigue',
    'number',
    'capacity',
  )(
    '1 / ({σa} / {Se} + {σm} / {U})',
    [alternating, Se, mean, U],
    1 / (alternating.value / Se.value + mean.value / U.value),
  );
}

/** The peak at the notch on the first cycle (Shigley 7-15). */
export const peakStress = ({ bending, axial, shear, shearAmplitude }: Stresses, K: NotchFactors) =>
  vonMises(
    K.bending.value * bending.value + K.axial.value * axial.value,
    K.torsion.value * (shear.value + shearAmplitude.value),
  );
