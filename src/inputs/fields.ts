import type { Part } from '../engine/standards/parts.ts';
import { NEWEST_VERSION, versionNamed, VERSIONS, type Version } from '../engine/design/versions.ts';
import { figure, type Kind } from '../engine/figures/figures.ts';
import { memoize } from '../helpers/memoize.ts';
import { partNumbered } from '../engine/names/part-number.ts';
import { printFigure } from '../quantities/print.ts';
import { LONGEST_QUANTITY, readQuantity } from '../quantities/read.ts';
import { dependsOnUnits, displayUnit, type Units } from '../quantities/units.ts';

type Outcome<T> = { value: T; error?: undefined } | { error: string };

/** One input: its name, and how its text is read. The form, the link and a batch column all use it. */
export interface Field<T = unknown> {
  label: string;
  /** What it is called for a ring in a bore, if that differs. */
  housingLabel?: string;
  /** Present for a quantity. */
  kind?: Kind;
  /** Takes trimmed text that is not empty. */
  read: (text: string, units: Units) => Outcome<T>;
  /** The text as a link spells it; undefined if it cannot be read. */
  spell: (text: string, units: Units) => string | undefined;
}

/** What the user typed, by key. An absent key was not entered. `v` marks inputs of an older version. */
export type Texts = Readonly<Record<string, string>>;
export type Errors = Record<string, string>;

export type Values<F> = { [K in keyof F]?: F[K] extends Field<infer T> ? T : never };

export interface Form<F extends Record<string, Field> = Record<string, Field>> {
  route: string;
  fields: F;
  read: (texts: Texts, units: Units) => { values?: Values<F>; errors: Errors };
  /** Gives each input its own key, where two can be typed in one box. */
  separate?: (texts: Texts) => Texts;
  /** The first version that has all of these keys and values. */
  leastVersion?: (texts: Texts) => Version;
  /** The inputs that keep an older version's defaults in force once it is upgraded. */
  defaultsOf?: (texts: Texts, version: Version) => Texts;
  isInBore?: (texts: Texts) => boolean;
  /** What a link or a stored record notes beside the inputs. */
  recordOf?: (texts: Texts, units: Units) => Texts;
}

/** The version that inputs are marked with, or a later one that some key or value implies. */
export function versionOf(form: Form, texts: Texts): Version {
  const marked = versionNamed(texts.v) ?? NEWEST_VERSION;
  const least = marked === NEWEST_VERSION ? undefined : form.leastVersion?.(form.separate?.(texts) ?? texts);
  return least && least > marked ? least : marked;
}

/** The mark that inputs of this version carry; the newest needs none. */
export const versionMark = (version: Version): Texts =>
  version === NEWEST_VERSION ? {} : { v: String(version) };

/** Inputs as they go into a link or a stored record: without their mark of version, and with the ring on show. */
export function recorded(form: Form, inputs: Texts, units: Units): { version: Version; texts: Texts } {
  const version = versionOf(form, inputs);
  const all = {
    ...(form.separate?.(inputs) ?? inputs),
    ...(VERSIONS[version].recordsRing && form.recordOf?.(inputs, units)),
  };
  const texts: Record<string, string> = {};
  for (const key of Object.keys(all)) if (all[key] && key !== 'v') texts[key] = all[key];
  return { version, texts };
}

interface Range {
  /** In engine units. */
  min: number;
  max: number;
  allowZero?: boolean;
}

export function quantity(label: string, kind: Kind, { min, max, allowZero }: Range): Field<number> {
  return {
    label,
    kind,
    read(text, units) {
      const reading = readQuantity(text, kind, units);
      if (reading.error !== undefined) return reading;
      const { value, amount } = reading;
      if (min > 0 && amount < 0) return { error: 'This cannot be negative.' };
      if (min > 0 && amount === 0) return allowZero ? { value } : { error: 'This must be more than zero.' };
      if (value >= min && value <= max) return { value };
      const [size, bound, limit] =
        value < min
          ? ['small', 'least', figure(min, kind, 'min')]
          : ['large', 'most', figure(max, kind, 'max')];
      return { error: `Too ${size}: enter at ${bound} ${printFigure(limit, units)}.` };
    },
    spell(text, units) {
      const reading = readQuantity(text, kind, units);
      return reading.error === undefined ? `${reading.amount}${reading.unit.id}` : undefined;
    },
  };
}

/** A field whose meaning does not depend on the display units. */
function plain<T>(label: string, read: (text: string) => Outcome<T>, spell: (value: T) => string): Field<T> {
  return {
    label,
    read,
    spell(text) {
      const outcome = read(text);
      return outcome.error === undefined ? spell(outcome.value) : undefined;
    },
  };
}

const quoted = (text: string) => `“${text.slice(0, LONGEST_QUANTITY)}”`;

