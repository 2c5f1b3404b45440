import { partIn, partsByNumber, partsOf, withoutFinish, type Part } from '../catalogue/parts.ts';
import { covers, type Size } from '../catalogue/sizes.ts';
import { standards } from '../catalogue/standards/index.ts';
import type { Standard } from '../catalogue/standards/standard.ts';

/**
 * What a typed part number means. `parts` are the one active part, the substitutes for an inactive number,
 * the finishes of a trade size, or the nearest to a number that does not exist.
 */
export type PartSearch =
  | { kind: 'active'; parts: [Part]; message?: undefined }
  | { kind: 'inactive' | 'trade' | 'missing' | 'not-covered' | 'unreadable'; parts: Part[]; message: string }
  | { kind: 'family'; parts: Part[]; message: string; standard: Standard };

const LONGEST = 60;
const COVERED = standards.map(({ id }) => id).join(', ');

/** Rings that people often bring. Naming them stops a user from trying a look-alike. */
const OTHER_RINGS: [RegExp, string][] = [
  [/^MS-?16629/, 'an internal bowed ring'],
  [/^MS-?16630/, 'a beveled ring'],
  [/^MS-?3215/, 'a reinforced E-ring'],
  [/^(DIN|ISO|JIS)/, 'a metric ring'],
];

function describeSize(size: Size): string {
  return size.diameter.toFixed(3).replace(/^0/, '');
}

const sizeByCode = (standard: Standard, code: number) =>
  standard.sizes.find((size) => Number(size.code) === code);

function noSuchSize(standard: Standard, code: number, digit: string): PartSearch {
  const below = standard.sizes.findLast((size) => Number(size.code) < code);
  const above = standard.sizes.find((size) => Number(size.code) > code);
  const parts = [below, above].flatMap((size) => {
    const made = size ? partsOf(size) : [];
    return made.find(({ number }) => number.includes(`-${digit}${size?.code}`)) ?? made.slice(0, 1);
  });
  return { kind: 'missing', parts, message: `${standard.id} has no size ${String(code).padStart(3, '0')}.` };
}

function fullNumber(standard: Standard, dash: string, suffix: string): PartSearch {
  const number = `${standard.id}-${dash}${suffix}`;
  const part = partsByNumber.get(number);
  if (part) return { kind: 'active', parts: [part] };
  const code = Number(dash.slice(1));
  const size = sizeByCode(standard, code);
  if (!size) return noSuchSize(standard, code, dash.charAt(0));
  const parts = [...partsOf(size)];
  const why = !/^[1-5]/.test(dash)
    ? 'the first digit, the finish, runs from 1 to 5'
    : partsByNumber.has(`${standard.id}-${dash}`)
      ? `this ring has no ${suffix} variant`
      : `the ${describeSize(size)} size is made only in ${parts[0]?.finishName.toLowerCase()}`;
  return { kind: 'missing', parts, message: `${number} does not exist: ${why}.` };
}

function shortNumber(standard: Standard, code: number): PartSearch {
  const size = sizeByCode(standard, code);
  if (!size) return noSuchSize(standard, code, '3');
  const number = `${standard.id}-${code}`;
  const substitution = standard.inactive.find((entry) => covers(entry, size));
  if (!substitution) {
    const message = `${number} does not exist: this size takes a four-digit number, finish first.`;
    return { kind: 'missing', parts: [...partsOf(size)], message };
  }
  const parts = substitution.replacedBy.flatMap((finish) => partIn(size, finish) ?? []);
  const message = `${number} is inactive. Use ${parts.map((part) => part.number).join(' or ')}.`;
  return { kind: 'inactive', parts, message };
}

