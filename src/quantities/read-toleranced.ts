import { roundNoise } from '../engine/figures/figures.ts';
import { readQuantity } from './read.ts';
import type { Units } from './units.ts';

/** Sizes as drawings give them: `42 ±0.1`, `30 +0/-0.1`, `30 -0.1`, and limits such as `.999/.998`. */

const LONGEST = 60;
const NUMBER = String.raw`(?:\d+(?:[.,]\d+)?|[.,]\d+)`;
const UNIT = '(mm|cm|in(?:ch(?:es)?)?|["″”])?';
const SIGNED = `[+-] ?${NUMBER}`;
/** A lone deviation needs a space before it and a decimal mark in it, so that 1-1/4 stays a fraction. */
const DEVIATIONS = String.raw`± ?${NUMBER}|${SIGNED} ?/? ?${SIGNED}|${NUMBER} ?/ ?${SIGNED}|${SIGNED} ?[/ ] ?0(?:[.,]0+)?|[+-] ?\d*[.,]\d+`;
const WITH_DEVIATIONS = new RegExp(
  String.raw`^(${NUMBER}|(?:\d+[ -])?\d+/\d+) ?${UNIT}( |(?=[±+]))(${DEVIATIONS}) ?${UNIT}$`,
  'i',
);
const AS_LIMITS = new RegExp(String.raw`^(${NUMBER}) ?${UNIT} ?(?:/|-|to|\.\.) ?(${NUMBER}) ?${UNIT}$`, 'i');
const ALONE = new RegExp(`^(${DEVIATIONS}) ?${UNIT}$`, 'i');

/** Two numbers further apart than this are no pair of limits. */
const WIDEST_RATIO = 1.25;

const normalise = (text: string) =>
  text
    .slice(0, LONGEST + 1)
    .replace(/[−–]/g, '-')
    .replace(/\+ ?\/? ?-/g, '±')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^[Øø⌀] ?/, '');

const numberOf = (text: string) => Number(text.replace(',', '.').replace(' ', ''));

export interface TolerancedText {
  size: string;
  deviations: string;
}

/** Of two limits, the one that `nominal` names is taken as the size. */
function splitLimits(text: string, nominal: 'min' | 'max'): TolerancedText | undefined {
  const [, first = '', before, second = '', after] = AS_LIMITS.exec(text) ?? [];
  const [min, max] = [first, second].sort((a, b) => numberOf(a) - numberOf(b)) as [string, string];
  const isPair = /[.,]/.test(first + second) && numberOf(max) <= WIDEST_RATIO * numberOf(min);
  if (!isPair || (before && after && before !== after)) return undefined;
  const unit = after ?? before ?? '';
  const range = roundNoise(numberOf(max) - numberOf(min))
    .toFixed(6)
    .replace(/\.?0+$/, '');
  return {
    size: `${{ min, max }[nominal]} ${unit}`.trim(),
    deviations: `${nominal === 'max' ? `+0/-${range}` : `+${range}/-0`} ${unit}`.trim(),
  };
}

/** The size and its deviations as two texts, each with any unit that was given. Undefined for a plain size. */
export function splitToleranced(typed = '', nominal: 'min' | 'max' = 'max'): TolerancedText | undefined {
  const text = normalise(typed);
  if (text.length > LONGEST || !/[±+/-]|to|\.\./.test(text)) return undefined;
  const [, size, before, , deviations = '', after] = WITH_DEVIATIONS.exec(text) ?? [];
  // `1.250 -1.260` is a pair of limits, since no deviation is as large as its size.
  const limits = splitLimits(text, nominal);
  if (limits ?? !size) return limits;
  return {
    size: `${size} ${before ?? after ?? ''}`.trim(),
    deviations: `${deviations} ${after ?? before ?? ''}`.trim(),
  };
}

export type Deviations =
  { upper: number; lower: number; spelled: string; bare: boolean; error?: undefined } | { error: string };

export function readDeviations(typed: string, units: Units): Deviations {
  const [, numbers, unit = ''] = ALONE.exec(normalise(typed)) ?? [];
  const one = readQuantity(`1 ${unit}`, 'length', units);
  if (!numbers || one.error !== undefined)
    return { error: `“${typed.slice(0, LONGEST)}” is not a tolerance, such as ±0.1 or +0/-0.1.` };
  const [first = 0, second = numbers.startsWith('±') ? -first : 0] = (
    numbers.match(new RegExp(`[+-]? ?${NUMBER}`, 'g')) ?? []
  ).map(numberOf);
  const [upper, lower] = [Math.max(first, second), Math.min(first, second)];
  const signed = (amount: number, zero: string) =>
    amount ? `${amount > 0 ? '+' : ''}${amount}` : `${zero}0`;
  const amounts = upper && upper === -lower ? `±${upper}` : `${signed(upper, '+')}/${signed(lower, '-')}`;
  return {
    upper: roundNoise(upper * one.unit.factor) || 0,
    lower: roundNoise(lower * one.unit.factor) || 0,
    spelled: `${amounts} ${one.unit.id}`,
    bare: one.bare,
  };
}
