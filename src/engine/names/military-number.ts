import { partIn, partsByNumber, partsOf } from '../standards/parts.ts';
import { listedSize, covers } from '../catalogue/sizes.ts';
import { standards } from '../standards/index.ts';
import type { Standard } from '../standards/standard.ts';
import { sizeCoded } from './part-number.ts';
import { notAfter } from './pattern.ts';
import { noParts, type NameReading } from './reading.ts';
import { sizesAround, unlistedSize } from './unlisted-size.ts';

const SHEETS = new Map(
  standards.filter(({ id }) => id.startsWith('MS')).map((sheet) => [sheet.id.slice(2), sheet]),
);

export function noSuchSize(standard: Standard, code: number, digit: string, number: string): NameReading {
  const around = sizesAround(standard, code, (size) => Number(size.code));
  if (standard.showsTrade) return unlistedSize(number, standard, around);
  const parts = around.flatMap((size) => {
    const made = size ? partsOf(size) : [];
    return made.find((part) => part.number.includes(`-${digit}${size?.code}`)) ?? made.slice(0, 1);
  });
  return { kind: 'missing', parts, message: `${standard.id} has no size ${String(code).padStart(3, '0')}.` };
}

function fullNumber(standard: Standard, dash: string, suffix: string): NameReading {
  const number = `${standard.id}-${dash}${suffix}`;
  const part = partsByNumber.get(number);
  if (part) return { kind: 'active', parts: [part] };
  const code = Number(dash.slice(1));
  const size = sizeCoded(standard, code);
  if (!size) return noSuchSize(standard, code, dash.charAt(0), number);
  const parts = [...partsOf(size)];
  if (standard.showsTrade)
    return { kind: 'not-covered', parts, message: `${number} is not in these tables, though its size is.` };
  const why = !/^[1-5]/.test(dash)
    ? 'the first digit, the finish, runs from 1 to 5'
    : partsByNumber.has(`${standard.id}-${dash}`)
      ? `this ring has no ${suffix} variant`
      : `the ${listedSize(standard, size)} size is made only in ${parts[0]?.finishName.toLowerCase()}`;
  return { kind: 'missing', parts, message: `${number} does not exist: ${why}.` };
}

function shortNumber(standard: Standard, code: number): NameReading {
  const number = `${standard.id}-${code}`;
  const size = sizeCoded(standard, code);
  if (!size) return noSuchSize(standard, code, '3', number);
  const substitution = standard.inactive.find((entry) => covers(entry, size));
  if (substitution) {
    const parts = substitution.replacedBy.flatMap((finish) => partIn(size, finish) ?? []);
    const message = `${number} is inactive. Use ${parts.map((part) => part.number).join(' or ')}.`;
    return { kind: 'inactive', parts, message };
  }
  const parts = [...partsOf(size)];
  return standard.showsTrade
    ? {
        kind: 'trade',
        parts,
        message: `${number} gives the ${listedSize(standard, size)} size, but no finish digit.`,
      }
    : {
        kind: 'missing',
        parts,
        message: `${number} does not exist: this size takes a four-digit number, finish first.`,
      };
}

/**
 * A sheet, perhaps its revision, and perhaps a dash number. After a space, a short number is taken only at the end:
 * elsewhere it may be a size or a quantity. MS32171 is another sheet.
 */
export const MILITARY_NUMBER = notAfter(
  '[A-Z0-9.]',
  `(MS[- ]?)?(${[...SHEETS.keys()].map((digits) => (digits.length < 5 ? String.raw`${digits}(?!\d{1,3}(?!\d))` : digits)).join('|')})` +
    String.raw`(?:(?:[- ]REV\.?)?[- ]?[A-Z](?=[- ]?\d|$)|[A-Z](?=[ ,]))?` +
    String.raw`(?:(?:-| (?=\d{4}|\d{1,3}$))?(\d[A-Z\d]{0,9})(-\d{1,3})?)?(?![A-Z\d])`,
);

/** The groups of `MILITARY_NUMBER`, read. Undefined where bare digits may be anything. */
export function readMilitary([prefix, digits = '', dash, suffix = '']: (string | undefined)[]):
  { standard: Standard; reading?: NameReading; weak: boolean } | undefined {
  const standard = SHEETS.get(digits);
  if (!standard) return undefined;
  const weak = !prefix && (digits.length < 5 || !dash);
  const found = (reading?: NameReading) => ({ standard, reading, weak });
  if (!dash) return found();
  if (/^\d{4}$/.test(dash)) return found(fullNumber(standard, dash, suffix));
  if (/^5\d{3}1$/.test(dash) && !suffix) return found(fullNumber(standard, dash.slice(0, 4), '-1'));
  if (/^\d{1,3}$/.test(dash) && !suffix) return found(shortNumber(standard, Number(dash)));
  return found(
    noParts('missing', `A dash number of ${standard.id} is a finish digit and a three-digit size.`),
  );
}
