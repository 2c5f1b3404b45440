import { DEFAULTS } from '../../engine/design/design.ts';
import { FINISHES } from '../../engine/catalogue/finishes.ts';
import type { FinishId } from '../../engine/catalogue/table-types.ts';
import { SelectField } from './FormFields.tsx';

const OPTIONS = Object.entries(FINISHES).map(([id, { name }]) => [id, name] as const);

/** `assumed` is shown while none is chosen. */
export function FinishField({
  assumed = DEFAULTS.finish,
  hint,
  onChoose,
}: {
  assumed?: FinishId;
  hint?: string;
  onChoose: (finish: string) => void;
}) {
  return <SelectField name="finish" options={OPTIONS} fallback={assumed} hint={hint} onChoose={onChoose} />;
}
