import { sideOf } from '../../engine/catalogue/side.ts';
import type { Assessment } from '../../engine/select/evaluate.ts';
import { designForm } from '../../inputs/design-form.ts';
import { diameterInOtherUnits } from '../../inputs/unit-slip.ts';
import { edit, pageOf, useUnits } from '../../state/store.ts';
import { Notice } from '../primitives/Notice.tsx';

export function UnitSlip({ assessment }: { assessment: Assessment }) {
  const units = useUnits();
  const key = sideOf(assessment.design).keys.diameter;
  const meant = diameterInOtherUnits(assessment, pageOf(designForm).texts[key] ?? '', units);
  if (!meant) return null;
  return (
    <Notice tone="info">
      <p>A number with no unit is read in {units === 'in' ? 'inches' : 'millimetres'}.</p>
      <button onClick={() => edit(designForm, { [key]: meant })}>I meant {meant}</button>
    </Notice>
  );
}