/** `options` maps each id to its value; `aliases` gives other spellings of a value. */
export function choice<T>(
  label: string,
  options: Record<string, T>,
  aliases: (value: T) => string[] = () => [],
) {
  const entries = Object.entries(options);
  const bySpelling = new Map(
    entries.flatMap(([id, value]) =>
      [id, ...aliases(value)].map((name) => [name.toLowerCase(), value] as const),
    ),
  );
  const ids = new Map(entries.map(([id, value]) => [value, id] as const).reverse());
  return plain<T>(
    label,
    (text) => {
      const value = bySpelling.get(text.toLowerCase());
      return value === undefined
        ? { error: `${quoted(text)} is not one of: ${Object.keys(options).join(', ')}.` }
        : { value };
    },
    (value) => ids.get(value) ?? '',
  );
}

export const oneOf = <const T extends string>(label: string, ids: readonly T[]) =>
  choice<T>(label, Object.fromEntries(ids.map((id) => [id, id])));

export const flag = (label: string) =>
  choice(label, { 1: true, 0: false }, (on) => (on ? ['yes', 'y', 'true', 'x'] : ['no', 'n', 'false']));

export const freeText = (label: string, longest = 80) =>
  plain<string>(
    label,
    (value) =>
      value.length > longest ? { error: `Too long: use at most ${longest} characters.` } : { value },
    String,
  );

/** Any other name is first turned into a number, by `inputsNamed`, which is too large for the first script. */
export const partNumber = (label: string) =>
  plain<Part>(
    label,
    (text) => {
      const value = partNumbered(text);
      return value ? { value } : { error: `${quoted(text)} is not a current part number.` };
    },
    (part) => part.number,
  );

const placesOf = memoize(
  (fields: Record<string, Field>) => new Map(Object.keys(fields).map((key, place) => [key, place])),
);

/** The fields that have text, in the form's order. Few have, so this starts from the texts. */
export function entered(fields: Record<string, Field>, texts: Texts): [string, Field, string][] {
  const places = placesOf(fields);
  const found: [string, Field, string][] = [];
  for (const key of Object.keys(texts)) {
    const text = places.has(key) && texts[key]?.trim();
    if (text) found.push([key, fields[key] as Field, text]);
  }
  return found.sort((a, b) => (places.get(a[0]) ?? 0) - (places.get(b[0]) ?? 0));
}

/** `conflicts` reports inputs that can each be read but do not make sense together. */
export function defineForm<F extends Record<string, Field>>(
  route: string,
  fields: F,
  conflicts: (values: Values<F>) => Errors = () => ({}),
): Form<F> {
  return {
    route,
    fields,
    read(texts, units) {
      const values: Record<string, unknown> = {};
      const unreadable: Errors = {};
      for (const [key, field, text] of entered(fields, texts)) {
        const outcome = field.read(text, units);
        if (outcome.error === undefined) values[key] = outcome.value;
        else unreadable[key] = outcome.error;
      }
      const errors = Object.keys(unreadable).length ? unreadable : conflicts(values as Values<F>);
      return Object.keys(errors).length ? { errors } : { values: values as Values<F>, errors };
    },
  };
}

/** One input on its own; undefined if it is absent or cannot be read. */
export function valueOf<T>(field: Field<T>, text: string | undefined, units: Units): T | undefined {
  const outcome = text?.trim() ? field.read(text.trim(), units) : undefined;
  return outcome && outcome.error === undefined ? outcome.value : undefined;
}

export const fieldOf = (form: Form, key: string) =>
  Object.hasOwn(form.fields, key) ? form.fields[key] : undefined;

/** The unit that a bare number is being read in, if the other system would read it differently. */
export function assumedUnit(field: Field | undefined, text: string, units: Units): string | undefined {
  if (!field?.kind || !dependsOnUnits(field.kind)) return undefined;
  const reading = readQuantity(text, field.kind, units);
  return reading.error === undefined && reading.bare ? reading.unit.label : undefined;
}

/** Writes the unit after each bare number, so that a change of display units cannot change the design. */
export function withExplicitUnits(form: Form, texts: Texts, units: Units): Texts {
  return Object.fromEntries(
    Object.entries(texts).map(([key, text]) => {
      const unit = assumedUnit(fieldOf(form, key), text, units);
      return [key, unit ? `${text.trim()} ${unit}` : text];
    }),
  );
}

export function fieldLabel(form: Form, key: string, texts: Texts): string {
  const field = fieldOf(form, key);
  return (field?.housingLabel && form.isInBore?.(texts) ? field.housingLabel : field?.label) ?? key;
}

export const describeErrors = (form: Form, errors: Errors, texts: Texts = {}) =>
  Object.entries(errors).map(([key, message]) => `${fieldLabel(form, key, texts)}: ${message}`);

/** What a quantity typed in another unit comes to in the display unit. */
export function converted({ kind }: Field, text: string, units: Units): string | undefined {
  const reading = kind && text ? readQuantity(text, kind, units) : undefined;
  if (!kind || !reading || reading.error !== undefined || reading.unit === displayUnit(kind, units))
    return undefined;
  return printFigure(figure(reading.value, kind), units);
}
