import { ALL_VERSIONS, NEWEST_VERSION, type Version } from '../engine/design/versions.ts';
import type { Units } from '../quantities/units.ts';
import { fieldOf, recorded, versionMark, type Form, type Texts } from '../inputs/fields.ts';

/** Everything in browser storage or in an export file is one of these records, and enters through `restore`. */

export interface StoredInputs {
  version: Version;
  units: Units;
  /** The text as typed, by link key. */
  inputs: Texts;
}

/** `edited` is false for a link that was only opened; another link may replace such a draft. */
export type Draft = StoredInputs & { edited: boolean };

export type Restored<T> =
  { record: T; problem?: undefined } | { record?: undefined; problem: 'corrupt' | 'newer' };

export const isNewer = (value: unknown) =>
  typeof value === 'object' &&
  value !== null &&
  'version' in value &&
  typeof value.version === 'number' &&
  value.version > NEWEST_VERSION;

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const isTexts = (value: unknown): value is Texts =>
  isObject(value) && Object.values(value).every((text) => typeof text === 'string');

/** `own` reads what a kind of record has beside its inputs. A draft is read at start-up, so no schema library is used here. */
export function restore<T>(
  form: Form,
  value: unknown,
  own: (record: Record<string, unknown>) => T | undefined,
): Restored<StoredInputs & T> {
  if (isNewer(value)) return { problem: 'newer' };
  const record = isObject(value) ? value : {};
  const { units, inputs } = record;
  const version = ALL_VERSIONS.find((known) => known === record.version);
  const more = own(record);
  if (!more || !version || (units !== 'in' && units !== 'mm') || !isTexts(inputs)) {
    return { problem: 'corrupt' };
  }
  // An input that this release does not know could be a load, so the design must not open without it.
  const known = Object.keys(inputs).every((key) => fieldOf(form, key));
  return known ? { record: { version, units, inputs, ...more } } : { problem: 'newer' };
}

export const restoreDraft = (form: Form, value: unknown): Restored<Draft> =>
  restore(form, value, ({ edited }) => (typeof edited === 'boolean' ? { edited } : undefined));

/** A record keeps its version, since inputs are answered as their version answered them. */
export const textsOf = ({ version, inputs }: StoredInputs): Texts => ({ ...inputs, ...versionMark(version) });

export function toRecord(form: Form, typed: Texts, units: Units): StoredInputs {
  const { version, texts } = recorded(form, typed, units);
  return { version, units, inputs: texts };
}
