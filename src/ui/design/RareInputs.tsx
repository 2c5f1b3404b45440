import { memo } from 'react';
import { DEFAULTS } from '../../engine/catalogue/design.ts';
import type { Side } from '../../engine/catalogue/side.ts';
import { capitalised } from '../../engine/catalogue/sizes.ts';
import type { Standard } from '../../engine/catalogue/standards/standard.ts';
import { length } from '../../engine/figures/figures.ts';
import { printNumber } from '../../quantities/print.ts';
import { useUnits } from '../../state/store.ts';
import { Fold, SelectField, TextField, TickField } from '../common/FormFields.tsx';

const SERVICE_OPTIONS = [
  ['', 'General'],
  ['food', 'Food machinery'],
  ['fuel', 'Fuel or lubrication system'],
] as const;

export const RareInputs = memo(function RareInputs({ side, standard }: { side: Side; standard?: Standard }) {
  const units = useUnits();
  const { keys, words } = side;
  const sheet = (factor?: number) => (factor ? `${factor} by default` : 'The family’s own');
  return (
    <>
      <Fold title="Retained part" names={['radius', 'chamfer', 'play', 'friction']}>
        <p className="field-hint">
          The corner is where the part meets the ring, as on a bearing. Leave it blank if it is sharp.
        </p>
        <div className="pair">
          <TextField name="radius" />
          <TextField name="chamfer" />
        </div>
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
      <Fold title="Stack, room" names={['widthMin', 'widthMax', 'machiningTol', 'endPlay', 'edge', 'room']}>
        <p className="field-hint">
          The stack is everything between the shoulder and the ring. Its width locates the groove.
        </p>
        <TextField name="widthMin" />
        <TextField name="widthMax" />
        <TextField
          name="machiningTol"
          placeholder={printNumber(length(DEFAULTS.machiningTol), units)}
          hint="The total that you need on the groove’s location."
        />
        <TextField name="endPlay" placeholder="No limit" />
        <TextField name="edge" hint={`From the outer groove wall to the ${words.end}.`} />
        <TextField name="room" hint={`The diameter ${words.room} that must stay clear.`} />
      </Fold>
      <Fold title={`${capitalised(words.body)} details`} names={[keys.tolerance, keys.back, 'brittle']}>
        <TextField
          key={keys.tolerance}
          name={keys.tolerance}
          hint={`How far ${words.past} its size the ${side.id} may be.`}
        />
        <TextField key={keys.back} name={keys.back} placeholder="Solid" />
        <TickField name="brittle" />
      </Fold>
      <Fold title="Service" names={['service', 'temp']}>
        <SelectField name="service" options={SERVICE_OPTIONS} />
        <TextField name="temp" hint="Or the lowest, for a cold service." />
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
