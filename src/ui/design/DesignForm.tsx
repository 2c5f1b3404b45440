import { memo } from 'react';
import { capitalised } from '../../engine/advice/sentences.ts';
import { DEFAULTS } from '../../engine/catalogue/design.ts';
import { FINISHES } from '../../engine/catalogue/parts.ts';
import { standards } from '../../engine/catalogue/standards/index.ts';
import type { Standard } from '../../engine/catalogue/standards/standard.ts';
import { length } from '../../engine/figures/figures.ts';
import { searchPart } from '../../engine/names/part-search.ts';
import type { Assessment } from '../../engine/select/evaluate.ts';
import { EXAMPLE } from '../../formats/design-form.ts';
import { printNumber } from '../../quantities/print.ts';
import { clear, useUnits } from '../../state/store.ts';
import { Fold, SelectField, TextField, TickField } from '../common/FormFields.tsx';
import { InputForm } from '../common/InputForm.tsx';
import { MaterialField, YieldField } from '../common/MaterialFields.tsx';
import type { PageView } from '../common/use-page.ts';
import { sideEffects } from './edits.ts';

const FINISH_OPTIONS = Object.entries(FINISHES).map(([id, { name }]) => [id, name] as const);
const FAMILY_OPTIONS = [
  ['', 'The best ranked'] as const,
  ...standards.map(({ id, name }) => [id, `${capitalised(name)}, ${id}`] as const),
];
const SERVICE_OPTIONS = [
  ['', 'General'],
  ['food', 'Food machinery'],
  ['fuel', 'Fuel or lubrication system'],
] as const;

const RareInputs = memo(function RareInputs({ standard }: { standard?: Standard }) {
  const units = useUnits();
  const sheet = (factor?: number) => (factor ? `${factor}, as the standard` : 'As the standard');
  return (
    <>
      <Fold title="Retained part" names={['radius', 'chamfer', 'play', 'friction']}>
        <p className="field-hint">
          The corner is where the part’s bore meets the ring, as on a bearing. Leave it blank if it is sharp.
        </p>
        <div className="pair">
          <TextField name="radius" />
          <TextField name="chamfer" />
        </div>
        <TextField name="play" hint="Between part and shaft. It adds to the corner." />
        <TextField
          name="friction"
          placeholder="Does not turn"
          hint="The highest coefficient that can occur against the ring."
        />
      </Fold>
      <Fold title="Speed, shock" names={['rpm', 'impact', 'weight', 'accel', 'amplitude', 'frequency']}>
        <div className="pair">
          <TextField name="rpm" />
          <TextField name="impact" />
        </div>
        <p className="field-hint">
          For vibration give the weight, and an acceleration or else an amplitude and a frequency.
        </p>
        <TextField name="weight" />
        <TextField name="accel" />
        <div className="pair">
          <TextField name="amplitude" hint="Zero to peak." />
          <TextField name="frequency" />
        </div>
      </Fold>
      <Fold title="Stack, room" names={['widthMin', 'widthMax', 'machiningTol', 'endPlay', 'edge', 'room']}>
        <p className="field-hint">
          The stack is everything between the shaft’s shoulder and the ring. Its width locates the groove.
        </p>
        <TextField name="widthMin" />
        <TextField name="widthMax" />
        <TextField
          name="machiningTol"
          placeholder={printNumber(length(DEFAULTS.machiningTol), units)}
          hint="The total that you need on the groove’s location."
        />
        <TextField name="endPlay" placeholder="No limit" />
        <TextField name="edge" hint="From the outer groove wall to the shaft end." />
        <TextField name="room" hint="As a diameter, such as a housing bore." />
      </Fold>
      <Fold title="Shaft details" names={['shaftTol', 'bore', 'brittle']}>
        <TextField name="shaftTol" hint="How far under the diameter the shaft may be." />
        <TextField name="bore" placeholder="Solid" />
        <TickField name="brittle" />
      </Fold>
      <Fold title="Service" names={['service', 'temp']}>
        <SelectField name="service" options={SERVICE_OPTIONS} />
        <TextField name="temp" />
      </Fold>
      <Fold title="Safety factors" names={['ringFactor', 'grooveFactor', 'speedFactor']}>
        <TextField name="ringFactor" placeholder={sheet(standard?.ratings.factors.ring)} />
        <TextField name="grooveFactor" placeholder={sheet(standard?.ratings.factors.groove)} />
        <TextField
          name="speedFactor"
          placeholder={String(DEFAULTS.speedFactor)}
          hint="Divides the speed limit, which holds no margin of its own."
        />
      </Fold>
      <Fold title="Title block" names={['project', 'item', 'author']}>
        <TextField name="project" />
        <TextField name="item" />
        <TextField name="author" />
      </Fold>
    </>
  );
});

function originOf({ texts, origin }: PageView): string {
  if (JSON.stringify(texts) === JSON.stringify(EXAMPLE) && origin !== 'edited') return 'Worked example';
  return origin === 'draft' ? 'Your last work' : 'Your design';
}

export function DesignForm({ page, assessment }: { page: PageView; assessment?: Assessment }) {
  const found = page.texts.part ? searchPart(page.texts.part) : undefined;
  const part = found?.kind === 'active' ? found.parts[0] : undefined;
  return (
    <InputForm page={page} label="Design inputs" sideEffects={sideEffects}>
      <div className="row spread form-head">
        <h2>{originOf(page)}</h2>
        <button type="button" className="quiet" onClick={() => clear(page.form)}>
          Clear
        </button>
      </div>
      <TextField name="shaft" placeholder="Such as 1/2 or 12 mm" />
      <TextField name="thrust" />
      <MaterialField />
      <YieldField />
      <SelectField name="finish" options={FINISH_OPTIONS} fallback={part?.finish ?? DEFAULTS.finish} />
      <div>
        <TickField name="sideFit" />
        <TickField name="takeUp" />
      </div>
      <RareInputs standard={assessment?.chosen.standard} />
      <Fold title="A particular ring" names={['family', 'part']}>
        <SelectField name="family" options={FAMILY_OPTIONS} fallback={part?.standard.id} />
        <TextField name="part" hint="If you change the shaft, the size follows it." />
      </Fold>
    </InputForm>
  );
}
