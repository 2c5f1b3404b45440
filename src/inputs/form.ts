import * as z from 'zod/mini';
import { NEWEST_VERSION, type Version } from '../engine/design/versions.ts';
import { memoizeByText } from '../helpers/memoize.ts';
import type { Units } from '../quantities/units.ts';
import type { Field } from './fields.ts';
import { entriesOf, type Texts, type Work } from './work.ts';

export type Fields = Record<string, Field>;
export type KeyOf<F> = keyof F & string;
export type Values<F> = { [K in keyof F]?: F[K] extends Field<infer T> ? T : never };
export type Errors<K extends string = string> = Partial<Record<K, string>>;

/** Inputs under their own keys, and for one that was typed in another's box, that box. */
export interface Applied<K extends string> {
  inputs: Texts<K>;
  boxes?: Partial<Record<K, K>>;
}

/** What a kind of work has beside its fields. These are methods, so that any form will do where a plain one is asked for. */
interface FormRules<F extends Fields, K extends string = KeyOf<F>> {
  /** Inputs that can each be read, but do not make sense together. */
  conflicts?(values: Values<F>, version: Version): Errors<K>;
  /** Gives each input its own key, where one box can take several. */
  separate?(work: Work<K>): Applied<K>;
  /** What each input's value belongs to, such as a side. It is set aside when that changes, and returns with it. */
  scopesOf?(work: Work<K>): Texts<K>;
  /** What the app notes beside an edit of these inputs. */
  noteEdit?(before: Work<K>, after: Work<K>, edited: K[]): Texts<K>;
  /** Empties those notes that the other inputs imply, once the edit is complete. */
  withoutImplied?(work: Work<K>): Texts<K>;
  /** The work without those of `borrowed`, the example's inputs, that a newly named ring contradicts. */
  yieldsTo?(work: Work<K>, reading: Texts<K> | undefined, borrowed: string[]): Work<K>;
  /** What changes once the user leaves a box. */
  onLeaving?(work: Work<K>): Texts<K>;
  /** These only label the work, so editing one neither upgrades it nor changes its answer. */
  titleKeys?: readonly K[];
  /** The first version that has all of these keys and values. */
  leastVersion?(inputs: Texts<K>): Version;
  /** The inputs that keep an older version's defaults in force once it is upgraded. */
  defaultsOf?(inputs: Texts<K>, version: Version): Texts<K>;
  isInBore?(work: Work<K>): boolean;
  /** The system that the display follows, where the inputs settle one. */
  systemOf?(work: Work<K>): Units | undefined;
  /** Whether its bare numbers keep their units when the display changes, as a parts list's do. */
  keepsUnits?(work: Work<K>): boolean;
  /** What a link or a stored record notes beside the inputs. */
  recordOf?(work: Work<K>): Texts<K>;
  /** The keys of that, which an edit outdates. */
  recordKeys?: readonly K[];
  /** What stands in a link for inputs that it cannot hold. */
  inLink?(inputs: Texts<K>): Texts<K>;
}

export interface Form<F extends Fields = Fields> extends FormRules<F> {
  route: string;
  fields: F;
  /** There are no values while any input is wrong. Each error is keyed by the box that it was typed in. */
  read(work: Work<KeyOf<F>>): { values?: Values<F>; errors: Errors<KeyOf<F>> };
}

export const appliedInputs = <F extends Fields>(form: Form<F>, work: Work<KeyOf<F>>): Texts<KeyOf<F>> =>
  form.separate?.(work).inputs ?? work.inputs;

export const fieldOf = ({ fields }: Form, key: string) =>
  Object.hasOwn(fields, key) ? fields[key] : undefined;

/** The version that work is marked with, or a later one that some key or value implies. */
export function impliedVersion<F extends Fields>(form: Form<F>, work: Work<KeyOf<F>>): Version {
  if (work.version === NEWEST_VERSION) return work.version;
  const least = form.leastVersion?.(appliedInputs(form, work)) ?? work.version;
  return least > work.version ? least : work.version;
}

const fieldSchema = (field: Field, units: Units) =>
  z.pipe(
    z.string(),
    z.transform((text, context) => {
      const outcome = field.read(text, units);
      if (outcome.error === undefined) return outcome.value;
      context.issues.push({ code: 'custom', message: outcome.error, input: text });
      return z.NEVER;
    }),
  );

export function defineForm<F extends Fields>(route: string, fields: F, rules: FormRules<F> = {}): Form<F> {
  type K = KeyOf<F>;
  // Few of the inputs are entered, and a list enters the same few on every row, so each set has a schema of its own.
  const schemaFor = (units: Units) =>
    memoizeByText((keys) => {
      const entered = Object.entries(fields).filter(([key]) => keys.split(' ').includes(key));
      return z.object(Object.fromEntries(entered.map(([key, field]) => [key, fieldSchema(field, units)])));
    });
  const schemas = { in: schemaFor('in'), mm: schemaFor('mm') };
  return {
    ...rules,
    route,
    fields,
    read(work) {
      const { inputs, boxes }: Applied<K> = rules.separate?.(work) ?? work;
      const entered = entriesOf(inputs)
        .map(([key, text]) => [key, text.trim()] as const)
        .filter(([, text]) => text);
      const parsed = schemas[work.units](entered.map(([key]) => key).join(' ')).safeParse(
        Object.fromEntries(entered),
      );
      const values = parsed.data as Values<F>;
      const faults = parsed.error
        ? parsed.error.issues.map(({ path, message }) => [path[0] as K, message] as const)
        : entriesOf(rules.conflicts?.(values, work.version));
      const errors = Object.fromEntries(
        faults.map(([key, message]) => [boxes?.[key] ?? key, message]),
      ) as Errors<K>;
      return faults.length ? { errors } : { values, errors };
    },
  };
}

/** The whole form as one schema over its boxes' texts, for a form's resolver. */
export const boxesSchema = (form: Form, work: Work) =>
  z.record(z.string(), z.optional(z.string())).check(
    z.check(({ value: inputs, issues }) => {
      for (const [key, message] of entriesOf(form.read({ ...work, inputs }).errors))
        issues.push({ code: 'custom', message, path: [key], input: inputs[key] });
    }),
  );

/** An input's words, for the side that the ring is on. */
export function wordsFor(form: Form, key: string, inBore = false): { label: string; hint?: string } {
  const field = fieldOf(form, key);
  const own = inBore ? field?.inHousing : undefined;
  return { label: own?.label ?? field?.label ?? key, hint: own?.hint ?? field?.hint };
}

export const describeErrors = (form: Form, errors: Errors, work: Work) =>
  entriesOf(errors).map(
    ([key, message]) => `${wordsFor(form, key, form.isInBore?.(work)).label}: ${message}`,
  );
