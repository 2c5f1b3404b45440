import { fitLimits, fitNames, sideOfFit } from '../engine/catalogue/fits.ts';
import type { Side } from '../engine/catalogue/side.ts';
import type { Field } from './fields.ts';
import type { Applied } from './form.ts';
import { entriesOf, type Texts } from './work.ts';

const CLASS = '((?:js|[a-z]) ?(?:[4-9]|1[0-8]))';
const ALONE = new RegExp(`^${CLASS}$`, 'i');
const AFTER_DIAMETER = new RegExp(`^([^a-z]{1,20}?) ?(mm|in)? ?${CLASS}(?: (mm|in))?$`, 'i');

const spelled = (text: string) =>
  (/^[A-Z]/.test(text) ? text.toUpperCase() : text.toLowerCase()).replace(' ', '');

export const fitField: Field<string> = {
  label: 'Fit',
  read: (text) =>
    ALONE.test(text)
      ? { value: spelled(text) }
      : { error: `“${text.slice(0, 20)}” is not an ISO class, such as h9 or H7.` },
  spell: (text) => (ALONE.test(text) ? spelled(text) : undefined),
};

/** `20 h9` as a diameter and a class. ISO 286 is metric, so the number is too, unless it is written as inches are. */
export function splitFit(text = ''): { diameter: string; fit: string } | undefined {
  const [, number = '', before, fit, after] = AFTER_DIAMETER.exec(text.trim()) ?? [];
  if (!fit || !/\d/.test(number)) return undefined;
  const unit = before ?? after ?? (/["″”]/.test(number) ? '' : /\/|^\D*\./.test(number) ? 'in' : 'mm');
  return { diameter: `${number} ${unit}`.trim(), fit: spelled(fit) };
}

export function fitProblem(fit: string, side: Side, diameter?: number): string | undefined {
  const own = fitNames().filter((name) => sideOfFit(name) === side);
  if (sideOfFit(fit) !== side) {
    const letters = side.inward < 0 ? 'small letters, as in h9' : 'capitals, as in H7';
    return `${fit} is a ${sideOfFit(fit).id}’s class, and this is a ${side.id}. Its class is in ${letters}.`;
  }
  if (!own.includes(fit))
    return `${fit} is not in these tables, which have ${own.join(', ')}. Enter its tolerance instead.`;
  return diameter && !fitLimits(fit, diameter) ? 'These tables of fits end at 315 mm.' : undefined;
}

/** A diameter's field, for a box that also takes a class. One that is still there was not separated, as it has a rival. */
export const besideFit = (field: Field<number>): Field<number> => ({
  ...field,
  read: (text, units) =>
    splitFit(text)
      ? { error: 'This has another class than the fit that is given, or the drawing’s size is given twice.' }
      : field.read(text, units),
});

/**
 * Lets a class be typed after a diameter. `diameters` maps each box that takes one to the key that its number is for.
 * It overrules the `fit` input only if that is empty: two classes that differ stay as typed, and so are an error.
 * Nor does its number overrule one that was typed in that key's own box.
 */
export function separateFit<K extends string>(
  inputs: Texts<K | 'fit'>,
  diameters: Partial<Record<K, K>>,
): Applied<K | 'fit'> {
  for (const [box, key] of entriesOf(diameters) as [K, K][]) {
    const split = splitFit(inputs[box]);
    if (
      !split ||
      (key !== box && inputs[key]) ||
      (inputs.fit && fitField.spell(inputs.fit.trim(), 'in') !== split.fit)
    )
      continue;
    const boxes = { fit: box, [key]: box } as Applied<K | 'fit'>['boxes'];
    return { inputs: { ...inputs, [box]: '', [key]: split.diameter, fit: split.fit }, boxes };
  }
  return { inputs };
}
