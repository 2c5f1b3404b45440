import { sideOf } from '../../engine/catalogue/side.ts';
import type { Assessment } from '../../engine/select/evaluate.ts';
import { diameterInOtherUnits } from '../../inputs/unit-slip.ts';
import { Notice } from '../primitives/Notice.tsx';
import { useDesign } from './use-design.ts';

export function UnitSlip({ assessment }: { assessment: Assessment }) {
  const { work, actions } = useDesign();
  const { inputs, units } = work;
  const key = sideOf(assessment.design).keys.diameter;
  const meant = diameterInOtherUnits(assessment, inputs[key] ?? '', units);
  if (!meant) return null;
  return (
    <Notice tone="info">
      <p>A number with no unit is read in {units === 'in' ? 'inches' : 'millimetres'}.</p>
      <button onClick={() => actions.set({ [key]: meant })}>I meant {meant}</button>
    </Notice>
  );
}
