import { partsByNumber } from '../../engine/standards/parts.ts';
import { SIDES } from '../../engine/catalogue/side.ts';
import { isLocked } from '../../engine/standards/standard.ts';
import { valueOf, type Texts } from '../../inputs/fields.ts';
import { inspectForm } from '../../inputs/inspect-form.ts';
import { clear } from '../../state/store.ts';
import { FinishField } from '../form/FinishField.tsx';
import { Fold } from '../form/Fold.tsx';
import { SelectField, TextField } from '../form/FormFields.tsx';
import { InputForm } from '../form/InputForm.tsx';
import { EstimatesField, MachiningTolField } from '../form/VersionFields.tsx';
import { MaterialField, oneSourceOfYield, YieldField } from '../form/MaterialFields.tsx';
import PartField from '../form/PartField.tsx';
import type { PageView } from '../form/use-page.ts';

const sideEffects = (key: string): Texts =>
  key === 'part' ? { size: '', finish: '' } : oneSourceOfYield(key);

const LOOSE_OPTIONS = [
  ['', 'Not tried'],
  ['0', 'No: it grips'],
  ['1', 'Yes: it is loose'],
] as const;

const NAMES = [...partsByNumber.values()].map(({ name }) => name);
const MOST_SUGGESTED = 30;

/** A list of every part makes each keystroke slow on a tablet. */
function Suggestions({ typed = '' }: { typed?: string }) {
  const names = NAMES.filter((name) => name.includes(typed.toUpperCase())).slice(0, MOST_SUGGESTED);
  return (
    <datalist id="part-numbers">
      {names.map((name) => (
        <option key={name} value={name} />
      ))}
    </datalist>
  );
}

export function ReadingsForm({ page }: { page: PageView }) {
  const { texts, units } = page;
  const part = valueOf(inspectForm.fields.part, texts.part, units);
  const side = part?.standard.side ?? SIDES.shaft;
  const hasRunout = !part || part.sizes[0].cells.fim !== undefined;
  return (
    <InputForm page={page} label="Readings" sideEffects={sideEffects}>
      <div className="row spread form-head">
        <h2>Your readings</h2>
        <button type="button" className="quiet" onClick={() => clear(inspectForm)}>
          Clear
        </button>
      </div>
      <PartField list="part-numbers" placeholder="A number, or a description" sizeKey="size" />
      <Suggestions typed={texts.part} />
      {(part?.finishOpen || texts.finish) && (
        <FinishField
          assumed={part?.finish}
          hint={texts.finish ? undefined : 'Assumed, as the name gives none.'}
        />
      )}
      {(part?.standard.system === 'mm' || texts.size || texts.bearing) && (
        <TextField
          name="size"
          placeholder={`Such as ${side.inward < 0 ? '20 h9' : '47 H7'}`}
          hint={`The ${side.id}’s size and fit on your drawing; not a reading.`}
        />
      )}
      {texts.fit && <TextField name="fit" />}
      {(texts.shaft || side.keys.diameter === 'shaft') && <TextField name="shaft" />}
      {(texts.housing || side.keys.diameter === 'housing') && <TextField name="housing" />}
      <TextField name="groove" />
      <TextField name="width" />
      {(texts.runout || hasRunout) && (
        <TextField name="runout" hint={`Full indicator movement, groove to ${side.id}.`} />
      )}
      <TextField name="radius" />
      <TextField name="edge" hint={`From the outer groove wall to the ${side.words.end}.`} />
      <TextField name="thickness" />
      {(!part || !isLocked(part.standard) || texts.loose) && (
        <SelectField
          name="loose"
          options={LOOSE_OPTIONS}
          hint="Fit the ring, and try to rock it on the groove bottom."
        />
      )}
      <Fold title="Groove location" names={['location', 'widthMin', 'widthMax', 'machiningTol']}>
        <TextField name="location" hint="From the shoulder to the outer groove wall." />
        <TextField name="widthMin" />
        <TextField name="widthMax" />
        <MachiningTolField standard={part?.standard} />
      </Fold>
      <Fold title="Retained part" names={['bearing', 'washer', 'cornerRadius', 'chamfer', 'play']}>
        <TextField name="bearing" hint="It gives the corner and the stack, unless you do." />
        <TextField name="washer" placeholder="None" />
        <div className="pair">
          <TextField name="cornerRadius" />
          <TextField name="chamfer" />
        </div>
        <TextField name="play" />
      </Fold>
      <Fold title="Load" names={['thrust', 'material', 'yield', 'longTerm', 'estimates']}>
        <TextField name="thrust" />
        <MaterialField />
        <YieldField />
        <EstimatesField />
      </Fold>
      <Fold title="Printed record" names={['serial', 'inspector']}>
        <TextField name="serial" />
        <TextField name="inspector" />
      </Fold>
    </InputForm>
  );
}
