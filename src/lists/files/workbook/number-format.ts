/** Text in quotes, an escaped character, padding, a bracketed instruction, or one character. */
const TOKEN = /"[^"]*"|[\\_*].|\[[^[\]]*\]|General|./gi;
const LONGEST_FORMAT = 255;

const isPlace = (token: string) => /^([\d#?@]|General)$/i.test(token);

function literal(token: string): string {
  if (token.startsWith('"')) return token.slice(1, -1);
  if (token.startsWith('\\')) return token.slice(1);
  return /^[_*[.,]/.test(token) ? '' : token;
}

/** A spreadsheet keeps 15 digits; any more are the noise of binary arithmetic. */
export const numberText = (value: number) => String(Number(value.toPrecision(15)));

/**
 * How a format shows a number, but unrounded; undefined for a date's format. A format can hold the unit, as
 * `0.0" kN"` does, and the bare number would then be read as pounds.
 */
export function formatter(format: string): ((value: number) => string) | undefined {
  const all: string[] = format.slice(0, LONGEST_FORMAT).match(TOKEN) ?? [];
  if (all.some((token) => /^([ymdhs]|\[[hms]+\])$/i.test(token))) return undefined;
  // The unit may depend on the value, so the text is made unreadable as a number.
  if (/\[[<>=]/.test(format) && /["\\] ?\p{L}/u.test(format))
    return (value) => `${numberText(value)} shown as ${format}`;

  const tokens = all.includes(';') ? all.slice(0, all.indexOf(';')) : all;
  const [first, last] = [tokens.findIndex(isPlace), tokens.findLastIndex(isPlace)];
  if (first < 0) return numberText;
  const [places, rest] = [tokens.slice(first, last + 1).join(''), tokens.slice(last + 1)];
  const before = tokens.slice(0, first).map(literal).join('').trimStart();
  const after = rest.map(literal).join('').trimEnd();
  const thousands = after ? rest.findIndex((token) => token !== ',') : 0;
  const scale = (tokens.includes('%') ? 100 : 1) / 1000 ** thousands;
  const padded = /^0+$/.test(places) ? places.length : 0;
  return (value) => {
    const digits = numberText(value * scale);
    return before + (/^\d+$/.test(digits) ? digits.padStart(padded, '0') : digits) + after;
  };
}
