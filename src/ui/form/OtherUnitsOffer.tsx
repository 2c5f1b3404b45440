import type { Rereading } from '../../inputs/other-units.ts';
import { app } from '../../state/app.ts';
import { Notice } from '../primitives/Notice.tsx';
import { usePageView } from './use-page.ts';

export function OtherUnitsOffer({ rereading: { units, changes } }: { rereading: Rereading }) {
  const { actions } = usePageView();
  const reread = () => {
    actions.set(changes);
    app.pickUnits(units);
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
