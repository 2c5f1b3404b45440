import { step, type Step } from '../figures/terms.ts';
import type { Seat } from '../design/seat.ts';

const ringRating = step('Ir', 'ring impact rating', 'energy', 'capacity');
const grooveRating = step('Ig', 'groove impact rating', 'energy', 'capacity');

/** Pr T / 2, in inch-pounds: the work done in shearing through the ring. */
export const ringImpact = ({ T }: Seat, Pr: Step, divisor = 2): Step =>
  ringRating(`{${Pr.symbol}} × {T} / ${divisor}`, [Pr, T], (Pr.value * T.value) / divisor);

/** Pg d / 2, in inch-pounds. */
export const grooveImpact = ({ shallowest: { d } }: Seat, Pg: Step): Step =>
  grooveRating(`{${Pg.symbol}} × {${d.symbol}} / 2`, [Pg, d], (Pg.value * d.value) / 2);
