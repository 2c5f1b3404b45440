import { lazy } from 'react';
import { SIDES, type Side } from '../../engine/catalogue/side.ts';
import { DESIGN_INPUTS, keysWhere } from '../../engine/design/inputs.ts';
import type { Assessment } from '../../engine/select/evaluate.ts';
import { standards } from '../../engine/standards/index.ts';
import { capitalised } from '../../helpers/words.ts';
import { onSide, withFamily, withFinish } from '../../inputs/design-actions.ts';
import { partNamed, type DesignWork } from '../../inputs/design-boxes.ts';
import { keysOfOtherSide } from '../../inputs/design-fields.ts';
import { ifSeveral, nameOf } from '../../inputs/job.ts';
import { DeclaredField } from '../form/DeclaredField.tsx';
import { FormHead } from '../form/EarlierWork.tsx';
import { FinishField } from '../form/FinishField.tsx';
import { Fold } from '../form/Fold.tsx';
import { SelectField, TextField, TickField } from '../form/FormFields.tsx';
import { InputForm } from '../form/InputForm.tsx';
import { MaterialField, YieldField } from '../form/MaterialFields.tsx';
import { SetAside } from '../form/SetAside.tsx';
import { OnDemand } from '../primitives/OnDemand.tsx';
import { Segmented } from '../primitives/Segmented.tsx';
import { AddGroove } from './AddGroove.tsx';
import { PressureOffer } from './PressureOffer.tsx';
import { RareInputs } from './RareInputs.tsx';
import { SeatInputs } from './SeatInputs.tsx';
import { useDesign } from './use-design.ts';

// It brings the reader of names, which the first verdict does not need.
const PartField = lazy(() => import('../form/PartField.tsx'));

const TITLES = {
  start: 'Worked example',
  draft: 'Your last work',
  link: 'From a link',
  edited: 'Your design',
};

const RING_KEYS = keysWhere(({ group }) => group === 'ring');

const familyOptions = (side: Side) => [
  ['', 'The best ranked'] as const,
  ...standards
    .filter((standard) => standard.side === side)
    .map(({ id, name, title }) => [id, `${capitalised(name)}, ${title}`] as const),
];

function partHint(work: DesignWork, assessment?: Assessment): string {
  const checked = partNamed(work) && assessment && !assessment.design.part && assessment.chosen.ring;
  return checked
    ? `The size follows the diameter, so ${checked.seat.part.name} is checked.`
    : 'If you change the diameter, the size follows it.';
}

export function DesignForm({ assessment }: { assessment?: Assessment }) {
  const { work, applied, errors, origin, inBore, job, actions } = useDesign();
  const groove = job && ifSeveral(job)?.grooves[job.shown];
  const { inputs } = work;
  const part = partNamed(work);
  const side = inBore ? SIDES.bore : SIDES.shaft;
  // Only a link can bring an input of the other side; it needs a box, so that it can be cleared.
  const strays = keysOfOtherSide(side.id).filter((key) => errors[key] && inputs[key]);
  return (
    <InputForm label="Design inputs">
      <FormHead title={groove ? nameOf(groove, job.shown) : TITLES[origin]} noun="design" />
      <Segmented
        label="Where the ring sits"
        options={DESIGN_INPUTS.side.options}
        value={side.id}
        onChange={(id) => actions.change((held) => onSide(held, SIDES[id]))}
      />
      <SeatInputs side={side} design={assessment?.design} />
      {strays.map((key) => (
        <TextField key={key} name={key} />
      ))}
      <SetAside />
      <TextField name="thrust" />
      <PressureOffer />
      <MaterialField />
      <YieldField />
      <FinishField
        assumed={assessment?.chosen.ring?.seat.part.finish ?? part?.finish}
        onChoose={(finish) => actions.change((held) => withFinish(held, finish))}
      />
      <div>
        {(!inBore || inputs.sideFit) && <TickField name="sideFit" />}
        {(!inBore || inputs.takeUp) && <TickField name="takeUp" />}
      </div>
      <RareInputs
        side={side}
        standard={assessment?.chosen.standard}
        bearing={Boolean(applied.bearing ?? assessment?.design.bearing)}
      />
      <Fold title="A particular ring" names={RING_KEYS}>
        <SelectField
          name="family"
          options={familyOptions(side)}
          fallback={part?.standard.id}
          onChoose={(family) => actions.change((held) => withFamily(held, family))}
        />
        <OnDemand what="The box for a part number">
          <PartField hint={partHint(work, assessment)} />
        </OnDemand>
        {RING_KEYS.map((key) => key !== 'family' && key !== 'part' && <DeclaredField key={key} name={key} />)}
      </Fold>
      {!groove && <AddGroove />}
    </InputForm>
  );
}
