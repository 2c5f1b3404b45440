import type { Form } from '../../inputs/form.ts';
import { ifSeveral } from '../../inputs/job.ts';
import { summaryOf } from '../form/EarlierWork.tsx';
import { diameterOf, sideOf } from '../../engine/catalogue/side.ts';
import { figure, length, phrase } from '../../engine/figures/figures.ts';
import { evaluate } from '../../engine/select/evaluate.ts';
import { designForm, readDesign } from '../../inputs/design-form.ts';
import { writeLink } from '../../persistence/link.ts';
import { isSavedJob, type Saved, type SavedDesign } from '../../persistence/saved-design.ts';
import { workOf } from '../../persistence/stored.ts';
import { say } from '../../quantities/print.ts';
import type { Held } from '../../state/page.ts';
import type { Entry } from '../../state/saved-designs.ts';
import { standingOf, Status } from '../primitives/Status.tsx';
import { download } from '../primitives/download.ts';
import { JobLink, SavedJobSummary } from './SavedJobSummary.tsx';

interface Props {
  design: Saved;
  isTicked: boolean;
  /** Absent where no job can be started. */
  onTick?: (isTicked: boolean) => void;
  onRename: () => void;
  onDuplicate: (design: Saved) => void;
  onDelete: () => void;
}

function DesignSummary({ saved, date }: { saved: SavedDesign; date: string }) {
  const { name, units } = saved;
  const work = workOf(designForm, saved);
  const { design } = readDesign(work);
  const ring = design && evaluate(design).chosen.ring;
  const load = design?.thrust === undefined ? [] : phrase`, ${figure(design.thrust, 'force')}`;
  const summary = design
    ? say(
        phrase`${ring ? `${ring.seat.part.name}, ` : ''}${length(diameterOf(design))} ${sideOf(design).id}${load}`,
        units,
      )
    : 'Inputs incomplete';
  return (
    <>
      <a href={writeLink(designForm, work, units)}>
        <strong>{name}</strong>{' '}
        <span className="muted small">
          {summary} · {date}
        </span>
      </a>
      {design && <Status {...standingOf(ring)} />}
    </>
  );
}

export function SavedRow({ design: saved, isTicked, onTick, onRename, onDuplicate, onDelete }: Props) {
  const { name, savedAt } = saved;
  const date = new Date(savedAt).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
  return (
    <li className="saved-row">
      {onTick &&
        (isSavedJob(saved) ? (
          <span className="saved-tick no-print" />
        ) : (
          <label className="saved-tick no-print">
            <input
              type="checkbox"
              aria-label={`Tick ${name} for a job`}
              checked={isTicked}
              onChange={({ target }) => onTick(target.checked)}
            />
          </label>
        ))}
      {isSavedJob(saved) ? (
        <SavedJobSummary saved={saved} date={date} />
      ) : (
        <DesignSummary saved={saved} date={date} />
      )}
      <div className="row no-print">
        <button aria-label={`Rename ${name}`} onClick={onRename}>
          Rename
        </button>
        <button aria-label={`Duplicate ${name}`} onClick={() => onDuplicate(saved)}>
          Duplicate
        </button>
        <button aria-label={`Delete ${name}`} data-deletes onClick={onDelete}>
          Delete
        </button>
      </div>
    </li>
  );
}

export function DraftRow({ form, works, onDelete }: { form: Form; works: Held[]; onDelete: () => void }) {
  return (
    <li className="saved-row">
      {works.map((held, index) => {
        const job = ifSeveral(held.job);
        const label = (
          <>
            <strong>{index ? 'Earlier work' : 'Work in progress'}</strong>{' '}
            <span className="muted small">
              {summaryOf(form, held)} · Put here by an older version in another tab, and left out of exports
            </span>
          </>
        );
        return job ? (
          <JobLink key={index} job={job}>
            {label}
          </JobLink>
        ) : (
          <a key={index} href={writeLink(form, held.work, held.work.units)}>
            {label}
          </a>
        );
      })}
      <div className="row no-print">
        <button data-deletes onClick={onDelete}>
          Delete
        </button>
      </div>
    </li>
  );
}

export function UnreadableRow({
  entry: { problem, text },
  onDelete,
}: {
  entry: Entry;
  onDelete: () => void;
}) {
  return (
    <li className="saved-row">
      <p role="alert">
        {problem === 'newer'
          ? 'An entry is from a newer version of Ringseat. Update the app to open it.'
          : 'An entry is damaged and cannot be opened.'}{' '}
        It is kept as it is, and left out of exports.
      </p>
      <div className="row">
        <button onClick={() => download('ringseat-unreadable-entry.txt', text, 'text/plain')}>
          Download it
        </button>
        <button data-deletes onClick={onDelete}>
          Delete
        </button>
      </div>
    </li>
  );
}
