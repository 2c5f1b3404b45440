import type { Design } from '../design/design.ts';
import { diameterOf, sideOf } from '../catalogue/side.ts';
import { standards } from '../standards/index.ts';
import type { System } from '../catalogue/table-types.ts';
import { isListed } from '../checks/size.ts';
import { MM, roundNoise } from '../figures/figures.ts';

export const SYSTEM_NAMES = { in: 'inch', mm: 'metric' } as const;

export const otherSystem = (system: System): System => (system === 'in' ? 'mm' : 'in');

const METRIC_WITHIN = 0.002;

/** A whole number of half-millimetres is a metric size. */
export function systemOfSize(diameter: number): System {
  const millimetres = diameter / MM;
  return roundNoise(Math.abs(millimetres - Math.round(2 * millimetres) / 2)) <= METRIC_WITHIN ? 'mm' : 'in';
}

const hasPlainRing = (design: Design, system: System) =>
  standards.some(
    (standard) =>
      standard.kind === 'plain' &&
      standard.system === system &&
      standard.side === sideOf(design) &&
      standard.sizes.some((size) => isListed(size, diameterOf(design))),
  );

/** The one that the user works in. 6.35 mm is a quarter inch, so the typed unit yields to the tables. */
export function systemOf(design: Design): System {
  const stated = design.system ?? design.bearing?.system;
  if (stated) return stated;
  const typed = design.diameterUnit ?? systemOfSize(diameterOf(design));
  return !hasPlainRing(design, typed) && hasPlainRing(design, otherSystem(typed))
    ? otherSystem(typed)
    : typed;
}
