import { wordsFor } from '../../inputs/form.ts';
import { isBlank } from '../../inputs/work.ts';
import { Notice } from '../primitives/Notice.tsx';
import { Banner } from '../primitives/Status.tsx';
import { usePageView } from './use-page.ts';

export function LinkWarning() {
  const { warnings, actions } = usePageView();
  if (!warnings.length) return null;
  return (
    <div className="link-warning">
      <Notice tone="caution" alert>
        <h2>This link is damaged</h2>
        <ul>
          {[...new Set(warnings)].slice(0, 12).map((warning) => (
            <li key={warning}>{warning}</li>
          ))}
        </ul>
        <p>What could be read is in the form. Check it against the original.</p>
        <button className="primary" onClick={actions.confirmLink}>
          Confirm these inputs
        </button>
      </Notice>
    </div>
  );
}

/** Stands where the result would, while the inputs give none. `prompt` is for inputs that are only incomplete. */
export function NoResult({ prompt }: { prompt: string }) {
  const { form, errors, warnings, work, inBore } = usePageView();
  const faulty = Object.keys(errors).map((key) => wordsFor(form, key, inBore).label.toLowerCase());
  const todo = Object.keys(errors).some((key) => work.inputs[key]) ? 'Correct what is marked' : 'Now enter';
  return (
    <Banner tone="idle" word={isBlank(work) && !warnings.length ? 'Start' : 'No result'}>
      <p>
        {warnings.length
          ? 'Confirm the inputs from the link first.'
          : faulty.length
            ? `${todo}: ${faulty.join('; ')}.`
            : prompt}
      </p>
    </Banner>
  );
}
