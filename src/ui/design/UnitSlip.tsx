import type { Assessment } from '../../engine/select/evaluate.ts';
import { designForm } from '../../formats/design-form.ts';
import { shaftInOtherUnits } from '../../formats/unit-slip.ts';
import { edit, pageOf, useUnits } from '../../state/store.ts';
import { Notice } from '../common/Notice.tsx';

export function UnitSlip({ assessment }: { assessment: Assessment }) {
  const units = useUnits();
  const shaft = shaftInOtherUnits(assessment, pageOf(designForm).texts.shaft ?? '', units);
  if (!shaft) return null;
  return (
    <Notice tone="info">
      <p>A number with no unit is read in {units === 'in' ? 'inches' : 'millimetres'}.</p>
      <button onClick={() => edit(designForm, { shaft })}>I meant {shaft}</button>
    </Notice>
  );
}
