import type { Lookups } from '../engine/design/declaration.ts';
import { readDeviations, splitToleranced } from '../quantities/read-toleranced.ts';
import { readQuantity } from '../quantities/read.ts';
import type { Field } from './fields.ts';
import type { Applied } from './form.ts';

export const deviationsField = (label: string): Field<Lookups['deviations']> => ({
  label,
  read(text, units) {
    const reading = readDeviations(text, units);
    return reading.error === undefined ? { value: { upper: reading.upper, lower: reading.lower } } : reading;
  },
  spell(text, units) {
    const reading = readDeviations(text, units);
    return reading.error === undefined ? reading.spelled : undefined;
  },
  withUnit(text, unit) {
    const reading = readDeviations(text, 'in');
    return reading.error === undefined && reading.bare ? `${text.trim()} ${unit}` : text;
  },
});

/** A size, with or without its tolerance, that gains `unit` if it has none. */
export function sizeWithUnit(text: string, unit: string): string {
  const reading = readQuantity(splitToleranced(text)?.size ?? text, 'length', 'in');
  return reading.error === undefined && reading.bare ? `${text.trim()} ${unit}` : text;
}

/** A diameter's field, for a box that also takes its tolerance. One that is still there was not separated, as it has a rival. */
export const besideDeviations = (field: Field<number>): Field<number> => ({
  ...field,
  read: (text, units) =>
    splitToleranced(text)
      ? { error: 'This has a tolerance, and so has “Tolerance as drawn”.' }
      : field.read(text, units),
  withUnit: sizeWithUnit,
});

/** Lets a tolerance be typed with the diameter in `box`. Of two limits, the one with most metal is the diameter. */
export function separateDeviations<K extends string>(
  { inputs, boxes }: Applied<K | 'deviations'>,
  box: K,
  inBore: boolean,
): Applied<K | 'deviations'> {
  const split = inputs.deviations ? undefined : splitToleranced(inputs[box], inBore ? 'min' : 'max');
  if (!split) return { inputs, boxes };
  return {
    inputs: { ...inputs, [box]: split.size, deviations: split.deviations },
    boxes: { ...boxes, deviations: box } as Applied<K | 'deviations'>['boxes'],
  };
}
