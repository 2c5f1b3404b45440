import type { Seat } from '../design/seat.ts';
import { depthBetween } from '../catalogue/side.ts';
import { cell, type Size } from '../catalogue/sizes.ts';
import type { Standard } from '../standards/standard.ts';
import { length, phrase, roundNoise, type Figure, type Limits, type Phrase } from '../figures/figures.ts';
import { fitCheck, type Check, type Status } from './check.ts';
import type { Groove } from './groove.ts';

const LISTED_WITHIN = 0.001;
const FITS_BEARING_WITHIN = 0.002;
const NEAR_WITHIN = 0.02;

/** From the size's own diameter, or from its range of them. */
const distance = ({ diameter: least, largest = least }: Size, diameter: number) =>
  roundNoise(Math.max(least - diameter, diameter - largest, 0));

/** A range already says how far a diameter may stray. */
const slack = (size: Size) => (size.largest ? 0 : LISTED_WITHIN);

export const isListed = (size: Size, diameter: number) => distance(size, diameter) <= slack(size);

export const listedLimits = (size: Size): Limits => ({
  min: length(size.diameter - slack(size), 'min'),
  max: length((size.largest ?? size.diameter) + slack(size), 'max'),
});

/** The diameter or the range that a size is for, in a sentence. */
export const listedFor = ({ diameter, largest }: Size): Phrase =>
  largest ? phrase`${length(diameter)} to ${length(largest)}` : [length(diameter)];

/**
 * The sizes that are listed for a diameter, or else the near ones: the nearest alone, or all to find the best. The most
 * central is first, and a tie goes to the ring that is strained less.
 */
export function sizesFor(
  { sizes, side }: Pick<Standard, 'sizes' | 'side'>,
  diameter: number,
  near: 'nearest' | 'best' = 'nearest',
): Size[] {
  const close: Size[] = [];
  for (const size of sizes) {
    // Sizes rise, and the loop runs for every family on every keystroke.
    if (size.diameter > 1.03 * diameter + LISTED_WITHIN) break;
    if ((size.largest ?? size.diameter) < 0.97 * diameter - LISTED_WITHIN) continue;
    const isClose =
      distance(size, diameter) <= Math.max(slack(size), roundNoise(NEAR_WITHIN * size.diameter));
    if (isClose && depthBetween(side, diameter, cell(size, 'groove_dia').value) > 0) close.push(size);
  }
  if (close.length < 2) return close;
  const offCentre = ({ diameter: least, largest = least }: Size) =>
    roundNoise(Math.abs(diameter - (least + largest) / 2));
  close.sort(
    (a, b) =>
      distance(a, diameter) - distance(b, diameter) ||
      offCentre(a) - offCentre(b) ||
      side.inward * (a.listed - b.listed),
  );
  if (near === 'best' && !close.some((size) => isListed(size, diameter))) return close;
  return close.filter((size, index) => !index || (size.largest && isListed(size, diameter)));
}

/** The listed sizes on either side of a diameter. */
export const neighbours = (sizes: readonly Size[], diameter: number): Size[] =>
  [sizes.findLast((size) => size.diameter < diameter), sizes.find((size) => size.diameter > diameter)].filter(
    (size) => size !== undefined,
  );

/** `nearSizeBasis`: the estimate by which a size that is not listed is rated. */
export function checkSize(seat: Seat, groove: Groove, nearSizeBasis?: Pick<Figure, 'inferred'>): Check {
  const {
    design: { bearing },
    standard,
    side,
    size,
    S,
    d,
  } = seat;
  const listed = listedFor(size);
  const outcome = (status: Status, note: Phrase, basis?: Pick<Figure, 'inferred'>[]) =>
    fitCheck('size', status, { clause: standard.tableClause, demand: S, requirement: listed, note, basis });
  if (groove.depth.min.value <= 0) {
    return outcome(
      'fail',
      phrase`No groove is left: the ${side.id} may be ${groove.seat[side.deep]}, and the groove ${groove.diameter[side.shallow]}.`,
    );
  }
  if (bearing && roundNoise(Math.abs(bearing.diameter[side.id] - S.value)) > FITS_BEARING_WITHIN) {
    return outcome(
      'unrated',
      phrase`The ${bearing.name} is for a ${length(bearing.diameter[side.id])} ${side.id}, and this one is ${S}. Emptying the diameter or the bearing would make it rated.`,
    );
  }
  if (isListed(size, S.value)) {
    const within = size.largest
      ? ['in this size’s range']
      : phrase`within ${length(LISTED_WITHIN)} of a listed size`;
    return outcome('pass', phrase`The ${side.id} is ${within}.`);
  }
  const near = phrase`A near size: the ring is for a ${listed} ${side.id}, and yours leaves a groove ${d} deep.`;
  return nearSizeBasis
    ? outcome('pass', near, [nearSizeBasis])
    : outcome('unrated', phrase`${near} A ${listed} ${side.id} would make it rated.`);
}
