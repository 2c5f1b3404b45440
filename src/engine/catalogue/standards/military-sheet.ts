import { ringTable } from '../sizes.ts';
import type { FinishId } from '../table-types.ts';
import type { Standard } from './standard.ts';

const DIGITS: Record<FinishId, string> = {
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
    extraThickness: { cadmium: THICKER, zinc: THICKER, cres: THICKER, 'becu-cadmium': THICKER },
  } satisfies Partial<Standard>;
}
