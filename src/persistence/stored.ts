import * as z from 'zod/mini';
import { ALL_VERSIONS, NEWEST_VERSION } from '../engine/design/versions.ts';
import { fieldOf, impliedVersion, type Fields, type Form, type KeyOf } from '../inputs/form.ts';
import type { Work } from '../inputs/work.ts';
import { asideField, recordedInputs } from './link.ts';

/** Everything in browser storage or in an export file holds work, and enters through `restore`. */

export const unitsSchema = z.enum(['in', 'mm']);
export const versionSchema = z.literal(ALL_VERSIONS);
export const textsSchema = z.record(z.string(), z.optional(z.string()));

/** The inputs are the text as typed, by link key. */
export const workShape = {
  version: versionSchema,
  units: unitsSchema,
  inputs: textsSchema,
  aside: z.optional(textsSchema),
};

/** Work that is still being edited. */
export const typedWorkShape = {
  ...workShape,
  reading: z.optional(textsSchema),
  typedIn: z.optional(z.string()),
};

export type Restored<T> =
  { record: T; problem?: undefined } | { record?: undefined; problem: 'corrupt' | 'newer' };

const newerSchema = z.object({ version: z.number().check(z.gt(NEWEST_VERSION)) });

export const isNewer = (value: unknown) => newerSchema.safeParse(value).success;

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** An input that this release does not know could be a load, so work must not open without it. */
export const isWorkOf = (form: Form, { inputs, aside }: Work) =>
  Object.keys(inputs).every((key) => fieldOf(form, key)) &&
  Object.keys(aside ?? {}).every((name) => asideField(form, name));

export function restore<T extends Work>(form: Form, schema: z.ZodMiniType<T>, value: unknown): Restored<T> {
  if (isNewer(value)) return { problem: 'newer' };
  const { data: record } = schema.safeParse(value);
  if (!record) return { problem: 'corrupt' };
  return isWorkOf(form, record) ? { record } : { problem: 'newer' };
}

/** The work alone, of a record that holds more. It keeps its version, and so the answer that it had. */
export function workOf<F extends Fields>(
  form: Form<F>,
  { version, units, inputs, aside }: Work,
): Work<KeyOf<F>> {
  const work = { version, units, inputs, aside };
  return { ...work, version: impliedVersion(form, work) };
}

export function toRecord<F extends Fields>(form: Form<F>, work: Work<KeyOf<F>>): Work {
  const { version, units, aside } = work;
  return { version, units, inputs: recordedInputs(form, work), ...(aside && { aside }) };
}
