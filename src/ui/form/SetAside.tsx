import { uncapitalised } from '../../helpers/words.ts';
import { wordsFor } from '../../inputs/form.ts';
import { entriesOf, splitAside } from '../../inputs/work.ts';
import { usePageView } from './use-page.ts';

/** The other side's diameter is expected, and the app's own notes are not the user's. */
const UNLISTED = ['shaft', 'housing', 'anySize'];

/** Names the inputs that are kept but do not apply just now, so that none seems to have vanished. */
export function SetAside() {
  const { form, work } = usePageView();
  const names = entriesOf(work.aside).flatMap(([name]) => {
    const { key, scope } = splitAside(name);
    return UNLISTED.includes(key) ? [] : uncapitalised(wordsFor(form, key, scope.startsWith('bore')).label);
  });
  if (!names.length) return null;
  return (
    <p className="field-hint">
      Kept for the side, part or ring that they were entered for: {[...new Set(names)].join('; ')}.
    </p>
  );
}
