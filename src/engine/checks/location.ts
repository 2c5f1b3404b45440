import { thicknessLimits } from '../catalogue/groove-limits.ts';
import { tabulated } from '../ratings/seat-terms.ts';
import { washerTerm } from '../ratings/support-washer.ts';
import type { Seat } from '../design/seat.ts';
import { ringCount } from '../design/stack.ts';
import { rulesOf } from '../design/versions.ts';
import { length, midLimit, MM, roundNoise, type Figure, type Limits } from '../figures/figures.ts';
import { joined, step, term, type Step, type Term } from '../figures/terms.ts';
import { shimsFor, type Shims } from './shims.ts';
import { fitSpring, springOf, type FittedSpring, type WaveSpring } from './wave-spring.ts';

/** Where the groove goes for a stack. L runs to the outer groove wall, from the shoulder or the other groove's outer wall. Its limits are as drawn. */
export interface Location {
  /** As typed, without a support washer. */
  stack: Limits;
  min: Step;
  max: Step;
  /** A flat ring leaves end play, a bowed ring takes it up, and a wave spring preloads the stack. */
  outcome: 'end play' | 'take-up' | 'preload';
  /** The play that is left, after any shims; or that a bow or a spring takes up until a load flattens it. */
  gap: Limits;
  /** How much too loose the tolerances are. Zero or less passes. */
  shortfall: number;
  /** False when the window is too narrow to machine, so that L has no usable limits. */
  machinable: boolean;
  machiningTol: Term;
  shims?: Shims;
  spring?: FittedSpring;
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

const midStack = step('M', 'mean stack width', 'length');
const midRing = step('T', 'mean ring thickness', 'length');
const lowest = step('L0', 'location, less half its tolerance', 'length');

/** The terms that L is summed from. Those of each end are the stack with a ring and any washer at each groove. */
function termsOf(seat: Seat, widthMin: number, widthMax: number) {
  const { design, part } = seat;
  const { machiningTol = defaultMachiningTol(seat), washer, endPlayMin } = design;
  const perRing = (each: Term) => Array<Term>(ringCount(design)).fill(each);
  const thickness = thicknessLimits(part);
  const washers = washer ? perRing(washerTerm(washer)) : [];
  const M = {
    min: term('M min', 'least stack width', length(widthMin)),
    max: term('M max', 'greatest stack width', length(widthMax)),
  };
  const T = {
    min: term('T min', 'thinnest ring', thickness.min),
    max: term('T max', 'thickest ring', thickness.max),
  };
  return {
    M,
    T,
    washers,
    shortest: [M.min, ...washers, ...perRing(T.min)],
    longest: [M.max, ...washers, ...perRing(T.max)],
    clearance: endPlayMin ? [term('c min', 'running clearance', length(endPlayMin))] : [],
    tolerance: term('t', 'machining tolerance', length(machiningTol)),
  };
}

type Terms = ReturnType<typeof termsOf>;

/** The terms of the least L that leaves a spring's working height in the middle of its room. */
function centredOn({ working }: WaveSpring, { M, T, washers, tolerance }: Terms): Term[] {
  const mean = (result: typeof midStack, { min, max }: Terms['M']) =>
    result(`({${min.symbol}} + {${max.symbol}}) / 2`, [min, max], (min.value + max.value) / 2);
  const terms = [mean(midStack, M), ...washers, mean(midRing, T), working];
  return [
    lowest(`${joined(terms, '+')} − {t} / 2`, [...terms, tolerance], sumOf(terms) - tolerance.value / 2),
  ];
}

function limitsOfL(seat: Seat, terms: Terms, spring?: WaveSpring): { min: Step; max: Step } {
  const { M, washers, shortest, longest, clearance, tolerance } = terms;
  const rule = seat.standard.location;
  const unit = STEPS[seat.standard.system];
  const between = (least: Term[], most: Term[]) => ({
    min: limitOf('min', least, unit),
    max: limitOf('max', most, unit),
  });
  if (rule.kind === 'window')
    return between(
      [M.max, ...washers, tabulated(seat, 'X min', 'x_min')],
      [M.min, ...washers, tabulated(seat, 'X max', 'x_max')],
    );
  if (rule.kind !== 'flat')
    return between(
      [...longest, term('Br', 'bow kept in reserve', length(rule.reserve))],
      [...shortest, tabulated(seat, 'Bt', 'take_up')],
    );
  const least = spring ? centredOn(spring, terms) : [...longest, ...clearance];
  const { min, max } = between(least, [...least, tolerance]);
  // A tolerance of about one step can round away, and is then laid from L min as it is.
  return {
    min,
    max:
      max.value > min.value
        ? max
        : LIMITS.max.result('{L min} + {t}', [min, tolerance], min.value + tolerance.value),
  };
}

export function locateGroove(seat: Seat): Location | undefined {
  const { design, standard } = seat;
  const { widthMin, widthMax, endPlay = Infinity, takeUpBy } = design;
  if (widthMin === undefined || widthMax === undefined) return undefined;
  const terms = termsOf(seat, widthMin, widthMax);
  const spring = springOf(design);
  const { min, max } = limitsOfL(seat, terms, spring);
  const gap = {
    min: length(min.value - sumOf(terms.longest), 'value', [min]),
    max: length(max.value - sumOf(terms.shortest), 'demand', [max, terms.T.min]),
  };
  const located = { stack: terms.M, min, max, gap, machiningTol: terms.tolerance, machinable: true };
  if (standard.location.kind !== 'flat') {
    const shortfall = roundNoise(terms.tolerance.value - (max.value - min.value));
    return { ...located, outcome: 'take-up', shortfall, machinable: shortfall <= 0 };
  }
  if (spring) {
    const closing = ({ value }: Figure) => length(Math.max(0, value - spring.solid.value), 'demand');
    const travel = { min: closing(gap.min), max: closing(gap.max) };
    return { ...located, outcome: 'preload', gap: travel, shortfall: 0, spring: fitSpring(spring, gap) };
  }
  const shims = takeUpBy === 'shim' ? shimsFor(seat, gap) : undefined;
  const left = shims?.endPlay ?? gap;
  return {
    ...located,
    outcome: 'end play',
    gap: left,
    shortfall: roundNoise(Math.max(0, left.max.value - endPlay)),
    shims,
  };
}

/** For a stack with no tolerance, which leaves only what the ring itself decides. */
export const bareLocation = (seat: Seat) =>
  locateGroove({
    ...seat,
    design: {
      version: seat.design.version,
      machiningTol: seat.design.machiningTol,
      widthMin: 0,
      widthMax: 0,
    },
  });

/** From the part's face to the outer groove wall with the ring fitted, in the middle of its range. */
export function seatedHeight(seat: Seat): number {
  const bare = bareLocation(seat);
  return bare?.outcome === 'take-up' ? midLimit(bare).value : seat.T.value;
}
