import type { Bearing } from '../engine/catalogue/bearings.ts';
import {
  length,
  midLimit,
  type Figure,
  type Limits,
  type Phrase,
  type Role,
} from '../engine/figures/figures.ts';
import { displayUnit, type Units } from './units.ts';

type Direction = 'up' | 'down' | 'nearest';

const DIRECTIONS: Record<Role, Direction> = {
  value: 'nearest',
  min: 'up',
  demand: 'up',
  max: 'down',
  capacity: 'down',
  margin: 'down',
};

/** The engine keeps about nine decimals; less than this is noise, and must not tip a directed rounding. */
const NOISE = 1e-9;

/** A figure in its display unit, with the noise at that scale. */
function convert({ value, kind }: Pick<Figure, 'value' | 'kind'>, units: Units) {
  const { factor, offset } = displayUnit(kind, units);
  return { amount: (value - offset) / factor, noise: NOISE / factor };
}

export const inDisplayUnits = (figure: Pick<Figure, 'value' | 'kind'>, units: Units) =>
  convert(figure, units).amount;

function rounded(
  { amount, noise }: ReturnType<typeof convert>,
  decimals: number,
  direction: Direction,
): string {
  const scale = 10 ** decimals;
  const steps =
    direction === 'up'
      ? Math.ceil((amount - noise) * scale)
      : direction === 'down'
        ? Math.floor((amount + noise) * scale)
        : Math.round(amount * scale);
  return (steps / scale).toFixed(Math.max(0, decimals));
}

function withCommas(text: string): string {
  const point = text.indexOf('.');
  const first = text.startsWith('-') ? 1 : 0;
  let grouped = text;
  for (let at = (point < 0 ? text.length : point) - 3; at > first; at -= 3)
    grouped = `${grouped.slice(0, at)},${grouped.slice(at)}`;
  return grouped;
}

const withoutZeros = (text: string) => text.replace(/(\.\d*[1-9])0+$|\.0+$/, '$1');
const withMinus = (text: string) => (text.startsWith('-') ? `−${text.slice(1)}` : text);

/** The fewest decimals that print a length exactly, or else the finest that a shop would use. */
function lengthDecimals(figure: Figure, units: Units): number {
  const { amount, noise } = convert(figure, units);
  const tries = units === 'in' ? [3, 4, 5] : [0, 1, 2];
  const exact = tries.find(
    (decimals) => Math.abs(Math.round(amount * 10 ** decimals) / 10 ** decimals - amount) <= noise,
  );
  return exact ?? (units === 'in' ? 4 : 3);
}

/** ASME Y14.5 writes inches with no zero before the point, and millimetres with one but with none trailing. */
function printLength(figure: Figure, units: Units, decimals = lengthDecimals(figure, units)): string {
  const text = rounded(convert(figure, units), decimals, DIRECTIONS[figure.role]);
  return withMinus(units === 'in' ? text.replace(/^(-?)0\./, '$1.') : text);
}

function printMargin(value: number): string {
  if (value < 0.01) return '<0.01';
  const decimals = value < 10 ? 2 : value < 100 ? 1 : 0;
  const amount = value < 1 ? Math.min(value, 0.99) : value;
  return withCommas(rounded({ amount, noise: 1e-12 }, decimals, 'down'));
}

/** The number alone. `precise` gives five significant figures, for following the working. */
export function printNumber(figure: Figure, units: Units, precise = false): string {
  const { kind, role } = figure;
  if (role === 'margin') return printMargin(figure.value);
  if (kind === 'length')
    return units === 'mm' ? withoutZeros(printLength(figure, units)) : printLength(figure, units);
  const shown = convert(figure, units);
  const coarse = role === 'capacity' && !precise;
  const magnitude = Math.floor(Math.log10(Math.abs(shown.amount) + shown.noise));
  const decimals = Math.min(6, (precise ? 5 : coarse ? 3 : 4) - 1 - magnitude);
  const text = rounded(shown, coarse ? decimals : Math.max(0, decimals), DIRECTIONS[role]);
  const keepZeros = coarse && figure.value !== 0;
  return withMinus(withCommas(keepZeros ? text : withoutZeros(text)));
}

export const dagger = ({ inferred }: Pick<Figure, 'inferred'>) => (inferred.length ? '†' : '');

export const unitLabel = (kind: Figure['kind'], units: Units) => displayUnit(kind, units).label;

/** Number, unit and dagger. The space does not break. */
export function printFigure(figure: Figure, units: Units, precise = false): string {
  const label = unitLabel(figure.kind, units);
  const suffix = figure.role === 'margin' ? '×' : label && `\u00a0${label}`;
  return printNumber(figure, units, precise) + suffix + dagger(figure);
}

/** Two limits with the same number of decimals, and no unit or dagger. */
export function printLimits({ min, max }: Limits, units: Units): { min: string; max: string } {
  const decimals = Math.max(lengthDecimals(min, units), lengthDecimals(max, units));
  return { min: printLength(min, units, decimals), max: printLength(max, units, decimals) };
}

/** The mid-limit size, no finer than a shop can aim at. */
export function printAim(limits: Limits, units: Units): string {
  const middle = midLimit(limits);
  return printLength(
    middle,
    units,
    Math.min(
      units === 'in' ? 4 : 3,
      Math.max(...[limits.min, limits.max, middle].map((end) => lengthDecimals(end, units))),
    ),
  );
}

export const printRange = (limits: Limits, units: Units) => {
  const { min, max } = printLimits(limits, units);
  return `${min}${dagger(limits.min)} to ${max}${dagger(limits.max)}`;
};

/** "An 8 mm shaft": the article follows the number as it is printed. */
export function wordsBefore(words: string, next: Phrase[number] | undefined, units: Units): string {
  const isArticle = typeof next === 'object' && /\b[Aa] $/.test(words);
  return isArticle && /^(8|1[18](?!\d))/.test(printNumber(next, units)) ? `${words.slice(0, -1)}n ` : words;
}

export function say(phrase: Phrase, units: Units): string {
  let text = '';
  phrase.forEach((part, index) => {
    text += typeof part === 'string' ? wordsBefore(part, phrase[index + 1], units) : printFigure(part, units);
  });
  return text;
}

/** A share such as .674 as "67 %", rounded down like any capacity. */
export const printShare = (share: number) => `${Math.floor(share * 100 + NOISE)}\u00a0%`;

/** A relative change in whole per cent, signed. */
export function printChange(change: number): string {
  const percent = Math.round(change * 100);
  return percent > 0 ? `+${percent}` : withMinus(String(percent));
}

/** A table cell. Four decimals hold any tabulated length exactly in millimetres, so none needs rounding inward. */
export const printCell = (figure: Figure, units: Units) =>
  figure.kind === 'length' && units === 'mm'
    ? withoutZeros(printLength(figure, units, 4))
    : printNumber(figure, units);

/** Bore, outside and width, as the bearing's catalogue gives them. */
export const bearingSize = ({ diameter, widthMax, system }: Bearing) =>
  `${[diameter.shaft, diameter.bore, widthMax].map((size) => printNumber(length(size), system)).join(' × ')} ${system}`;
