import type { Seat } from '../catalogue/seat.ts';
import { cell, type Size } from '../catalogue/sizes.ts';
import { length, phrase, tidy, type Limits, type Phrase } from '../figures/figures.ts';
import { fitCheck, type Check, type Status } from './check.ts';
import type { Groove } from './groove.ts';

const LISTED_WITHIN = 0.001;
const NEAR_WITHIN = 0.02;

const distance = (size: Size, shaft: number) => tidy(Math.abs(shaft - size.shaft));

export const isListed = (size: Size, shaft: number) => distance(size, shaft) <= LISTED_WITHIN;

export const listedLimits = (size: Size): Limits => ({
  min: length(size.shaft - LISTED_WITHIN, 'min'),
  max: length(size.shaft + LISTED_WITHIN, 'max'),
});

/** The listed or near size for a shaft. A tie goes to the larger, whose ring is not over-expanded. */
export function sizeFor(sizes: readonly Size[], shaft: number): Size | undefined {
  let best: Size | undefined;
  for (const size of sizes) {
    const close = isListed(size, shaft) || distance(size, shaft) <= tidy(NEAR_WITHIN * size.shaft);
    if (!close || shaft <= cell(size, 'groove_dia').value) continue;
    if (!best || distance(size, shaft) <= distance(best, shaft)) best = size;
  }
  return best;
}

/** The listed sizes on either side of a shaft. */
export const neighbours = (sizes: readonly Size[], shaft: number): Size[] =>
  [sizes.findLast((size) => size.shaft < shaft), sizes.find((size) => size.shaft > shaft)].filter(
    (size) => size !== undefined,
  );

export function checkSize({ standard, size, S, d }: Seat, groove: Groove): Check {
  const listed = length(size.shaft);
  const outcome = (status: Status, note: Phrase) =>
    fitCheck('size', status, { clause: `${standard.id} Table I`, demand: S, requirement: [listed], note });
  if (groove.depth.min.value <= 0) {
    return outcome(
      'fail',
      phrase`No groove is left: the shaft may be as small as ${groove.shaft.min}, and the groove as large as ${groove.diameter.max}.`,
    );
  }
  return isListed(size, S.value)
    ? outcome('pass', phrase`The shaft is within ${length(LISTED_WITHIN)} of a listed size.`)
    : outcome(
        'unrated',
        phrase`A near size: the ring is for a ${listed} shaft, and yours leaves a groove ${d} deep. A ${listed} shaft would make it rated.`,
      );
}
