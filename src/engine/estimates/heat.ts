import { heatCurveOf, heatedYield, shareWhenHot } from '../design/materials.ts';
import { withInference } from '../ratings/sheet-rules.ts';
import type { Seat } from '../design/seat.ts';
import type { Check } from '../checks/check.ts';
import { checkEnvironment } from '../checks/environment.ts';
import { estimatedBy, figure, inferencesOf } from '../figures/figures.ts';
import type { Term } from '../figures/terms.ts';

/** A shaft or housing whose loss of strength with heat is only estimated, as aluminium's is. */
export function estimatedHeat(seat: Seat): { Y: Term; environment: Check } | undefined {
  const { material, temp, yield: typed } = seat.design;
  const curve = heatCurveOf(material?.class);
  const share = shareWhenHot(curve, temp);
  if (!curve.estimate || typed !== undefined || share === 1) return undefined;
  const basis = estimatedBy('Strength when hot', curve.rule ?? '');
  const environment = checkEnvironment(seat, curve);
  return {
    Y: withInference(basis, heatedYield(seat.Y, figure(share, 'number'))),
    environment: { ...environment, inferred: inferencesOf([environment, basis]) },
  };
}
