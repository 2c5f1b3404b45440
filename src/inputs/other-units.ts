import { readQuantity, splitQuantity } from '../quantities/read.ts';
import type { Units } from '../quantities/units.ts';
import type { Fields, Form, KeyOf, Values } from './form.ts';
import { entriesOf, type Texts, type Work } from './work.ts';

export interface Rereading {
  /** The unit in which the readings make sense, and the readings in it. */
  units: Units;
  changes: Texts;
}

interface Readings<F extends Fields> {
  form: Form<F>;
  work: Work<KeyOf<F>>;
  values?: Values<F>;
}

/**
 * The lengths in the other unit, where only that reading makes sense. Bare numbers are tried first; then those with a
 * unit too, since a change of display units writes one after each.
 */
export function inOtherUnits<F extends Fields>(
  { form, work, values }: Readings<F>,
  makesSense: (values: Values<F>) => boolean,
): Rereading | undefined {
  if (values && makesSense(values)) return undefined;
  const { inputs, units } = work;
  const lengths = entriesOf(inputs).flatMap(([key, text]) => {
    const reading = form.fields[key]?.kind === 'length' && readQuantity(text, 'length', units);
    return reading && reading.error === undefined
      ? { key, number: splitQuantity(text)?.number, ...reading }
      : [];
  });
  const reread = (doubted: typeof lengths, meant: Units) => ({
    units: meant,
    changes: Object.fromEntries(doubted.map(({ key, number }) => [key, `${number} ${meant}`])),
  });
  const typedIn = (id: Units) => lengths.filter(({ unit }) => unit.id === id);
  return [
    reread(
      lengths.filter(({ bare }) => bare),
      units === 'in' ? 'mm' : 'in',
    ),
    reread(typedIn('mm'), 'in'),
    reread(typedIn('in'), 'mm'),
  ].find(({ changes }) => {
    const meant =
      Object.keys(changes).length > 0 && form.read({ ...work, inputs: { ...inputs, ...changes } }).values;
    return meant && makesSense(meant);
  });
}
