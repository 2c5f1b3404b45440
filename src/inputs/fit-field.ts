import { fitLimits, fitNames, sideOfFit } from '../engine/catalogue/fits.ts';
import type { Side } from '../engine/catalogue/side.ts';
import type { Errors, Field, Form, Texts } from './fields.ts';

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

/**
 * Lets a class be typed after the diameter. `boxes` maps each box that takes one to the key that its number is for.
 * An error in such a class is shown where it was typed.
 */
export function takingFits<F extends Record<string, Field>>(
  form: Form<F>,
  boxes: Record<string, string>,
): Form<F> {
  const typedIn = (texts: Texts) => Object.keys(boxes).find((key) => splitFit(texts[key]));
  const separate = (texts: Texts, key = typedIn(texts) ?? ''): Texts => {
    const split = splitFit(texts[key]);
    // Two classes that differ stay as typed, and so are an error.
    if (!split || (texts.fit && fitField.spell(texts.fit.trim(), 'in') !== split.fit)) return texts;
    return { ...texts, [key]: '', [boxes[key] ?? key]: split.diameter, fit: split.fit };
  };
  return {
    ...form,
    separate,
    read(typed, units) {
      const box = typedIn(typed);
      if (!box) return form.read(typed, units);
      const texts = separate(typed, box);
      if (texts === typed) return { errors: { [box]: 'This has another class than the fit that is given.' } };
      const outcome = form.read(texts, units);
      if (outcome.values) return outcome;
      const errors: Errors = {};
      for (const [key, message] of Object.entries(outcome.errors))
        errors[key === 'fit' || key === boxes[box] ? box : key] = message;
      return { errors };
    },
  };
}
