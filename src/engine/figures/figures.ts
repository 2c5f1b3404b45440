/** Numbers that know what they measure, so that a later layer can print them in either unit system. */

export type Kind =
  | 'length'
  | 'force'
  | 'weight'
  | 'stress'
  | 'pressure'
  | 'stiffness'
  | 'energy'
  | 'moment'
  | 'speed'
  | 'frequency'
  | 'acceleration'
  | 'temperature'
  | 'number';

/** How printing may round: a lower limit or a demand only up, an upper limit or a capacity only down. */
export type Role = 'value' | 'min' | 'max' | 'capacity' | 'demand' | 'margin';

/** Why a figure carries a dagger. */
export interface Inference {
  subject: string;
  rule: string;
  /** A few words that must stand beside the figure wherever it goes. */
  warning?: string;
  /** The figure is deliberately low, so a demand above it is unrated and not failed. */
  estimate?: true;
}

export interface Figure {
  value: number;
  kind: Kind;
  role: Role;
  inferred: readonly Inference[];
}

export interface Limits {
  min: Figure;
  max: Figure;
}

export type Phrase = readonly (string | Figure)[];

/** One millimetre, newton and megapascal, in the engine's inches, lbf and psi. */
export const MM = 1 / 25.4;
export const NEWTON = 1 / 4.4482216152605;
export const MPA = NEWTON / MM ** 2;

/** Shared by all figures that carry no dagger, so that they are passed over at a glance. */
export const NONE: readonly Inference[] = [];

/** 127 × 10⁷ steps to the inch hold decimal inches and decimal millimetres alike, so that sums of either are exact. */
const STEPS = 1.27e9;

/** Drops binary noise and the sign of zero, so that a value exactly on a limit compares as equal to it. */
export const roundNoise = (value: number) => Math.round(value * STEPS) / STEPS + 0;

export function inferencesOf(basis: readonly { inferred: readonly Inference[] }[]): readonly Inference[] {
  let found = NONE;
  for (const { inferred } of basis) {
    if (inferred === NONE || inferred === found) continue;
    if (found === NONE) found = inferred;
    else for (const inference of inferred) if (!found.includes(inference)) found = [...found, inference];
  }
  return found;
}

/** A figure derived from `basis`, whose daggers it inherits. */
export function figure(
  value: number,
  kind: Kind,
  role: Role = 'value',
  basis?: readonly { inferred: readonly Inference[] }[],
): Figure {
  return { value: roundNoise(value), kind, role, inferred: basis ? inferencesOf(basis) : NONE };
}

export const length = (value: number, role?: Role, basis?: readonly Figure[]) =>
  figure(value, 'length', role, basis);

export const withRole = (source: Figure, role: Role) => figure(source.value, source.kind, role, [source]);

/** A size that is held to `limit` rounds so that it prints on the side of the limit where it lies. */
export const heldTo = (size: Figure, limit: 'min' | 'max', holds: boolean) =>
  withRole(size, holds === (limit === 'min') ? 'min' : 'max');

/** The limits `basic` + `plus` and `basic` − `minus`. */
export function limitsAround(basic: Figure, plus: Figure, minus?: Figure): Limits {
  return {
    min: minus ? length(basic.value - minus.value, 'min', [basic, minus]) : withRole(basic, 'min'),
    max: length(basic.value + plus.value, 'max', [basic, plus]),
  };
}

/** Two ends, in either order. */
export const limitsOf = (a: Figure, b: Figure): Limits => ({
  min: withRole(a.value < b.value ? a : b, 'min'),
  max: withRole(a.value < b.value ? b : a, 'max'),
});

export const warningOn = (...figures: Pick<Figure, 'inferred'>[]) =>
  inferencesOf(figures).find(({ warning }) => warning)?.warning;

export const midLimit = ({ min, max }: Limits) => length((min.value + max.value) / 2, 'value', [min, max]);

/** A template tag for a sentence with figures in it. */
export function phrase(words: TemplateStringsArray, ...values: (string | Figure | Phrase)[]): Phrase {
  // A parts list makes dozens for each row, and `flatMap` is several times slower than this loop.
  const parts: Phrase[number][] = [];
  words.forEach((word, index) => {
    const value = values[index] ?? [];
    parts.push(word);
    if (typeof value === 'string' || 'kind' in value) parts.push(value);
    else parts.push(...value);
  });
  return parts;
}

/** A basis that gives a figure its dagger. */
export const inferredBy = (subject: string, rule: string) => ({ inferred: [{ subject, rule }] });

/** A basis that makes a figure an estimate. `reason` is one sentence, without its capital and full stop. */
export const estimatedBy = (subject: string, reason: string): Pick<Figure, 'inferred'> => ({
  inferred: [{ subject, rule: reason, estimate: true }],
});

export const isEstimate = ({ inferred }: Pick<Figure, 'inferred'>) =>
  inferred.some(({ estimate }) => estimate);
