import { memoizeByText } from '../../../helpers/memoize.ts';

/** Text in quotes, an escaped character, padding, a bracketed instruction, or one character. */
const TOKEN = /"[^"]*"|[\\_*].|\[[^[\]]*\]|General|./gi;
const CONDITION = /^\[([<>=]{1,2}) *(-?[\d.]+(?:e[+-]?\d+)?)\]$/i;
const LONGEST_FORMAT = 255;

/** A number as its format shows it, but unrounded. */
export interface ShownNumber {
  text: string;
  /** It is shown in thousands, with no unit to say so. */
  scaledBare: boolean;
}

export interface NumberFormat {
  isDate: boolean;
  number: (value: number) => ShownNumber;
  text: (value: string) => string;
}

const isPlace = (token = '') => /^([\d#?@]|General)$/i.test(token);

function literal(token: string): string {
  if (token.startsWith('"')) return token.slice(1, -1);
  if (token.startsWith('\\')) return token.slice(1);
  // A currency symbol may be any text, and is followed by its locale: [$kN-407].
  if (token.startsWith('[$')) return token.slice(2, -1).replace(/-(x-\w+|[\da-f]+|[a-z]{2}-[\w-]+)$/i, '');
  return /^[_*[.,]/.test(token) ? '' : token;
}

/** A spreadsheet keeps 15 digits; any more are the noise of binary arithmetic. */
export const numberText = (value: number) => String(Number(value.toPrecision(15)));

function conditionOf(tokens: string[]): ((value: number) => boolean) | undefined {
  const [, signs, bound] = tokens.map((token) => CONDITION.exec(token)).find(Boolean) ?? [];
  const limit = Number(bound);
  return signs ? (value) => signs.includes(value < limit ? '<' : value > limit ? '>' : '=') : undefined;
}

/** Each comma that ends a run of digits divides the number by 1,000. */
function thousandsIn(tokens: string[]): number {
  const outline = tokens.map((token) => (isPlace(token) ? '0' : token === ',' ? ',' : ' ')).join('');
  return (
    outline
      .match(/0,+(?![,0])/g)
      ?.join('')
      .replaceAll('0', '').length ?? 0
  );
}

function numberSection(tokens: string[]): NumberFormat['number'] {
  const [first, last] = [tokens.findIndex(isPlace), tokens.findLastIndex(isPlace)];
  if (first < 0) return (value) => ({ text: numberText(value), scaledBare: false });
  const places = tokens.slice(first, last + 1).join('');
  const before = tokens.slice(0, first).map(literal).join('').trimStart();
  const after = tokens
    .slice(last + 1)
    .map(literal)
    .join('')
    .trimEnd();
  const thousands = thousandsIn(tokens);
  const scale = (tokens.includes('%') ? 100 : 1) / 1000 ** thousands;
  const padded = /^0+$/.test(places) ? places.length : 0;
  const scaledBare = thousands > 0 && !before && !after;
  return (value) => {
    const digits = numberText(value * scale);
    return {
      text: before + (/^\d+$/.test(digits) ? digits.padStart(padded, '0') : digits) + after,
      scaledBare,
    };
  };
}

/** A format can hold the unit, as `0.0" kN"` does, and the bare number would then be read in another. */
export const readFormat = memoizeByText((format): NumberFormat => {
  const all: string[] = format.slice(0, LONGEST_FORMAT).match(TOKEN) ?? [];
  const sections: string[][] = [[]];
  for (const token of all) {
    if (token === ';') sections.push([]);
    else sections.at(-1)?.push(token);
  }
  const forNumbers = sections.map((tokens) => ({
    applies: conditionOf(tokens),
    show: numberSection(tokens),
  }));
  const forText = sections.find((tokens) => tokens.includes('@'));
  return {
    isDate: all.some((token) => /^([ymdhs]|\[[hms]+\])$/i.test(token)),
    number: (value) =>
      (forNumbers.find(({ applies }) => applies?.(value) ?? true)?.show ?? numberSection([]))(value),
    text: (value) =>
      (value && forText?.map((token) => (token === '@' ? value : literal(token))).join('')) || value,
  };
});
