import { create } from 'zustand';
import type { Inference } from '../../engine/figures/figures.ts';
import { RuleDialog } from './Inferences.tsx';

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

export function DaggerDialog() {
  const { inferred } = useExplained();
  if (!inferred) return null;
  return <RuleDialog inferred={inferred} onClose={() => useExplained.setState({ inferred: undefined })} />;
}
