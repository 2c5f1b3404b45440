import type { Bearing } from '../../engine/catalogue/bearings.ts';
import { limitsOfFit } from '../../engine/design/seat.ts';
import type { Design } from '../../engine/design/design.ts';
import type { DesignKey } from '../../engine/design/inputs.ts';
import type { Side } from '../../engine/catalogue/side.ts';
import { length } from '../../engine/figures/figures.ts';
import type { DesignTexts } from '../../inputs/design-boxes.ts';
import { designFields } from '../../inputs/design-fields.ts';
import { valueOf } from '../../inputs/fields.ts';
import { bearingSize, printNumber, printRange } from '../../quantities/print.ts';
import { useUnits } from '../../state/app.ts';
import { TextField } from '../form/FormFields.tsx';
import { useDesign } from './use-design.ts';

export const STACK_WIDTHS: DesignKey[] = ['widthMin', 'widthMax'];

/** These stand beside a bearing, and otherwise in their folds. */
export const besideBearing = ({ stack }: DesignTexts): DesignKey[] => [
  'chamfer',
  'washer',
  ...(stack ? [] : STACK_WIDTHS),
];

function fillFrom(bearing?: Bearing, value?: number) {
  if (!bearing || value === undefined) return undefined;
  return {
    text: `${printNumber(length(value), bearing.system)} ${bearing.system}`,
    from: 'From the bearing',
  };
}

function BearingInputs({ bearing }: { bearing?: Bearing }) {
  const { applied } = useDesign();
  return (
    <div className="bearing stack tight">
      <TextField
        name="bearing"
        hint={`${bearing ? `${bearingSize(bearing)}. ` : ''}Empty this box for a plain part.`}
      />
      <div className="pair">
        {!applied.stack && (
          <>
            <TextField name="widthMin" fill={fillFrom(bearing, bearing?.widthMin)} />
            <TextField name="widthMax" fill={fillFrom(bearing, bearing?.widthMax)} />
          </>
        )}
        <TextField
          name="chamfer"
          fill={applied.radius ? undefined : fillFrom(bearing, bearing?.corner?.max.value)}
        />
        <TextField name="washer" hint="Its thickness" />
      </div>
    </div>
  );
}

/** One box takes a diameter, a diameter with its fit, or a bearing's number. */
export function SeatInputs({ side, design }: { side: Side; design?: Design }) {
  const { applied, work } = useDesign();
  const units = useUnits();
  const bearing = valueOf(designFields.bearing, applied.bearing, work.units);
  const retained = bearing ?? design?.bearing;
  const limits = design && limitsOfFit(design);
  const key = side.keys.diameter;
  return (
    <div className="stack tight">
      <TextField
        key={key}
        name={key}
        aside={applied.bearing ? undefined : 'or a bearing'}
        placeholder={`1/2, ${side.inward < 0 ? '20 h9' : '47 H7'} or 6204`}
        fill={fillFrom(retained, retained?.diameter[side.id])}
        hint={limits && `${design.fit ?? 'Limits'}: ${printRange(limits, units)} ${units}`}
      />
      {/* The bearing's own box must not vanish under the cursor when it is emptied. */}
      {(applied.bearing || work.typedIn === 'bearing') && <BearingInputs bearing={bearing} />}
    </div>
  );
}
