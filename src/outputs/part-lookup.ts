import { readName } from '../engine/names/read-name.ts';
import { ringNamed, unreadCaution, type NameReading } from '../engine/names/reading.ts';
import type { PartLookup } from './result-types.ts';

/** The public kinds never grow, so the reader's finer ones fall under them. */
const KINDS: Record<NameReading['kind'], PartLookup['kind']> = {
  active: 'active',
  inactive: 'inactive',
  trade: 'trade',
  described: 'trade',
  question: 'family',
  family: 'family',
  undecoded: 'unreadable',
  missing: 'missing',
  'not-covered': 'not-covered',
  other: 'unreadable',
  unreadable: 'unreadable',
};

/** Some other maker's or standard's number. */
const A_CODE = /^\s*([A-Z]{1,4}[- ]?\d|\d{4}[- ]\d)/i;

export function lookUpPart(text: string): PartLookup {
  const reading = readName(text);
  const { kind, parts, message, families, finishWords } = reading;
  const isForeign = KINDS[kind] === 'unreadable' && A_CODE.test(text);
  return {
    kind: isForeign ? 'not-covered' : KINDS[kind],
    message: [message, ringNamed(reading) && unreadCaution(reading)].filter(Boolean).join(' ') || undefined,
    parts: parts.map(({ number, standard, finish, sizes }) => ({
      number,
      standard: standard.id,
      finish,
      shafts: sizes.map(({ diameter }) => diameter),
    })),
    ...(kind === 'question' && { question: true }),
    ...(families && { families: families.map(({ id }) => id) }),
    ...(finishWords && { finishWords }),
  };
}
