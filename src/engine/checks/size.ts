import type { Seat } from '../catalogue/seat.ts';
import { depthBetween } from '../catalogue/side.ts';
import { cell, type Size } from '../catalogue/sizes.ts';
import type { Standard } from '../catalogue/standards/standard.ts';
import { length, phrase, tidy, type Limits, type Phrase } from '../figures/figures.ts';
import { fitCheck, type Check, type Status } from './check.ts';
import type { Groove } from './groove.ts';

const LISTED_WITHIN = 0.001;
const NEAR_WITHIN = 0.02;

const distance = (size: Size, diameter: number) => tidy(Math.abs(diameter - size.diameter));

export const isListed = (size: Size, diameter: number) => distance(size, diameter) <= LISTED_WITHIN;

export const listedLimits = (size: Size): Limits => ({
  min: length(size.diameter - LISTED_WITHIN, 'min'),
  max: length(size.diameter + LISTED_WITHIN, 'max'),
});

/** The listed or near size for a diameter. A tie goes to the size whose ring is not over-strained. */
export function sizeFor(
  { sizes, side }: Pick<Standard, 'sizes' | 'side'>,
  diameter: number,
): Size | undefined {
  let best: Size | undefined;
  for (const size of sizes) {
    const close = isListed(size, diameter) || distance(size, diameter) <= tidy(NEAR_WITHIN * size.diameter);
    if (!close || depthBetween(side, diameter, cell(size, 'groove_dia').value) <= 0) continue;
    const gain = best ? distance(best, diameter) - distance(size, diameter) : 1;
    if (gain > 0 || (gain === 0 && side.inward < 0)) best = size;
  }
  return best;
}

/** The listed sizes on either side of a diameter. */
export const neighbours = (sizes: readonly Size[], diameter: number): Size[] =>
  [sizes.findLast((size) => size.diameter < diameter), sizes.find((size) => size.diameter > diameter)].filter(
    (size) => size !== undefined,
  );

export function checkSize({ standard, side, size, S, d }: Seat, groove: Groove): Check {
  const listed = length(size.diameter);
  const outcome = (status: Status, note: Phrase) =>
    fitCheck('size', status, { clause: standard.tableClause, demand: S, requirement: [listed], note });
  if (groove.depth.min.value <= 0) {
    return outcome(
      'fail',
      phrase`No groove is left: the ${side.id} may be ${groove.seat[side.deep]}, and the groove ${groove.diameter[side.shallow]}.`,
    );
  }
  return isListed(size, S.value)
    ? outcome('pass', phrase`The ${side.id} is within ${length(LISTED_WITHIN)} of a listed size.`)
    : outcome(
        'unrated',
        phrase`A near size: the ring is for a ${listed} ${side.id}, and yours leaves a groove ${d} deep. A ${listed} ${side.id} would make it rated.`,
      );
}
