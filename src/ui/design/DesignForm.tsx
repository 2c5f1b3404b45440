import { lazy, Suspense } from 'react';
import { capitalised } from '../../helpers/words.ts';
import { SIDES, type Side } from '../../engine/catalogue/side.ts';
import { standards } from '../../engine/standards/index.ts';
import type { Assessment } from '../../engine/select/evaluate.ts';
import { keysOfOtherSide } from '../../inputs/design-conflicts.ts';
import { designFields } from '../../inputs/design-fields.ts';
import { designForm, isExample } from '../../inputs/design-form.ts';
import { valueOf } from '../../inputs/fields.ts';
import { clear } from '../../state/store.ts';
import { FinishField } from '../form/FinishField.tsx';
import { Fold } from '../form/Fold.tsx';
import { SelectField, TextField, TickField } from '../form/FormFields.tsx';
import { InputForm } from '../form/InputForm.tsx';
import { MaterialField, YieldField } from '../form/MaterialFields.tsx';
import { Segmented } from '../primitives/Segmented.tsx';
import type { PageView } from '../form/use-page.ts';
import { SeatInputs } from './SeatInputs.tsx';
import { chooseSide, sideEffects } from './edits.ts';
import { RareInputs } from './RareInputs.tsx';

// It brings the reader of names, which the first verdict does not need.
const PartField = lazy(() => import('../form/PartField.tsx'));

const SIDE_OPTIONS = { shaft: 'On a shaft', bore: 'In a bore' };
const PREFER_OPTIONS = [
  ['common', 'The commonest that holds'],
  ['margin', 'The greatest margin'],
] as const;

const familyOptions = (side: Side) => [
  ['', 'The best ranked'] as const,
  ...standards
    .filter((standard) => standard.side === side)
    .map(({ id, name, title }) => [id, `${capitalised(name)}, ${title}`] as const),
];

function originOf({ texts, origin }: PageView): string {
  if (origin === 'start' || (origin === 'link' && isExample(texts))) return 'Worked example';
  return origin === 'draft' ? 'Your last work' : 'Your design';
}

export function DesignForm({ page, assessment }: { page: PageView; assessment?: Assessment }) {
  const { texts, errors, units } = page;
  const part = valueOf(designFields.part, texts.part, units);
  const side = designForm.isInBore?.(texts) ? SIDES.bore : SIDES.shaft;

  // Only a link can bring an input of the other side; it needs a box, so that it can be cleared.
  const strays = keysOfOtherSide(side.id).filter((key) => errors[key]);
  return (
    <InputForm page={page} label="Design inputs" sideEffects={sideEffects}>
      <div className="row spread form-head">
        <h2>{originOf(page)}</h2>
        <button type="button" className="quiet" onClick={() => clear(page.form)}>
          Clear
        </button>
      </div>
      <Segmented
        label="Where the ring sits"
        options={SIDE_OPTIONS}
        value={side.id}
        onChange={(id) => chooseSide(SIDES[id])}
      />
      <SeatInputs side={side} design={assessment?.design} />
      {strays.map((key) => (
        <TextField key={key} name={key} />
      ))}
      <TextField name="thrust" />
      <MaterialField />
      <YieldField />
      <FinishField assumed={assessment?.chosen.ring?.seat.part.finish ?? part?.finish} />
      <div>
        {(side.id === 'shaft' || texts.sideFit) && <TickField name="sideFit" />}
        {(side.id === 'shaft' || texts.takeUp) && <TickField name="takeUp" />}
      </div>
      <RareInputs side={side} standard={assessment?.chosen.standard} bearing={Boolean(texts.bearing)} />
      <Fold title="A particular ring" names={['family', 'part', 'prefer']}>
        <SelectField name="family" options={familyOptions(side)} fallback={part?.standard.id} />
        <Suspense>
          <PartField
            hint="If you change the diameter, the size follows it."
            placeholder="A number, or a description"
          />
        </Suspense>
        <SelectField name="prefer" options={PREFER_OPTIONS} fallback="common" />
      </Fold>
    </InputForm>
  );
}
