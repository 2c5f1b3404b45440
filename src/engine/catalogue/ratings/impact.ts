import type { Rating } from '../../checks/check.ts';
import { restingOnSharpness, sharpOnly, type Corner } from '../../checks/corner.ts';
import { noRule } from '../../checks/no-rule.ts';
import { step, type Step } from '../../figures/terms.ts';
import type { Seat } from '../seat.ts';

const ringRating = step('Ir', 'ring impact rating', 'energy', 'capacity');
const grooveRating = step('Ig', 'groove impact rating', 'energy', 'capacity');

/** Pr T / 2, in inch-pounds; sharp corners only. */
export function rateRingImpact({ standard, T }: Seat, Pr: Step, corner: Corner): Rating {
  if (!standard.impact) return noRule(standard, 'impact');
  const { clause } = standard.impact;
  if (corner.band !== 'sharp') return { clause, note: sharpOnly(corner) };
  const capacity = ringRating('{Pr} × {T} / 2', [Pr, T], (Pr.value * T.value) / 2);
  return { clause, capacity: restingOnSharpness(capacity, corner) };
}

/** Pg d / 2, in inch-pounds. */
export function rateGrooveImpact({ standard, shallowest: { d } }: Seat, Pg: Step): Rating {
  if (!standard.impact) return noRule(standard, 'impact');
  const capacity = grooveRating(`{Pg} × {${d.symbol}} / 2`, [Pg, d], (Pg.value * d.value) / 2);
  return { clause: standard.impact.clause, capacity };
}
