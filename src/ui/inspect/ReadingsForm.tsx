import { spanOfL } from '../../engine/checks/groove-location.ts';
import { designFields } from '../../inputs/design-fields.ts';
import { valueOf } from '../../inputs/fields.ts';
import { partNamed } from '../../inputs/design-boxes.ts';
import { edited, separated } from '../../inputs/edit.ts';
import { DeclaredField } from '../form/DeclaredField.tsx';
import { FormHead } from '../form/EarlierWork.tsx';
import { SetAside } from '../form/SetAside.tsx';
import { usePageView } from '../form/use-page.ts';
import { partsByNumber } from '../../engine/standards/parts.ts';
import { SIDES } from '../../engine/catalogue/side.ts';
import { isLocked } from '../../engine/standards/standard.ts';
import { BROUGHT_KEYS, inspectForm, type InspectKey } from '../../inputs/inspect-form.ts';
import { FinishField } from '../form/FinishField.tsx';
import { Fold } from '../form/Fold.tsx';
import { SelectField, TextField } from '../form/FormFields.tsx';
import { InputForm } from '../form/InputForm.tsx';
import { MaterialField, YieldField } from '../form/MaterialFields.tsx';
import PartField from '../form/PartField.tsx';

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

/** A doubt has its own notice. */
const BROUGHT_BOXES = BROUGHT_KEYS.filter((key) => key !== 'doubt');

export function ReadingsForm() {
  const { work, applied, errors, inBore, actions } = usePageView<typeof inspectForm.fields>();
  const texts = work.inputs;
  const part = partNamed(work);
  const side = inBore ? SIDES.bore : SIDES.shaft;
  const hasRunout = !part || part.sizes[0].cells.fim !== undefined;
  /** A box stays while it is being typed in, even if that empties it. */
  const has = (key: InspectKey) => Boolean(texts[key] ?? errors[key]) || work.typedIn === key;
  const brought = BROUGHT_BOXES.filter(has);
  return (
    <InputForm label="Readings">
      <FormHead title="Your readings" noun="readings" />
      <PartField list="part-numbers" sizeKey="size" />
      <Suggestions typed={texts.part} />
      <SetAside />
      {(part?.finishOpen || applied.finish) && (
        <FinishField
          assumed={part?.finish}
          onChoose={(finish) =>
            actions.change((held) => edited(inspectForm, separated(inspectForm, held), { finish }))
          }
          hint={applied.finish ? undefined : 'Assumed, as the name gives none.'}
        />
      )}
      {(part?.standard.system === 'mm' || has('size') || texts.bearing) && (
        <TextField
          name="size"
          placeholder={`Such as ${side.inward < 0 ? '20 h9' : '47 H7'}`}
          hint={`The ${side.id}’s size and fit on your drawing; not a reading.`}
        />
      )}
      {has('fit') && <TextField name="fit" />}
      {(has('shaft') || side.keys.diameter === 'shaft') && <TextField name="shaft" />}
      {(has('housing') || side.keys.diameter === 'housing') && <TextField name="housing" />}
      <TextField name="groove" />
      <TextField name="width" />
      {(has('runout') || hasRunout) && (
        <TextField name="runout" hint={`Full indicator movement, groove to ${side.id}.`} />
      )}
      <TextField name="radius" />
      <TextField name="edge" />
      {has('drawnEdge') && <TextField name="drawnEdge" />}
      <TextField name="thickness" />
      {(!part || !isLocked(part.standard) || texts.loose) && (
        <SelectField
          name="loose"
          options={LOOSE_OPTIONS}
          hint="Fit the ring, and try to rock it on the groove bottom."
        />
      )}
      <Fold title="Groove location" names={['location', 'widthMin', 'widthMax', 'machiningTol']}>
        <TextField
          name="location"
          hint={`It runs ${spanOfL({ against: valueOf(designFields.against, applied.against, 'in') })}.`}
        />
        <TextField name="widthMin" />
        <TextField name="widthMax" />
        <DeclaredField name="machiningTol" standard={part?.standard} />
      </Fold>
      <Fold title="Retained part" names={['bearing', 'washer', 'cornerRadius', 'chamfer', 'play']}>
        <TextField name="bearing" hint="It gives the corner and the stack, unless you do." />
        <TextField name="washer" />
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
        <DeclaredField name="estimates" />
      </Fold>
      {brought.length > 0 && (
        <Fold title="From the design" names={brought}>
          {brought.map((key) => (
            <DeclaredField key={key} name={key} standard={part?.standard} />
          ))}
        </Fold>
      )}
      <Fold title="Printed record" names={['project', 'item', 'serial', 'inspector']}>
        <TextField name="project" />
        <TextField name="item" />
        <TextField name="serial" />
        <TextField name="inspector" />
      </Fold>
    </InputForm>
  );
}
