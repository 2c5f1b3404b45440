import type { Seat } from '../design/seat.ts';

export const MARGINS_DIFFER =
  'Inch rings are rated for shear and metric rings for dishing, which is stricter, so their margins cannot be compared.';

/** What the ratings rest on, where that is not the standard's own text. It stands beside every result. */
export function basisOf({
  standard: { basis, ratings },
  design,
}: Pick<Seat, 'standard' | 'design'>): [string] | undefined {
  const isAssumed =
    ratings.assumesFactors && (design.ringFactor === undefined || design.grooveFactor === undefined);
  const factor = isAssumed
    ? ` They hold no margin, so a safety factor of ${ratings.factors.ring} is assumed.`
    : '';
  return basis ? [basis + factor] : undefined;
}
