import { create } from 'zustand';
import { groupedByRule } from '../../engine/advice/inferences.ts';
import type { Inference } from '../../engine/figures/figures.ts';
import { Dialog } from './Dialog.tsx';

const useExplained = create<{ inferred?: readonly Inference[] }>(() => ({}));

/** Marks an inferred figure, and opens its rule. */
export function Dagger({ inferred }: { inferred: readonly Inference[] }) {
  if (!inferred.length) return null;
  return (
    <button
      type="button"
      className="dagger"
      aria-label="Inferred: show the rule"
      onClick={() => useExplained.setState({ inferred })}
    >
      †
    </button>
  );
}

export const DAGGER_MEANING =
  'A dagger (†) marks a figure that is inferred, not read from the standard, or a result that rests on one.';

export function InferenceList({ inferred }: { inferred: readonly Inference[] }) {
  return (
    <ul>
      {groupedByRule(inferred).map(({ subject, rule }) => (
        <li key={subject + rule}>
          {subject}: <span className="muted">{rule}.</span>
        </li>
      ))}
    </ul>
  );
}

export function DaggerDialog() {
  const { inferred } = useExplained();
  if (!inferred) return null;
  return (
    <Dialog title="† An inferred figure" onClose={() => useExplained.setState({ inferred: undefined })}>
      <p>{DAGGER_MEANING}</p>
      <InferenceList inferred={inferred} />
    </Dialog>
  );
}
