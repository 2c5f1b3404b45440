import type { Form } from '../../inputs/fields.ts';
import type { Rereading } from '../../inputs/other-units.ts';
import { edit, setUnits } from '../../state/store.ts';
import { Notice } from '../primitives/Notice.tsx';

export function OtherUnitsOffer({
  form,
  rereading: { units, changes },
}: {
  form: Form;
  rereading: Rereading;
}) {
  const reread = () => {
    edit(form, changes);
    setUnits(units);
  };
  const [now, then] = units === 'mm' ? ['inches', 'millimetres'] : ['millimetres', 'inches'];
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
