import type { Seat } from '../design/seat.ts';
import { length, MM, phrase, roundNoise, type Figure, type Limits, type Phrase } from '../figures/figures.ts';

/** Shimming at assembly: the fitter measures the gap, and fills all of it but the end play in whole steps. */
export interface Shims {
  step: Figure;
  /** The gap with no shim in. */
  measured: Limits;
  /** The end play that is left. */
  endPlay: Limits;
  /** How many thicknesses may be needed, counting none as one. */
  count: number;
}

export const DEFAULT_SHIM_STEP = { in: 0.005, mm: roundNoise(0.1 * MM) };

/** Of a step. Less than this is arithmetic noise, and must not add a shim. */
const NOISE = 1e-5;

export function shimsFor({ design, standard }: Seat, measured: Limits): Shims {
  const { shimStep: step = DEFAULT_SHIM_STEP[standard.system], endPlayMin: least = 0 } = design;
  const most = Math.min(measured.max.value, least + step);
  return {
    step: length(step),
    measured,
    endPlay: { min: length(least), max: length(most, 'demand', [measured.max]) },
    count: Math.max(1, Math.ceil((measured.max.value - least) / step - NOISE)),
  };
}

export const thickestShim = ({ step, count }: Shims) => length((count - 1) * step.value);

/** No fitter would work from a longer table. */
const MOST_ROWS = 30;

/** From the measured gap to the shim. A gap on a boundary may take either shim. */
export function shimTable({ step, measured, endPlay, count }: Shims): { gap: Limits; shim: Figure }[] {
  return Array.from({ length: count > MOST_ROWS ? 0 : count }, (_, index) => {
    const from = endPlay.min.value + index * step.value;
    return {
      gap: {
        min: length(Math.max(from, measured.min.value), 'min'),
        max: length(Math.min(from + step.value, measured.max.value), 'max'),
      },
      shim: length(index * step.value),
    };
  }).filter(({ gap }) => gap.min.value <= gap.max.value);
}

/** Steps coarser than the range that is allowed leave some gaps with no shim that fits. */
export function withShims(
  { design: { endPlay, endPlayMin = 0 } }: Seat,
  shims: Shims,
): ['pass' | 'fail', Phrase] {
  const { step, measured } = shims;
  const range = length((endPlay ?? Infinity) - endPlayMin, 'max');
  if (range.value < step.value)
    return ['fail', phrase`The end play may vary by ${range}, which is less than one shim step of ${step}.`];
  return [
    'pass',
    phrase`The gap is ${measured.min} to ${measured.max}. Shims of up to ${thickestShim(shims)} at the shoulder, in steps of ${step}, leave ${shims.endPlay.min} to ${shims.endPlay.max} of end play.`,
  ];
}
