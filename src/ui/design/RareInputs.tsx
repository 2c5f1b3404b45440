import { memo } from 'react';
import { capitalised } from '../../helpers/words.ts';
import { DEFAULTS, RELIABILITIES } from '../../engine/design/design.ts';
import type { Side } from '../../engine/catalogue/side.ts';
import type { Standard } from '../../engine/standards/standard.ts';
import { SHAFT_STRENGTH_KEYS, keysOfOtherSide } from '../../inputs/design-conflicts.ts';
import { Fold } from '../form/Fold.tsx';
import { SelectField, TextField, TickField } from '../form/FormFields.tsx';
import { EstimatesField, MachiningTolField } from '../form/VersionFields.tsx';
import { BESIDE_BEARING } from './SeatInputs.tsx';

const SERVICE_OPTIONS = [
  ['', 'General'],
  ['food', 'Food machinery'],
  ['fuel', 'Fuel or lubrication system'],
] as const;

const RELIABILITY_OPTIONS = RELIABILITIES.map((id) => [id, `${id} %`] as const);

function ShaftStrengthInputs() {
  return (
    <Fold title="Torque, bending" names={SHAFT_STRENGTH_KEYS}>
      <p className="field-hint">
        What the shaft carries at the groove. A steady torque is checked for yield alone; an amplitude or a
        moment, for fatigue too.
      </p>
      <TextField name="torque" />
      <TextField name="torqueAmplitude" hint="Half of the swing, if it starts, stops or reverses." />
      <TextField name="moment" hint="The shaft is taken to turn under it." />
      <TextField name="ultimate" placeholder="The material’s own" />
      <TextField name="radiusMin" placeholder="Sharp" hint="Only if your drawing demands one." />
      <TextField name="shaftFactor" placeholder={String(DEFAULTS.shaftFactor)} />
      <SelectField name="reliability" options={RELIABILITY_OPTIONS} fallback={DEFAULTS.reliability} />
    </Fold>
  );
}

interface Props {
  side: Side;
  standard?: Standard;
  bearing: boolean;
}

export const RareInputs = memo(function RareInputs({ side, standard, bearing }: Props) {
  const here = (...names: string[]) => names.filter((name) => !bearing || !BESIDE_BEARING.includes(name));
  const { keys, words } = side;
  const sheet = (factor?: number) => (factor ? `${factor} by default` : 'The family’s own');
  return (
    <>
      <Fold title="Retained part" names={here('radius', 'chamfer', 'washer', 'play', 'friction')}>
        <p className="field-hint">
          The corner is where the part meets the ring.{' '}
          {bearing ? 'A measured radius overrules the bearing’s.' : 'Leave it blank if it is sharp.'}
        </p>
        <div className="pair">
          <TextField name="radius" />
          {!bearing && <TextField name="chamfer" />}
        </div>
        {!bearing && (
          <TextField
            name="washer"
            placeholder="None"
            hint="Its thickness. It sits between part and ring, and is not counted in the stack."
          />
        )}
        <TextField name="play" hint={`Between part and ${side.id}. It adds to the corner.`} />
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
      {!keysOfOtherSide(side.id).includes('torque') && <ShaftStrengthInputs />}
      <Fold
        title="Stack, room"
        names={here('widthMin', 'widthMax', 'machiningTol', 'endPlay', 'edge', 'room')}
      >
        <p className="field-hint">
          The stack is everything between the shoulder and the ring, except a support washer. Its width
          locates the groove.
        </p>
        {!bearing && <TextField name="widthMin" />}
        {!bearing && <TextField name="widthMax" />}
        <MachiningTolField standard={standard} />
        <TextField name="endPlay" placeholder="No limit" />
        <TextField name="edge" hint={`From the outer groove wall to the ${words.end}.`} />
        <TextField name="room" hint={`The diameter ${words.room} that must stay clear.`} />
      </Fold>
      <Fold
        title={`${capitalised(words.body)} details`}
        names={['fit', keys.tolerance, keys.back, 'brittle']}
      >
        <TextField name="fit" hint="An ISO class, in place of a tolerance." />
        <TextField
          key={keys.tolerance}
          name={keys.tolerance}
          hint={`How far ${words.past} its size the ${side.id} may be.`}
        />
        <TextField key={keys.back} name={keys.back} placeholder="Solid" />
        <TickField name="brittle" />
      </Fold>
      <Fold
        title="Service, safety factors"
        names={['service', 'temp', 'ringFactor', 'grooveFactor', 'speedFactor', 'estimates']}
      >
        <SelectField name="service" options={SERVICE_OPTIONS} />
        <TextField name="temp" hint="Or the lowest, for a cold service." />

        <TextField name="ringFactor" placeholder={sheet(standard?.ratings.factors.ring)} />
        <TextField name="grooveFactor" placeholder={sheet(standard?.ratings.factors.groove)} />
        <TextField
          name="speedFactor"
          placeholder={String(DEFAULTS.speedFactor)}
          hint="Divides the speed limit, which holds no margin of its own."
        />
        <EstimatesField />
      </Fold>
      <Fold title="Title block" names={['project', 'item', 'author']}>
        <TextField name="project" />
        <TextField name="item" />
        <TextField name="author" />
      </Fold>
    </>
  );
});
