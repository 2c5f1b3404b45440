import { useEffect, useState, type ReactNode } from 'react';
import { create } from 'zustand';
import type { InputName } from '../../inputs/forms.ts';
import { usePageView } from './use-page.ts';

const useWanted = create<{ key?: InputName }>(() => ({}));

function focus(key: string): boolean {
  const box = document.getElementById(`field-${key}`);
  box?.scrollIntoView({ block: 'center' });
  box?.focus();
  return box !== null;
}

/** Puts the cursor in an input, first opening the fold that hides it. */
export function goToInput(key: InputName): void {
  if (!focus(key)) useWanted.setState({ key });
}

const EMPTY_FOLD = '0 false';

/** Rare inputs, folded away. It opens by itself when it holds a value or an error, so none acts unseen. */
export function Fold({
  title,
  names,
  children,
}: {
  title: string;
  names: readonly InputName[];
  children: ReactNode;
}) {
  const { work, errors } = usePageView();
  const wanted = useWanted(({ key }) => (key && names.includes(key) ? key : undefined));
  const entered = names.filter((name) => work.inputs[name]).length;
  const contents = `${entered} ${names.some((name) => errors[name])}`;
  const [fold, setFold] = useState({ open: false, contents: EMPTY_FOLD });
  if (contents !== fold.contents || (wanted && !fold.open)) {
    setFold({ open: fold.open || contents !== EMPTY_FOLD || Boolean(wanted), contents });
  }
  useEffect(() => {
    if (!wanted) return;
    focus(wanted);
    useWanted.setState({ key: undefined });
  }, [wanted]);
  return (
    <details
      className="fold"
      open={fold.open}
      onToggle={({ currentTarget: { open } }) => setFold({ open, contents })}
    >
      <summary>
        {title}
        {entered > 0 && <span className="muted small">{entered} set</span>}
      </summary>
      {fold.open && <div className="stack tight">{children}</div>}
    </details>
  );
}
