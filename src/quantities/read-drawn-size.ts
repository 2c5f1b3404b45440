import { readQuantity } from './read.ts';
import { findUnit, type Unit } from './units.ts';

/** A size as a drawing gives it, in whatever unit it is written in. */
export interface DrawnSize {
  min: number;
  max: number;
  unit?: Unit;
  /** An ISO class that stands in place of limits. */
  fit?: string;
}

const NUMBER = String.raw`(\d+\.?\d*|\.\d+)`;
const DEVIATION = String.raw`([+-] ?(?:\d+\.?\d*|\.\d+)|0(?:\.0*)?)`;
const RANGE = new RegExp(String.raw`^${NUMBER} ?(?:-|/|to|bis|\.{2,3}|~) ?${NUMBER}$`);
const SYMMETRIC = new RegExp(String.raw`^${NUMBER} ?(?:±|\+ ?/? ?-) ?${NUMBER}$`);
const DEVIATIONS = new RegExp(
  String.raw`^${NUMBER}(?: |(?=[+-]))${DEVIATION}(?: ?/ ?| |(?=[+-])|$)${DEVIATION}?$`,
);
const CLASS = new RegExp(String.raw`^${NUMBER} ?((?:js|JS|[a-zA-Z])\d{1,2})$`);
const UNIT = /mm|cm|inch(?:es)?|in\b\.?|["″”]/gi;
const LONGEST = 60;

const between = (a: number, b: number) => ({ min: Math.min(a, b), max: Math.max(a, b) });

function limitsIn(text: string): Omit<DrawnSize, 'unit'> | undefined {
  const [, first, second] = RANGE.exec(text) ?? [];
  // "19-0.13" is a deviation and "3/64" a fraction: the ends of a range are of a size.
  const range = between(Number(first), Number(second));
  if (range.min > range.max / 2 && !/^\d+ ?\/ ?(4|8|16|32|64)$/.test(text)) return range;
  const [, middle, half] = SYMMETRIC.exec(text) ?? [];
  if (middle) return between(Number(middle) - Number(half), Number(middle) + Number(half));
  const [, nominal, ...deviations] = DEVIATIONS.exec(text) ?? [];
  if (nominal) {
    const [a = 0, b = 0] = deviations.map((deviation: string | undefined) =>
      Number(deviation?.replace(' ', '') ?? 0),
    );
    return between(Number(nominal) + a, Number(nominal) + b);
  }
  const [, size, fit] = CLASS.exec(text) ?? [];
  if (fit) return { ...between(Number(size), Number(size)), fit };
  const plain = readQuantity(text, 'length', 'in');
  return plain.error === undefined && plain.bare ? between(plain.amount, plain.amount) : undefined;
}

/** Reads "19", "18.87-19.00", "1.3 +0.14/0", ".468 ±.002 in" or "19 h11". No groove is in the thousands, so a comma is decimal. */
export function readDrawnSize(written: string): DrawnSize | undefined {
  if (written.length > LONGEST) return undefined;
  const [unit, another] = new Set(written.match(UNIT)?.map((name) => findUnit('length', name)));
  const text = written
    .replace(UNIT, ' ')
    .replace(/[Øø⌀∅()]/g, ' ')
    .replace(/[\p{Pd}−]/gu, '-')
    .replaceAll('…', '...')
    .replaceAll(',', '.')
    .replace(/\s+/g, ' ')
    .trim();
  const limits = another ? undefined : limitsIn(text);
  return limits && limits.min > 0 ? { ...limits, unit } : undefined;
}
