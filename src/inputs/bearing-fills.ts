import { SIDES, type Side } from '../engine/catalogue/side.ts';
import { standards } from '../engine/standards/index.ts';
import type { DesignValues } from '../engine/design/design.ts';
import { bearingAtRing, widthsOf } from '../engine/design/stack.ts';

/** Of a diameter, only its presence matters, so text that cannot yet be read will do. */
type Naming = Pick<DesignValues, 'part' | 'side'> & { family?: string; shaft?: unknown; housing?: unknown };

export const standardNamed = ({ part, family }: Naming) =>
  part?.standard ?? standards.find(({ id }) => id === family);

export function sideNamed(values: Naming): Side {
  const seated = values.shaft ? 'shaft' : values.housing ? 'bore' : undefined;
  return SIDES[values.side ?? seated ?? standardNamed(values)?.side.id ?? 'shaft'];
}

/** A stack's parts give its widths, and the bearing that lies against the ring. */
export const filledByStack = (values: DesignValues): DesignValues =>
  values.stack
    ? { ...values, bearing: values.bearing ?? bearingAtRing(values), ...widthsOf(values.stack) }
    : values;

/** A bearing gives the diameter and the stack, unless they were typed. Its corner is the engine's concern. */
export function filledByBearing(typed: DesignValues): DesignValues {
  const values = filledByStack(typed);
  if (!values.bearing) return values;
  const { diameter, widthMin, widthMax } = values.bearing;
  const { id, keys } = sideNamed(values);
  return { [keys.diameter]: diameter[id], widthMin, widthMax, ...values };
}
