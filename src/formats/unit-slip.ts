import { evaluate, type Assessment } from '../engine/select/evaluate.ts';
import { readQuantity } from '../quantities/read.ts';
import type { Units } from '../quantities/units.ts';

const offersRing = ({ offers }: Assessment) => offers.some(({ ring }) => ring);

/** A bare shaft size with the other system's unit, if only that reading has a ring. */
export function shaftInOtherUnits(assessment: Assessment, text: string, units: Units): string | undefined {
  const other = readQuantity(text, 'length', units === 'in' ? 'mm' : 'in');
  if (offersRing(assessment) || other.error !== undefined || !other.bare) return undefined;
  return offersRing(evaluate({ shaft: other.value })) ? `${text.trim()} ${other.unit.label}` : undefined;
}
