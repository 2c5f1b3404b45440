import { assumedUnit, type Field, type Values } from '../../formats/fields.ts';
import { edit, setUnits } from '../../state/store.ts';
import { Notice } from './Notice.tsx';
import type { PageView } from './use-page.ts';

interface Props<F extends Record<string, Field>> {
  page: PageView<F>;
  makesSense: (values: Values<F>) => boolean;
}

/** Offers to read bare lengths in the other unit, where only that reading makes sense. */
export function OtherUnitsOffer<F extends Record<string, Field>>({
  page: { form, texts, units, values },
  makesSense,
}: Props<F>) {
  const other = units === 'in' ? 'mm' : 'in';
  const changes = Object.fromEntries(
    Object.entries(texts)
      .filter(
        ([key, text]) => form.fields[key]?.kind === 'length' && assumedUnit(form.fields[key], text, units),
      )
      .map(([key, text]) => [key, `${text.trim()} ${other}`]),
  );
  if (!Object.keys(changes).length || (values && makesSense(values))) return null;
  const meant = form.read({ ...texts, ...changes }, units).values;
  if (!meant || !makesSense(meant)) return null;
  const reread = () => {
    edit(form, changes);
    setUnits(other);
  };
  const [now, then] = units === 'in' ? ['inches', 'millimetres'] : ['millimetres', 'inches'];
  return (
    <Notice tone="caution">
      <p>
        Your readings are taken in {now}, but they make sense in {then}.
      </p>
      <button className="primary" onClick={reread}>
        Read them as {then}
      </button>
    </Notice>
  );
}
