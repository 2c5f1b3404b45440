import type { Design } from '../design/design.ts';
import { figure, length, phrase, type Figure, type Limits, type Phrase } from '../figures/figures.ts';
import { step, term, type Step, type Term } from '../figures/terms.ts';
import type { Demands } from './demands.ts';

/** A wave spring at the shoulder, taken as linear: its force is the rate times the free height less its height. */
export interface WaveSpring {
  free: Term;
  working: Term;
  solid: Term;
  rate: Term;
}

export interface FittedSpring extends WaveSpring {
  /** The room that the tolerances leave it. */
  height: Limits;
  preload: { min: Step; max: Step };
}

export function springOf({
  takeUpBy,
  springFree,
  springWorking,
  springSolid,
  springRate,
}: Design): WaveSpring | undefined {
  if (takeUpBy !== 'spring' || !springFree || !springWorking || !springSolid || !springRate) return undefined;
  return {
    free: term('Hf', 'spring’s free height', length(springFree)),
    working: term('Hw', 'spring’s working height', length(springWorking)),
    solid: term('Hs', 'spring’s solid height', length(springSolid)),
    rate: term('ks', 'spring rate', figure(springRate, 'stiffness')),
  };
}

const PRELOADS = {
  min: step('Ps min', 'least preload', 'force', 'capacity'),
  max: step('Ps max', 'greatest preload', 'force', 'demand'),
};

export function fitSpring(spring: WaveSpring, height: Limits): FittedSpring {
  const { free, rate } = spring;
  const preload = (end: 'min' | 'max', h: Term) =>
    PRELOADS[end](
      `{ks} × ({Hf} − {${h.symbol}})`,
      [rate, free, h],
      Math.max(0, rate.value * (free.value - h.value)),
    );
  return {
    ...spring,
    height,
    preload: {
      min: preload('min', term('H max', 'spring’s greatest height', height.max)),
      max: preload('max', term('H min', 'spring’s least height', height.min)),
    },
  };
}

/** How far a force toward the spring moves the part. An impact is taken to close the spring. */
export function travelOn({ height, solid, rate, preload }: FittedSpring, { force, impact }: Demands): Figure {
  const yielding = impact?.value ? Infinity : ((force?.value ?? 0) - preload.min.value) / rate.value;
  return length(Math.max(0, Math.min(yielding, height.max.value - solid.value)), 'demand');
}

/** `applied` leaves out the spring's own force. */
export function withSpring(
  { endPlay }: Design,
  spring: FittedSpring,
  applied: Demands,
): ['pass' | 'fail', Phrase] {
  const { height, free, solid, preload } = spring;
  const room = phrase`The tolerances leave the spring ${height.min} to ${height.max}`;
  if (height.max.value >= free.value)
    return ['fail', phrase`${room}, so it can go slack: its free height is ${free}.`];
  if (height.min.value <= solid.value) return ['fail', phrase`${room}, so it can go solid at ${solid}.`];
  const moves = phrase`The preload is ${preload.min} to ${preload.max}. A thrust above ${preload.min} toward the spring moves the part`;
  const travel = travelOn(spring, applied);
  if (!travel.value) return ['pass', phrase`${room}. ${moves}.`];
  return endPlay !== undefined && travel.value > endPlay
    ? ['fail', phrase`${moves}: this load by up to ${travel}, over the limit of ${length(endPlay)}.`]
    : ['pass', phrase`${room}. ${moves}: this load by up to ${travel}.`];
}
