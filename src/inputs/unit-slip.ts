import { sideOf } from '../engine/catalogue/side.ts';
import { evaluate, type Assessment } from '../engine/select/evaluate.ts';
import { readQuantity } from '../quantities/read.ts';
import type { Units } from '../quantities/units.ts';

const offersRing = ({ offers }: Assessment) => offers.some(({ ring }) => ring);
const listsRing = ({ offers }: Assessment) => offers.some(({ ring }) => ring && !ring.nearSize);

/** A bare diameter with the other system's unit, if that reading is much the likelier. */
export function diameterInOtherUnits(assessment: Assessment, text: string, units: Units): string | undefined {
  const other = readQuantity(text, 'length', units === 'in' ? 'mm' : 'in');
  if (listsRing(assessment) || other.error !== undefined || !other.bare) return undefined;
  const meant = evaluate({ [sideOf(assessment.design).keys.diameter]: other.value });
  // 10 in is near some large metric ring, but 10 mm is a size in its own right.
  const likelier = offersRing(assessment)
    ? listsRing(meant) && Number.isInteger(other.amount)
    : offersRing(meant);
  return likelier ? `${text.trim()} ${other.unit.label}` : undefined;
}
