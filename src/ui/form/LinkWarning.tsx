import { fieldLabel } from '../../inputs/fields.ts';
import { confirmLink } from '../../state/store.ts';
import { Notice } from '../primitives/Notice.tsx';
import { Banner } from '../primitives/Status.tsx';
import type { PageView } from './use-page.ts';

export function LinkWarning({ page: { form, warnings } }: { page: PageView }) {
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
        <button className="primary" onClick={() => confirmLink(form)}>
          Confirm these inputs
        </button>
      </Notice>
    </div>
  );
}

/** Stands where the result would, while the inputs give none. `prompt` is for inputs that are only incomplete. */
export function NoResult({
  page: { form, errors, warnings, texts },
  prompt,
}: {
  page: PageView;
  prompt: string;
}) {
  const faulty = Object.keys(errors).map((key) => fieldLabel(form, key, texts).toLowerCase());
  return (
    <Banner tone="idle" word={Object.keys(texts).length || warnings.length ? 'No result' : 'Start'}>
      <p>
        {warnings.length
          ? 'Confirm the inputs from the link first.'
          : faulty.length
            ? `${Object.keys(errors).some((key) => texts[key]) ? 'Correct what is marked' : 'Now enter'}: ${faulty.join('; ')}.`
            : prompt}
      </p>
    </Banner>
  );
}
