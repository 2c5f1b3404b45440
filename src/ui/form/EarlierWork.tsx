import { appliedInputs, type Form } from '../../inputs/form.ts';
import { ifSeveral, nameOf } from '../../inputs/job.ts';
import { isClearedFrom, type Earlier, type Held } from '../../state/page.ts';
import { usePageView } from './use-page.ts';

const MOST_QUOTED = 3;
const LONGEST_QUOTE = 28;
/** These say little to a reader. */
const UNQUOTED = ['side', 'list', 'columns', 'shown', 'anySize'];

/** Work in a few words: its title, or else its first inputs as they were typed. */
export function summaryOf(form: Form, { work, job }: Held): string {
  const grooves = ifSeveral(job)?.grooves;
  if (grooves) return `${grooves.length} grooves: ${grooves.slice(0, MOST_QUOTED).map(nameOf).join(', ')}`;
  const inputs = appliedInputs(form, work);
  return [...new Set([...(form.titleKeys ?? []), ...Object.keys(form.fields)])]
    .flatMap(
      (key) =>
        (UNQUOTED.includes(key)
          ? undefined
          : inputs[key]?.trim().replace(/\s+/g, ' ').slice(0, LONGEST_QUOTE)) || [],
    )
    .slice(0, MOST_QUOTED)
    .join(', ');
}

function EarlierRow({ earlier, label }: { earlier: Earlier; label: string }) {
  const { form, actions } = usePageView();
  const summary = summaryOf(form, earlier);
  return (
    <div className="earlier-row">
      <button type="button" className="quiet" onClick={() => actions.returnTo(earlier)}>
        <span>{label}</span> <span className="muted small">{summary}</span>
      </button>
      <button
        type="button"
        className="quiet"
        aria-label={`Discard ${summary}`}
        onClick={() => actions.discard(earlier)}
      >
        ×
      </button>
    </div>
  );
}

/** The way back to work that a link, Clear or another list replaced. `noun` is what the screen calls its work. */
export function EarlierWork({ noun }: { noun: string }) {
  const page = usePageView();
  const [latest, ...older] = page.earlier;
  if (!latest) return null;
  const isUndo =
    latest.replacedBy === 'list' || (latest.replacedBy === 'clear' && isClearedFrom(page.form, page, latest));
  return (
    <div className="earlier" role="group" aria-label="Earlier work">
      <EarlierRow
        earlier={latest}
        label={isUndo ? 'Undo' : `Back to your ${ifSeveral(latest.job) ? 'job' : noun}`}
      />
      {older.length > 0 && (
        <details>
          <summary>{older.length} more, from before that</summary>
          {older.map((entry, index) => (
            <EarlierRow key={index} earlier={entry} label="Open" />
          ))}
        </details>
      )}
    </div>
  );
}

/** A form's heading, with Clear and the way back from it. */
export function FormHead({ title, noun }: { title: string; noun: string }) {
  const { actions } = usePageView();
  return (
    <>
      <div className="row spread form-head">
        <h2>{title}</h2>
        <button type="button" className="quiet" onClick={actions.clear}>
          Clear
        </button>
      </div>
      <EarlierWork noun={noun} />
    </>
  );
}
