import { roundNoise, type Kind } from '../engine/figures/figures.ts';
import {
  displayUnit,
  findUnit,
  isLoadKind,
  kindName,
  kindOfUnit,
  unitsOf,
  type Unit,
  type Units,
} from './units.ts';

interface Quantity {
  /** In engine units. */
  value: number;
  /** As entered, in `unit`. */
  amount: number;
  unit: Unit;
  /** No unit was typed, so the display unit was taken. */
  bare: boolean;
  error?: undefined;
}

export type Reading = Quantity | { error: string };

export const LONGEST_QUANTITY = 40;

/** "1,250": a thousands separator, or a decimal comma with three places. */
export const COMMA_EITHER_WAY = /^[1-9]\d{0,2},\d{3}$/;

function normalise(text: string): string {
  // Plain text is the usual case, and Unicode patterns are slow to compile and to run.
  if (/^[ -~]*$/.test(text)) return (text.includes('  ') ? text.replace(/ +/g, ' ') : text).trim();
  return text
    .replace(/\p{Cf}/gu, '')
    .replace(/[¼-¾⅐-⅞]/g, (fraction) => ` ${fraction.normalize('NFKD')}`)
    .replace(/[！-～]/g, (fullWidth) => fullWidth.normalize('NFKC'))
    .replace(/[⁄∕]/g, '/')
    .replace(/[\p{Pd}−]/gu, '-')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^[Øø⌀] ?/, '');
}

/** Splits text into its sign, its number as typed, and what follows. */
export function splitQuantity(text: string): { sign: string; number: string; unit: string } | undefined {
  const match = /^([+-]?) ?([.,]?\d(?:[\d.,/' -]*\d)?\.?(?:e[+-]?\d+)?) ?(\D.*)?$/i.exec(normalise(text));
  return match ? { sign: match[1] ?? '', number: match[2] ?? '', unit: match[3] ?? '' } : undefined;
}

function readFraction(text: string): number | string | undefined {
  const match = /^(?:(\d+)(?: ?- ?| ))?(\d+) ?\/ ?(\d+)$/.exec(text);
  if (!match) return undefined;
  const [whole, above, below] = [Number(match[1] ?? 0), Number(match[2]), Number(match[3])];
  if (below === 0) return 'A fraction cannot have 0 below the line.';
  if (match[1] && above >= below) return `“${text}” is not a mixed number like 1-1/4.`;
  return whole + above / below;
}

/** Between loads, a slash nearly always parts two values, such as the working load and the peak. */
function slashProblem(text: string, { number, unit }: { number: string; unit: string }): string | undefined {
  if (!/\/ ?[+-]?[.,]?\d/.test(number + unit)) return undefined;
  const isFraction = /^(?:\d+(?: ?- ?| ))?(?:1\/2|[13]\/4|[1357]\/8)$/.test(number) && /^[^/]+$/.test(unit);
  return isFraction
    ? undefined
    : `“${text.trim()}” may be two values. Enter the peak load alone, as one number.`;
}

function readDecimal(text: string, unit: Unit): number | string | undefined {
  if (/^\d+$/.test(text)) return Number(text);
  // "30.000 N" is how much of the world writes thirty thousand, and "12,0000" is a slip for 12,000.
  const doubtful = unit.thousands
    ? /^[1-9]\d{0,2},\d{4,}$/.test(text) || (unit.id === 'N' && /^[1-9]\d{0,2}\.\d00$/.test(text))
    : COMMA_EITHER_WAY.test(text);
  if (doubtful) {
    const decimal = text.replace(',', '.');
    return `“${text}” can be read two ways. Type ${unit.thousands ? Number(decimal) : decimal} or ${text.replace(/[.,]/, '')}.`;
  }
  // A space before three digits may be a stray one, so it groups only where thousands are usual.
  const grouped = unit.thousands
    ? /^[1-9]\d{0,2}([, '])\d{3}(\1\d{3})*(\.\d*)?$/
    : /^[1-9]\d{0,2}(,\d{3})+\.\d*$/;
  if (grouped.test(text)) return Number(text.replace(/[, ']/g, ''));
  if (/^[1-9]\d{0,2}([. ]\d{3})+,\d+$/.test(text)) return Number(text.replace(/[. ]/g, '').replace(',', '.'));
  return /^\d*[.,]?\d*(e[+-]?\d+)?$/i.test(text) ? Number(text.replace(',', '.')) : undefined;
}

function wrongUnit(typed: string, kind: Kind): string {
  const other = kindOfUnit(typed);
  const what =
    other && other !== 'number' ? `“${typed}” is for ${kindName(other)}` : `“${typed}” is not a known unit`;
  const labels = unitsOf(kind).map(({ label }) => label);
  return `${what}. This is ${kindName(kind)}${kind === 'number' ? '' : `: use ${labels.join(', ')}`}.`;
}

/** Reads a number as people type it. A number with no unit is in the display unit. */
export function readQuantity(text: string, kind: Kind, units: Units): Reading {
  if (text.trim().length > LONGEST_QUANTITY) return { error: 'This is too long to be a number.' };
  const notNumber = { error: `“${text.trim()}” is not a number.` };
  const parts = splitQuantity(text);
  if (!parts) return notNumber;
  const slash = isLoadKind(kind) ? slashProblem(text, parts) : undefined;
  if (slash) return { error: slash };
  const bare = parts.unit === '';
  const unit = bare ? displayUnit(kind, units) : findUnit(kind, parts.unit);
  if (!unit || (kind === 'number' && !bare)) {
    return /^[\p{L}°"″”]/u.test(parts.unit) ? { error: wrongUnit(parts.unit, kind) } : notNumber;
  }
  const size = readFraction(parts.number) ?? readDecimal(parts.number, unit);
  if (typeof size === 'string') return { error: size };
  if (size === undefined || !Number.isFinite(size)) return notNumber;
  const amount = parts.sign === '-' && size ? -size : size;
  return { value: roundNoise(amount * unit.factor + unit.offset), amount, unit, bare };
}
