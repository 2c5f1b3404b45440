import { useState } from 'react';
import type { Bearing } from '../../engine/catalogue/bearings.ts';
import { limitsOfFit } from '../../engine/design/seat.ts';
import type { Design } from '../../engine/design/design.ts';
import type { Side } from '../../engine/catalogue/side.ts';
import { length } from '../../engine/figures/figures.ts';
import { looksLikeBearing } from '../../engine/names/bearing-name.ts';
import { designFields } from '../../inputs/design-fields.ts';
import { designForm } from '../../inputs/design-form.ts';
import { valueOf } from '../../inputs/fields.ts';
import { bearingSize, printNumber, printRange } from '../../quantities/print.ts';
import { edit } from '../../state/store.ts';
import { TextField } from '../form/FormFields.tsx';
import { useInputs } from '../form/InputForm.tsx';
import { sideEffects } from './edits.ts';

/** These stand beside a bearing, and otherwise in their folds. */
export const BESIDE_BEARING = ['chamfer', 'washer', 'widthMin', 'widthMax'];

function fillFrom(bearing?: Bearing, value?: number) {
  if (!bearing || value === undefined) return undefined;
  return {
    text: `${printNumber(length(value), bearing.system)} ${bearing.system}`,
    from: 'From the bearing',
  };
}

function BearingInputs({
  bearing,
  radius,
  onFocus,
}: {
  bearing?: Bearing;
  radius?: string;
  onFocus: () => void;
}) {
  return (
    <div className="bearing stack tight" onFocus={onFocus}>
      <TextField
        name="bearing"
        hint={`${bearing ? `${bearingSize(bearing)}. ` : ''}Empty this box for a plain part.`}
      />
      <div className="pair">
        <TextField name="widthMin" fill={fillFrom(bearing, bearing?.widthMin)} />
        <TextField name="widthMax" fill={fillFrom(bearing, bearing?.widthMax)} />
        <TextField name="chamfer" fill={radius ? undefined : fillFrom(bearing, bearing?.corner?.max.value)} />
        <TextField name="washer" placeholder="None" hint="Its thickness" />
      </div>
    </div>
  );
}

/** One box takes a diameter, a diameter with its fit, or a bearing's number. */
export function SeatInputs({ side, design }: { side: Side; design?: Design }) {
  const { page, change } = useInputs();
  const { texts, units } = page;
  // A bearing's number stays in the box while it is being typed there.
  const [typing, setTyping] = useState(false);
  // The bearing's own box must not vanish under the cursor when it is emptied.
  const [inBearing, setInBearing] = useState(false);
  const bearing = valueOf(designFields.bearing, texts.bearing, units);
  const limits = design && limitsOfFit(design);
  const key = side.keys.diameter;

  const changeSeat = (_: string, text: string) => {
    const isBearing = looksLikeBearing(text);
    setTyping(isBearing);
    if (isBearing) change('bearing', text);
    else if (typing) edit(designForm, { ...sideEffects(key, texts, text), bearing: '', [key]: text });
    else change(key, text);
  };
  const leave = (within: boolean) => {
    setTyping(false);
    if (!within) setInBearing(false);
  };
  return (
    <div
      className="stack tight"
      onBlur={({ currentTarget, relatedTarget }) => leave(currentTarget.contains(relatedTarget))}
    >
      <TextField
        key={key}
        name={key}
        aside={texts.bearing ? undefined : 'or a bearing'}
        placeholder={`1/2, ${side.inward < 0 ? '20 h9' : '47 H7'} or 6204`}
        fill={fillFrom(bearing, bearing?.diameter[side.id])}
        hint={limits && `${design.fit}: ${printRange(limits, units)} ${units}`}
        override={{ text: typing ? texts.bearing : undefined, change: changeSeat }}
      />
      {(texts.bearing || inBearing) && (
        <BearingInputs bearing={bearing} radius={texts.radius} onFocus={() => setInBearing(true)} />
      )}
    </div>
  );
}
