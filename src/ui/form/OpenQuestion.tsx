import { Notice } from '../primitives/Notice.tsx';
import { usePageView } from './use-page.ts';

/** What a name or a parts list left in doubt. Nothing passes until the user has dealt with it. */
export function OpenQuestion() {
  const { work, actions } = usePageView();
  if (!work.inputs.doubt) return null;
  return (
    <Notice tone="caution">
      <p>
        <strong>Open question.</strong> {work.inputs.doubt}
      </p>
      <button className="no-print" onClick={() => actions.set({ doubt: '' })}>
        The inputs now allow for this
      </button>
    </Notice>
  );
}
