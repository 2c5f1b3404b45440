import { fitLimits } from '../catalogue/fits.ts';
import type { Size } from '../catalogue/sizes.ts';
import type { Standard } from '../standards/standard.ts';
import { listedLimits } from '../checks/size.ts';
import { figure, inferredBy, type Limits } from '../figures/figures.ts';

const USUAL_FITS = { shaft: { min: 'h11', max: 'n6' }, bore: { min: 'N7', max: 'H11' } };
const USUAL = inferredBy(
  'Limits of the shaft or bore',
  'no source gives any, so the usual fits are accepted: h11 to n6, or N7 to H11; enter your drawing’s fit to hold it closer',
);

/** What a measured shaft or bore may be, and still be the one that a size is for. */
export function seatLimits({ system, side }: Standard, size: Size): Limits {
  if (system === 'in') return listedLimits(size);
  const limit = (end: 'min' | 'max', nominal: number) =>
    figure(fitLimits(USUAL_FITS[side.id][end], nominal)?.[end].value ?? nominal, 'length', end, [USUAL]);
  return { min: limit('min', size.diameter), max: limit('max', size.largest ?? size.diameter) };
}
