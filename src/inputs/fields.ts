import type { Presentation, Range } from '../engine/design/declaration.ts';
import { figure, type Kind } from '../engine/figures/figures.ts';
import { partNumbered } from '../engine/names/part-number.ts';
import type { Part } from '../engine/standards/parts.ts';
import { printFigure } from '../quantities/print.ts';
import { LONGEST_QUANTITY, readQuantity } from '../quantities/read.ts';
import { dependsOnUnits, displayUnit, type Units } from '../quantities/units.ts';

type Outcome<T> = { value: T; error?: undefined } | { error: string };

/** One input: its name, and how its text is read. The form, the link and a batch column all use it. */
export interface Field<T = unknown> extends Presentation {
  /** Present for a quantity. */
  kind?: Kind;
  /** Takes trimmed text that is not empty. */
  read: (text: string, units: Units) => Outcome<T>;
  /** The text as a link spells it; undefined if it cannot be read. */
  spell: (text: string, units: Units) => string | undefined;
  /** For text that holds lengths and is no single number: that text, with `unit` after each bare one. */
  withUnit?: (text: string, unit: string) => string;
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

/** Any other name is first turned into a number, by `inputsNamed`, which loads on demand. */
export const partNumber = (label: string) =>
  plain<Part>(
    label,
    (text) => {
      const value = partNumbered(text);
      return value ? { value } : { error: `${quoted(text)} is not a current part number.` };
    },
    (part) => part.number,
  );

/** One input on its own; undefined if it is absent or cannot be read. */
export function valueOf<T>(field: Field<T>, text: string | undefined, units: Units): T | undefined {
  const outcome = text?.trim() ? field.read(text.trim(), units) : undefined;
  return outcome && outcome.error === undefined ? outcome.value : undefined;
}

/** What the numbers in a field's text measure. */
export const measuredBy = ({ kind, withUnit }: Field): Kind | undefined => kind ?? (withUnit && 'length');

/** The unit that a bare number is being read in, if the other system would read it differently. */
export function assumedUnit(field: Field | undefined, text: string, units: Units): string | undefined {
  if (field?.withUnit) return field.withUnit(text, units) === text ? undefined : units;
  if (!field?.kind || !dependsOnUnits(field.kind)) return undefined;
  const { kind } = field;
  // "30.000" is refused in newtons, and must not become 30 lbf when the display changes.
  const isBare = (['in', 'mm'] as const).some((system) => {
    const reading = readQuantity(text, kind, system);
    return reading.error === undefined && reading.bare;
  });
  return isBare ? displayUnit(kind, units).label : undefined;
}

/** The text with its assumed unit written in, so that it reads the same in either system. */
export function withExplicitUnit(field: Field | undefined, text: string, units: Units): string {
  const unit = assumedUnit(field, text, units);
  return unit ? (field?.withUnit?.(text, unit) ?? `${text.trim()} ${unit}`) : text;
}

/** What a quantity typed in another unit comes to in the display unit. */
export function converted({ kind }: Field, text: string, units: Units, display = units): string | undefined {
  const reading = kind && text ? readQuantity(text, kind, units) : undefined;
  if (!kind || !reading || reading.error !== undefined || reading.unit === displayUnit(kind, display))
    return undefined;
  return printFigure(figure(reading.value, kind), display);
}
