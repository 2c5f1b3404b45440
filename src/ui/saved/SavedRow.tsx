import type { Form } from '../../inputs/form.ts';
import type { Work } from '../../inputs/work.ts';
import { summaryOf } from '../form/EarlierWork.tsx';
import { diameterOf, sideOf } from '../../engine/catalogue/side.ts';
import { figure, length, phrase } from '../../engine/figures/figures.ts';
import { evaluate } from '../../engine/select/evaluate.ts';
import { designForm, readDesign } from '../../inputs/design-form.ts';
import { writeLink } from '../../persistence/link.ts';
import type { SavedDesign } from '../../persistence/saved-design.ts';
import { workOf } from '../../persistence/stored.ts';
import { say } from '../../quantities/print.ts';
import type { Entry } from '../../state/saved-designs.ts';
import { standingOf, Status } from '../primitives/Status.tsx';
import { download } from '../primitives/download.ts';

interface Props {
  design: SavedDesign;
  onRename: () => void;
  onDuplicate: (design: SavedDesign) => void;
  onDelete: () => void;
}

export function SavedRow({ design: saved, onRename, onDuplicate, onDelete }: Props) {
  const { name, units, savedAt } = saved;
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
    <li className="saved-row">
      <a href={writeLink(designForm, work, units)}>
        <strong>{name}</strong>{' '}
        <span className="muted small">
          {summary} ·{' '}
          {new Date(savedAt).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' })}
        </span>
      </a>
      {design && <Status {...standingOf(ring)} />}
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

export function DraftRow({ form, works, onDelete }: { form: Form; works: Work[]; onDelete: () => void }) {
  return (
    <li className="saved-row">
      {works.map((work, index) => (
        <a key={index} href={writeLink(form, work, work.units)}>
          <strong>{index ? 'Earlier work' : 'Work in progress'}</strong>{' '}
          <span className="muted small">
            {summaryOf(form, work)} · Put here by an older version in another tab, and left out of exports
          </span>
        </a>
      ))}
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