function militaryNumber(standard: Standard, text: string): PartSearch | undefined {
  const digits = standard.id.slice(2);
  const match = new RegExp(`^(?:MS-?)?${digits}(-?[A-Z](?![A-Z]))?(-?)(\\d*)(-\\d+)?$`).exec(text);
  if (!match) return undefined;
  const [, revision, separator, dash = '', suffix = ''] = match;
  if (!dash && !suffix) {
    return {
      kind: 'family',
      standard,
      parts: [],
      message: `${standard.id} is the ${standard.name} family. Add a dash number to name one ring.`,
    };
  }
  if (dash.length === 4) return fullNumber(standard, dash, suffix);
  if (/^5\d{3}1$/.test(dash) && !suffix) return fullNumber(standard, dash.slice(0, 4), '-1');
  // With no break after a four-digit standard, as in MS32171, this may be another standard.
  if (!separator && !revision && digits.length < 5) return undefined;
  if (dash && dash.length < 4 && !suffix) return shortNumber(standard, Number(dash));
  return {
    kind: 'missing',
    parts: [],
    message: `A dash number of ${standard.id} is a finish digit and a three-digit size.`,
  };
}

function byTradeNumber(standard: Standard, text: string): PartSearch | undefined {
  const match = new RegExp(
    `^(${standard.tradeSeries.join('|')})-?(\\d{1,4})(-?(?!MM)[A-Z][A-Z-]{0,7})?$`,
  ).exec(text);
  if (!match || !standard.tradeSeries.length) return undefined;
  const code = Number(match[2]);
  const size = sizeByCode(standard, code);
  if (!size) return noSuchSize(standard, code, '3');
  const suffix = match[3] ? ' Its maker’s suffix is not read.' : '';
  const message = `${match[1]}-${code} is a trade number for the ${describeSize(size)} size of ${standard.id}; it does not fix the finish.${suffix}`;
  return { kind: 'trade', parts: [...partsOf(size)], message };
}

export function searchPart(typed: string): PartSearch {
  // A long list asks for the same plain numbers over and over.
  const exact = partsByNumber.get(typed);
  if (exact) return { kind: 'active', parts: [exact] };

  const shown = typed.trim().slice(0, LONGEST);
  const text = typed
    .trim()
    .toUpperCase()
    .replace(/\p{Cf}/gu, '')
    .replace(/[\s_\p{Pd}−]+/gu, '-')
    .replace(/^-|-$/g, '')
    .replace(/-REV-?(?=[A-Z]\b)/, '');
  if (text.length <= LONGEST) {
    const metric = /^(DIN-?(?:471|472|6799))-?([\d.]+)(?:-?X-?([\d.]+))?$/.exec(text);
    const part = partsByNumber.get(`${metric?.[1]?.replace('-', '')}-${Number(metric?.[2])}`);
    if (part && Number(metric?.[3] ?? part.sizes[0].listedThickness) === part.sizes[0].listedThickness)
      return { kind: 'active', parts: [part] };
    for (const standard of standards.filter(({ system }) => system === 'in')) {
      const found = militaryNumber(standard, text) ?? byTradeNumber(standard, text);
      if (found) return found;
    }
    const known = OTHER_RINGS.find(([pattern]) => pattern.test(text))?.[1];
    const ours = standards.some(({ id }) => new RegExp(`^MS-?${id.slice(2)}(?!\\d)`).test(text));
    if (known ?? (!ours && /^([A-Z]{1,4}-?\d|\d{4}-\d)/.test(text))) {
      const what = known ? `is ${known}, which Ringseat does not cover` : 'is not covered';
      return {
        kind: 'not-covered',
        parts: [],
        message: `“${shown}” ${what}. The standards covered are ${COVERED}.`,
      };
    }
  }
  const [example] = partsByNumber.keys();
  return {
    kind: 'unreadable',
    parts: [],
    message: `“${shown}” is not a part number. One looks like ${example}.`,
  };
}

/** The one ring that a search leads to, if it does; a trade number leaves its finish open. */
export function ringNamed({ kind, parts: [part] }: PartSearch): Part | undefined {
  if (kind === 'active') return part;
  return kind === 'trade' && part ? withoutFinish(part) : undefined;
}
