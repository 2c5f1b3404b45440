import { useState } from 'react';
import { designForm } from '../../inputs/design-form.ts';
import type { Texts } from '../../inputs/work.ts';
import { usePage } from '../form/use-page.ts';
import { Icon } from '../primitives/Icon.tsx';
import { SaveDialog } from './SaveDialog.tsx';

export function SaveButton() {
  const { work, warnings } = usePage(designForm);
  const texts = work.inputs;
  const [saving, setSaving] = useState(false);
  const [savedTexts, setSavedTexts] = useState<Texts>();
  const saved = savedTexts === texts;
  return (
    <>
      {/* Saving a damaged link would drop its warning. */}
      <button aria-label="Save design" disabled={warnings.length > 0} onClick={() => setSaving(true)}>
        <Icon name={saved ? 'pass' : 'save'} />
        <span>Save</span>
      </button>
      <p className={saved ? 'saved-note' : 'visually-hidden'} aria-live="polite">
        {saved && 'Saved on this device'}
      </p>
      {saving && (
        <SaveDialog work={work} onSaved={() => setSavedTexts(texts)} onClose={() => setSaving(false)} />
      )}
    </>
  );
}
