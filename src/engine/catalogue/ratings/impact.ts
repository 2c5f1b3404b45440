import { step, type Step } from '../../figures/terms.ts';
import type { Seat } from '../seat.ts';
import { restingOnSharpness, sharpOnly, type Corner } from './part-corner.ts';
import type { Rating } from './ratings.ts';
import { by, type Clause } from './sheet-rules.ts';

const ringRating = step('Ir', 'ring impact rating', 'energy', 'capacity');
const grooveRating = step('Ig', 'groove impact rating', 'energy', 'capacity');

/** Pr T / 2, in inch-pounds; sharp corners only. */
export function rateRingImpact(rule: Clause, { T }: Seat, Pr: Step, corner: Corner): Rating {
  const { clause } = rule;
  if (corner.band !== 'sharp') return { clause, note: sharpOnly(corner) };
  const capacity = ringRating('{Pr} × {T} / 2', [Pr, T], (Pr.value * T.value) / 2);
  return { clause, capacity: by(rule, restingOnSharpness(capacity, corner)) };
}

/** Pg d / 2, in inch-pounds. */
export function rateGrooveImpact(rule: Clause, { shallowest: { d } }: Seat, Pg: Step): Rating {
  const capacity = grooveRating(`{Pg} × {${d.symbol}} / 2`, [Pg, d], (Pg.value * d.value) / 2);
  return { clause: rule.clause, capacity: by(rule, capacity) };
}
