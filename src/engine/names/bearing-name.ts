import data from 'virtual:ring-data';
import { bearingOf, type Bearing } from '../catalogue/bearings.ts';

const SERIES =
  'They cover deep-groove ball bearings: 603 to 699, the 6000, 6200, 6300, 6800 and 6900 series up to a 100 mm bore, and R2 to R24.';

const WORDS =
  /\b(SKF|FAG|NSK|NTN|INA|KOYO|NACHI|TIMKEN|SNR|NMB|DEEP|GROOVE|BALL|BEARINGS?|(RILLEN)?(KUGEL)?LAGER)\b/g;
const SEAL = '2?(?:RS[HLR1]?|RZ|ZR?|RU|RD|NSE9?|HRS)|ZZ|DDU|DU|VV|LL?[UBH]|EE|UU';
/** Clearance, precision and cage. Any other suffix may change a size, as the 12 of 6204-12 does. */
const HARMLESS = 'C[1-5MN]|P[0-6]|ABEC-?[13579]|TN9?|TVH|OPEN|[CJM]';
const SUFFIX = new RegExp(`^(?:[ ./-]*(?:${SEAL}|${HARMLESS})){0,5}$`);
const IS_SEALED = new RegExp(SEAL);
const LONGEST = 60;

export const bearingSpelling = (text: string) =>
  text
    .toUpperCase()
    .replace(/[‐-―]/g, '-')
    .replace(WORDS, '')
    .replace(/\s+/g, ' ')
    .replace(/^[ ,]+|[ ,]+$/g, '')
    .replace(/^R[ -]/, 'R');

/** Text typed where a diameter belongs. No ring is made for a bare number this large, in either unit. */
export const looksLikeBearing = (text: string) =>
  /^(R\d|[A-Z]{1,3} ?\d{3}|6[023]\/[23]\d|61[89]\/\d|(6\d\d|[1-9]\d{3,4})(?![\d.,]| ?(M|I|TH|CM|"|[A-QS-Y]\d)))/.test(
    bearingSpelling(text.slice(0, LONGEST)),
  );

const BY_NAME = new Map(data.bearings.flatMap((row) => row.names.map((name) => [name, row])));

export function readBearing(text: string): { value: Bearing; error?: undefined } | { error: string } {
  const name = bearingSpelling(text.slice(0, LONGEST));
  // The longest number wins, so that 6200 is never 620 with a suffix.
  for (let end = text.length > LONGEST ? 0 : name.length; end > 0; end--) {
    const [row, suffix] = [BY_NAME.get(name.slice(0, end)), name.slice(end)];
    if (row && SUFFIX.test(suffix)) return { value: bearingOf(row, name, IS_SEALED.test(suffix)) };
  }
  return { error: `“${text.slice(0, LONGEST)}” is not a bearing in these tables. ${SERIES}` };
}
