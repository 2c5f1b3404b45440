import { sideOf } from '../engine/catalogue/side.ts';
import { evaluate, type Assessment } from '../engine/select/evaluate.ts';
import { readQuantity } from '../quantities/read.ts';
import type { Units } from '../quantities/units.ts';

const offersRing = ({ offers }: Assessment) => offers.some(({ ring }) => ring);

/** A bare diameter with the other system's unit, if only that reading has a ring. */
export function diameterInOtherUnits(assessment: Assessment, text: string, units: Units): string | undefined {
  const other = readQuantity(text, 'length', units === 'in' ? 'mm' : 'in');
  if (offersRing(assessment) || other.error !== undefined || !other.bare) return undefined;
  return offersRing(evaluate({ [sideOf(assessment.design).keys.diameter]: other.value }))
    ? `${text.trim()} ${other.unit.label}`
    : undefined;
}
