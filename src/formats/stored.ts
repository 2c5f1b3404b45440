import * as z from 'zod/mini';
import type { Units } from '../quantities/units.ts';
import { designForm } from './design-form.ts';
import { fieldOf, recorded, type Form, type Texts } from './fields.ts';

/** Everything in browser storage or in an export file is one of these records, and enters through `restore`. */

const NEWEST = 2;

const inputs = {
  version: z.literal([1, NEWEST]),
  units: z.enum(['in', 'mm']),
  /** The text as typed, by link key. */
  inputs: z.record(z.string(), z.string()),
};

export const LONGEST_NAME = 200;

const savedDesign = z.object({
  ...inputs,
  id: z.string().check(z.regex(/^[\w-]{1,64}$/)),
  name: z.string().check(z.minLength(1), z.maxLength(LONGEST_NAME)),
  savedAt: z.string().check(z.refine((text) => !Number.isNaN(Date.parse(text)))),
});

/** `edited` is false for a link that was only opened; another link may replace such a draft. */
const draft = z.object({ ...inputs, edited: z.boolean() });

export type SavedDesign = z.infer<typeof savedDesign>;
export type Draft = z.infer<typeof draft>;

export type Restored<T> =
  { record: T; problem?: undefined } | { record?: undefined; problem: 'corrupt' | 'newer' };

export const isNewer = (value: unknown) =>
  typeof value === 'object' &&
  value !== null &&
  'version' in value &&
  typeof value.version === 'number' &&
  value.version > NEWEST;

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function restore<T extends { inputs: Texts }>(
  schema: z.ZodMiniType<T>,
  form: Form,
  value: unknown,
): Restored<T> {
  if (isNewer(value)) return { problem: 'newer' };
  const result = schema.safeParse(value);
  if (!result.success) return { problem: 'corrupt' };
  // An input that this release does not know could be a load, so the design must not open without it.
  const known = Object.keys(result.data.inputs).every((key) => fieldOf(form, key));
  return known ? { record: result.data } : { problem: 'newer' };
}

export const restoreDesign = (value: unknown) => restore(savedDesign, designForm, value);
export const restoreDraft = (form: Form, value: unknown) => restore(draft, form, value);

type Inputs = Pick<Draft, 'version' | 'units' | 'inputs'>;

/** A record keeps its version, since version 1 inputs are answered as version 1 answered them. */
export const textsOf = ({ version, inputs }: Inputs): Texts =>
  version === 1 ? { ...inputs, v: '1' } : inputs;

export function toRecord(form: Form, typed: Texts, units: Units): Inputs {
  const { version, texts } = recorded(form, typed, units);
  return { version, units, inputs: texts };
}
