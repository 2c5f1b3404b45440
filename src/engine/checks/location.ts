import { DEFAULTS } from '../catalogue/design.ts';
import { thicknessLimits } from '../catalogue/groove-limits.ts';
import { tabulated } from '../catalogue/ratings/seat-terms.ts';
import type { Seat } from '../catalogue/seat.ts';
import { length, midLimit, tidy, type Limits, MM, type Figure } from '../figures/figures.ts';
import { step, term, type Step, type Term, joined } from '../figures/terms.ts';

/** Where the groove goes for a stack. L runs from the shoulder to the outer groove wall. */
export interface Location {
  stack: Limits;
  min: Step;
  max: Step;
  /** As they go on a drawing. */
  limits: Limits;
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

const leastL = step('L min', 'least location', 'length', 'min');
const greatestL = step('L max', 'greatest location', 'length', 'max');

function sum(result: typeof leastL, ...terms: Term[]): Step {
  let total = 0;
  for (const { value } of terms) total += value;
  return result(joined(terms, '+'), terms, total);
}

function stackWidth(end: 'min' | 'max', parts: number, washer?: number): Term {
  const [symbol, which] = [`M ${end}`, end === 'min' ? 'least' : 'greatest'];
  if (!washer) return term(symbol, `${which} stack width`, length(parts));
  return sum(
    step(symbol, `${which} stack width`, 'length'),
    term(`B ${end}`, `${which} width of the parts`, length(parts)),
    term('Tw', 'support washer', length(washer)),
  );
}

const HUNDREDTH = 0.01 * MM;

/** The default tolerance is an inch figure. On a metric ring it is cut to whole hundredths, which is inward. */
function inOwnUnit({ standard }: Seat, min: Figure, max: Figure): Figure {
  if (standard.system === 'in') return max;
  return length(min.value + Math.floor((max.value - min.value) / HUNDREDTH) * HUNDREDTH, 'max', [max]);
}

export function locateGroove(seat: Seat): Location | undefined {
  const { widthMin, widthMax, machiningTol = DEFAULTS.machiningTol, endPlay, washer } = seat.design;
  if (widthMin === undefined || widthMax === undefined) return undefined;
  const rule = seat.standard.location;
  const thickness = thicknessLimits(seat.part);
  const Mmin = stackWidth('min', widthMin, washer);
  const Mmax = stackWidth('max', widthMax, washer);
  const Tmin = term('T min', 'thinnest ring', thickness.min);
  const Tmax = term('T max', 'thickest ring', thickness.max);
  const tolerance = term('t', 'machining tolerance', length(machiningTol));

  let min: Step, max: Step;
  if (rule.kind === 'flat') {
    min = sum(leastL, Mmax, Tmax);
    max = sum(greatestL, min, tolerance);
  } else if (rule.kind === 'window') {
    min = sum(leastL, Mmax, tabulated(seat, 'X min', 'x_min'));
    max = sum(greatestL, Mmin, tabulated(seat, 'X max', 'x_max'));
  } else {
    min = sum(leastL, Mmax, Tmax, term('Br', 'bow kept in reserve', length(rule.reserve)));
    max = sum(greatestL, Mmin, Tmin, tabulated(seat, 'Bt', 'take_up'));
  }

  const gap = {
    min: length(min.value - Mmax.value - Tmax.value, 'value', [min]),
    max: length(max.value - Mmin.value - Tmin.value, 'demand', [max, Tmin]),
  };
  const flat = rule.kind === 'flat';
  const shortfall = tidy(
    flat ? gap.max.value - (endPlay ?? gap.max.value) : machiningTol - (max.value - min.value),
  );
  return {
    stack: { min: Mmin, max: Mmax },
    min,
    max,
    limits: { min, max: flat && seat.design.machiningTol === undefined ? inOwnUnit(seat, min, max) : max },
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
