import { groupedByRule } from '../../engine/advice/inferences.ts';
import type { Inference } from '../../engine/figures/figures.ts';
import { printRule } from '../../quantities/print-rule.ts';
import { useUnits } from '../../state/app.ts';
import { Dialog } from './Dialog.tsx';

export const DAGGER_MEANING =
  'A dagger (†) marks a figure that is inferred, not read from the standard, or a result that rests on one.';

export function InferenceList({ inferred }: { inferred: readonly Inference[] }) {
  const units = useUnits();
  return (
    <ul>
      {groupedByRule(inferred).map(({ subject, rule }) => (
        <li key={subject + rule}>
          {subject}: <span className="muted">{printRule(rule, units)}.</span>
        </li>
      ))}
    </ul>
  );
}

export function RuleDialog({ inferred, onClose }: { inferred: readonly Inference[]; onClose: () => void }) {
  return (
    <Dialog title="† An inferred figure" onClose={onClose}>
      <p>{DAGGER_MEANING}</p>
      <InferenceList inferred={inferred} />
    </Dialog>
  );
}
