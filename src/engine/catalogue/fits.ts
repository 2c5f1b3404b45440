import data from 'virtual:ring-data';
import { length, MM, roundNoise, type Limits } from '../figures/figures.ts';
import { SIDES } from './side.ts';

/** ISO 286 writes a bore's class in capitals. */
export const sideOfFit = (name: string) => (/^[A-Z]/.test(name) ? SIDES.bore : SIDES.shaft);

export const fitNames = () => Object.keys(data.fits);

/** An ISO 286 class's limits on a nominal diameter; none outside the table. */
export function fitLimits(name: string, nominal: number): Limits | undefined {
  const { fits } = data;
  const band = (Object.hasOwn(fits, name) ? fits[name] : undefined)?.find(
    ([upTo]) => nominal <= roundNoise(upTo * MM),
  );
  if (!band) return undefined;
  const [, upper, lower] = band;
  return {
    min: length(nominal + (lower * MM) / 1000, 'min'),
    max: length(nominal + (upper * MM) / 1000, 'max'),
  };
}
