import { inferredBy } from '../figures/figures.ts';
import { ringTable } from '../catalogue/sizes.ts';
import type { FinishId } from '../catalogue/table-types.ts';
import type { Standard } from './standard.ts';

const DIGITS: Partial<Record<FinishId, string>> = {
  cadmium: '1',
  zinc: '2',
  phosphate: '3',
  cres: '4',
  becu: '5',
  'becu-cadmium': '5',
};

/** Table I, note 1: stainless and plated rings. Phosphate is not a plating. */
const THICKER = 0.002;

/** What every sheet of the military series has in common. */
export function militarySheet(id: string) {
  return {
    ...ringTable(id),
    tableClause: `${id} Table I`,
    environment: { clause: `${id} Table III, note 1`, otherwise: 'fail' },
    nameOf: (size, finish) => ({
      number: `${id}-${DIGITS[finish]}${size.code}${finish === 'becu-cadmium' ? '-1' : ''}`,
    }),
    extraThickness: {
      cadmium: THICKER,
      zinc: THICKER,
      cres: THICKER,
      austenitic: THICKER,
      'becu-cadmium': THICKER,
    },
  } satisfies Partial<Standard>;
}

/** For a sheet whose own tables were not seen. The makers' groove widths suit an unplated ring. */
export const fromMakersFigures = (id: string) =>
  ({
    tableClause: `${id}, from makers’ figures`,
    environment: { clause: `${id}, as in its sister sheets`, otherwise: 'fail' },
    showsTrade: true,
    leastSidePlay: 0.001,
  }) satisfies Partial<Standard>;

export const asInSisterSheets = (id: string, subject: string) => ({
  clause: `${id}, as in its sister sheets`,
  ...inferredBy(
    subject,
    'this standard’s rule was not seen; that of its sister sheets MS16627, MS16628 and MS16631 is used; error unknown',
  ),
});
