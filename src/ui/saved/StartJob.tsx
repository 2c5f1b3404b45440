import { designForm } from '../../inputs/design-form.ts';
import { jobOfDesigns } from '../../inputs/job-edits.ts';
import { MOST_GROOVES } from '../../inputs/job.ts';
import type { SavedDesign } from '../../persistence/saved-design.ts';
import { workOf } from '../../persistence/stored.ts';
import { app } from '../../state/app.ts';

function hintFor(count: number): string {
  if (count < 2) return 'Tick two or more designs to copy them into a job.';
  return count > MOST_GROOVES
    ? `${count} are ticked, and a job holds up to ${MOST_GROOVES}.`
    : `${count} are ticked. The job’s title block takes the entries on which they agree.`;
}

/** `ticked` is in the order of ticking, which becomes that of the tabs. */
export function StartJob({ ticked }: { ticked: SavedDesign[] }) {
  const start = () =>
    app.openJob(
      jobOfDesigns(ticked.map((saved) => ({ name: saved.name, design: workOf(designForm, saved) }))),
    );
  return (
    <div className="row no-print">
      <button disabled={ticked.length < 2 || ticked.length > MOST_GROOVES} onClick={start}>
        Start a job
      </button>
      <span className="muted small">{hintFor(ticked.length)}</span>
    </div>
  );
}
