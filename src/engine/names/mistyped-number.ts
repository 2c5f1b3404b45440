import { inWords } from '../../helpers/words.ts';
import { partsByNumber } from '../standards/parts.ts';
import { standards } from '../standards/index.ts';
import { notAfter } from './pattern.ts';
import { conflict, type NameReading } from './reading.ts';
import { hasThickness, inchesOf } from './unlisted-size.ts';

/** A ring's number but for one slip in its standard. It is asked about, so that a list does not skip it. */

/** With a digit left out, doubled, or swapped with the next; `mayDiffer` also lets one be any other. */
function slipsOf(digits: string, mayDiffer: boolean): string[] {
  return [...digits].flatMap((digit, at) => {
    const [before, after] = [digits.slice(0, at), digits.slice(at + 1)];
    const others = mayDiffer ? [...'0123456789'].map((other) => before + other + after) : [];
    const swapped = before + after.slice(0, 1) + digit + after.slice(1);
    return [before + after, before + digit + digit + after, swapped, ...others];
  });
}

const MEANT = new Map<string, string[]>();
for (const { id, system } of standards) {
  const prefix = id.replace(/\d+$/, '');
  // A metric standard's neighbours are washers and pins, with the same plain sizes.
  for (const slip of new Set(slipsOf(id.slice(prefix.length), system === 'in')))
    MEANT.set(prefix + slip, [...(MEANT.get(prefix + slip) ?? []), id]);
}
for (const { id } of standards) MEANT.delete(id);

const METRIC_SLIPS = [...MEANT.keys()].flatMap((slip) => /^DIN(\d+)/.exec(slip)?.[1] ?? []).join('|');

export const MISTYPED_NUMBER = notAfter(
  '[A-Z0-9]',
  String.raw`(MS[- ]?\d{3,6}(?=-\d{4})|DIN[- ]?(?:${METRIC_SLIPS}))[- ](\d{1,4}(?:[.,]\d)?)(?: ?X ?(\d(?:[.,]\d{1,2})?))?(?![A-Z\d]| ?X)`,
);

/** The groups of `MISTYPED_NUMBER`, read. Undefined unless the rest of the number is a ring's. */
export function readMistyped([typed = '', size = '', thickness]: (string | undefined)[]):
  NameReading | undefined {
  const parts = (MEANT.get(typed.replace(/[- ]/, '')) ?? [])
    .flatMap((id) => partsByNumber.get(`${id}-${size.replace(',', '.')}`) ?? [])
    .filter(
      ({ sizes, standard }) =>
        !thickness || hasThickness(sizes[0], inchesOf(Number(thickness.replace(',', '.')), standard.system)),
    );
  if (!parts.length) return undefined;
  const names = parts.map(({ name }) => name);
  return conflict(
    `${typed} is not a retaining ring standard that Ringseat knows. If ${inWords(names, 'or')} is meant, correct the number; if not, add what the part is.`,
    parts.map((part) => ({ part, sense: 'the number is mistyped' })),
  );
}
