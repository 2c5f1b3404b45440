import lookups from 'virtual:ring-lookups';
import { MM, tidy } from '../figures/figures.ts';

/** An ISO 286 class's deviations from a nominal diameter, in inches; none outside the table. */
export function deviationsOf(name: string, nominal: number): { upper: number; lower: number } | undefined {
  const bands = Object.hasOwn(lookups.fits, name) ? lookups.fits[name] : undefined;
  const band = bands?.find(([upTo]) => nominal <= tidy(upTo * MM));
  return band && { upper: tidy((band[1] * MM) / 1000), lower: tidy((band[2] * MM) / 1000) };
}
