import { withGrooveAdded } from '../../inputs/job.ts';
import { useDesign } from './use-design.ts';

/** The one sign of jobs in a single design. The form is replaced, so the focus goes back to the top of the screen. */
export function AddGroove() {
  const { actions } = useDesign();
  const add = () => {
    actions.changeJob(withGrooveAdded);
    scrollTo(0, 0);
    document.getElementById('main')?.focus();
  };
  return (
    <button type="button" className="quiet" onClick={add}>
      + Add a second groove
    </button>
  );
}
