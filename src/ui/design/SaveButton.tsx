import { lazy, useState } from 'react';
import { designForm } from '../../inputs/design-form.ts';
import { ifSeveral } from '../../inputs/job.ts';
import { jobContents } from '../../persistence/job-link.ts';
import { usePage } from '../form/use-page.ts';
import { OnDemand } from '../primitives/OnDemand.tsx';
import { Icon } from '../primitives/Icon.tsx';

const SaveDialog = lazy(() => import('./SaveDialog.tsx'));

export function SaveButton() {
  const { work, warnings, job: held } = usePage(designForm);
  const job = ifSeveral(held);
  const contents = job ? jobContents(job) : work.inputs;
  const [saving, setSaving] = useState(false);
  const [savedContents, setSavedContents] = useState<typeof contents>();
  const saved = savedContents === contents;
  return (
    <>
      {/* Saving a damaged link would drop its warning. */}
      <button
        aria-label={job ? 'Save job' : 'Save design'}
        disabled={warnings.length > 0}
        onClick={() => setSaving(true)}
      >
        <Icon name={saved ? 'pass' : 'save'} />
        <span>Save</span>
      </button>
      <p className={saved ? 'saved-note' : 'visually-hidden'} aria-live="polite">
        {saved && 'Saved on this device'}
      </p>
      {saving && (
        <OnDemand what="Save">
          <SaveDialog
            work={work}
            job={job}
            onSaved={() => setSavedContents(contents)}
            onClose={() => setSaving(false)}
          />
        </OnDemand>
      )}
    </>
  );
}
