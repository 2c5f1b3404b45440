import { thicknessLimits } from '../catalogue/groove-limits.ts';
import { tabulated } from '../ratings/seat-terms.ts';
import { washerTerm } from '../ratings/support-washer.ts';
import type { Seat } from '../design/seat.ts';
import { rulesOf } from '../design/versions.ts';
import { length, midLimit, MM, roundNoise, type Limits } from '../figures/figures.ts';
import { joined, step, term, type Step, type Term } from '../figures/terms.ts';

/** Where the groove goes for a stack. L runs from the shoulder to the outer groove wall, and its limits are as drawn. */
export interface Location {
  /** As typed, without a support washer. */
  stack: Limits;
  min: Step;
  max: Step;
  /** A flat ring leaves end play; a bowed ring takes it up. */
  outcome: 'end play' | 'take-up';
  /** The play that a flat ring leaves, or that a bow takes up until a load flattens it. */
  gap: Limits;
  /** How much too loose the tolerances are. Zero or less passes. */
  shortfall: number;
  /** False when the window is too narrow to machine, so that L has no usable limits. */
  machinable: boolean;
  machiningTol: Term;
}

/** L is drawn to these steps, in the ring's own unit. */
const STEPS = { in: 0.001, mm: 0.01 * MM };
/** Of a step. Less than this is arithmetic noise, and must not tip the rounding. */
const NOISE = 1e-5;

const LIMITS = {
  min: {
    result: step('L min', 'least location', 'length', 'min'),
    name: 'ceil',
    round: (steps: number) => Math.ceil(steps - NOISE),
  },
  max: {
    result: step('L max', 'greatest location', 'length', 'max'),
    name: 'floor',
    round: (steps: number) => Math.floor(steps + NOISE),
  },
};

const sumOf = (terms: Term[]) => roundNoise(terms.reduce((total, { value }) => total + value, 0));

/** A limit of L as a sum, rounded inward. */
function limitOf(end: 'min' | 'max', terms: Term[], unit: number): Step {
  const { result, name, round } = LIMITS[end];
  const rounded = roundNoise(round(sumOf(terms) / unit) * unit);
  if (rounded === sumOf(terms)) return result(joined(terms, '+'), terms, rounded);
  const u = term('u', 'step that L is drawn to', length(unit));
  return result(`${name}((${joined(terms, '+')}) / {u}) × {u}`, [...terms, u], rounded);
}

export const defaultMachiningTol = ({ design, standard }: Pick<Seat, 'design' | 'standard'>) =>
  rulesOf(design).machiningTol[standard.system];

export function locateGroove(seat: Seat): Location | undefined {
  const { design, standard, part } = seat;
  const { widthMin, widthMax, machiningTol = defaultMachiningTol(seat), endPlay, washer } = design;
  if (widthMin === undefined || widthMax === undefined) return undefined;
  const rule = standard.location;
  const unit = STEPS[standard.system];
  const thickness = thicknessLimits(part);
  const Mmin = term('M min', 'least stack width', length(widthMin));
  const Mmax = term('M max', 'greatest stack width', length(widthMax));
  const withWasher = (M: Term) => (washer ? [M, washerTerm(washer)] : [M]);
  const [shortest, longest] = [withWasher(Mmin), withWasher(Mmax)];
  const Tmin = term('T min', 'thinnest ring', thickness.min);
  const Tmax = term('T max', 'thickest ring', thickness.max);
  const tolerance = term('t', 'machining tolerance', length(machiningTol));

  let min: Step, max: Step;
  if (rule.kind === 'flat') {
    min = limitOf('min', [...longest, Tmax], unit);
    max = limitOf('max', [...longest, Tmax, tolerance], unit);
    // A tolerance of about one step can round away, and is then laid from L min as it is.
    if (max.value <= min.value)
      max = LIMITS.max.result('{L min} + {t}', [min, tolerance], min.value + machiningTol);
  } else if (rule.kind === 'window') {
    min = limitOf('min', [...longest, tabulated(seat, 'X min', 'x_min')], unit);
    max = limitOf('max', [...shortest, tabulated(seat, 'X max', 'x_max')], unit);
  } else {
    min = limitOf('min', [...longest, Tmax, term('Br', 'bow kept in reserve', length(rule.reserve))], unit);
    max = limitOf('max', [...shortest, Tmin, tabulated(seat, 'Bt', 'take_up')], unit);
  }

  const gap = {
    min: length(min.value - sumOf(longest) - Tmax.value, 'value', [min]),
    max: length(max.value - sumOf(shortest) - Tmin.value, 'demand', [max, Tmin]),
  };
  const flat = rule.kind === 'flat';
  const shortfall = roundNoise(
    flat ? gap.max.value - (endPlay ?? gap.max.value) : machiningTol - (max.value - min.value),
  );
  return {
    stack: { min: Mmin, max: Mmax },
    min,
    max,
    outcome: flat ? 'end play' : 'take-up',
    gap,
    shortfall,
    machinable: flat || shortfall <= 0,
    machiningTol: tolerance,
  };
}

/** For a stack with no tolerance, which leaves only what the ring itself decides. */
export const bareLocation = (seat: Seat) =>
  locateGroove({ ...seat, design: { ...seat.design, widthMin: 0, widthMax: 0, washer: undefined } });

/** From the part's face to the outer groove wall with the ring fitted, in the middle of its range. */
export function seatedHeight(seat: Seat): number {
  const bare = bareLocation(seat);
  return bare?.outcome === 'take-up' ? midLimit(bare).value : seat.T.value;
}
