import type { Part } from '../standards/parts.ts';
import { listedSize, cell, type Size } from '../catalogue/sizes.ts';
import type { Standard } from '../standards/standard.ts';
import { MM } from '../figures/figures.ts';
import { ringOfSize } from './part-number.ts';
import { aRingOf, noParts, ringTitle, type NameReading } from './reading.ts';

/** Makers sell sizes and thicknesses that the tables lack, so these are never said not to exist. */

export const sizesAround = ({ sizes }: Standard, value: number, of: (size: Size) => number) => [
  sizes.findLast((size) => of(size) < value),
  sizes.find((size) => of(size) > value),
];

export function unlistedSize(
  subject: string,
  standard: Standard,
  [below, above]: (Size | undefined)[],
): NameReading {
  const nearest = [below, above].flatMap((size) => (size ? listedSize(standard, size) : [])).join(' and ');
  const where =
    below && above
      ? `in a size that is not in these tables. The nearest are ${nearest}`
      : `${below ? 'above' : 'below'} the sizes in these tables, which ${below ? 'end' : 'begin'} at ${nearest}`;
  return {
    kind: 'not-covered',
    parts: [below, above].flatMap((size) => ringOfSize(size) ?? []),
    message: `${subject} is ${aRingOf(standard)}, ${where} (${standard.title}).`,
  };
}

/** Makers round: 1.75 is also sold as 1.8. */
const THICKNESS_WITHIN = 0.05;

export const hasThickness = (size: Size, inches: number) =>
  Math.abs(inches / cell(size, 'thickness').value - 1) <= THICKNESS_WITHIN;

export const inchesOf = (value: number, system: Standard['system']) => (system === 'mm' ? value * MM : value);

export const otherThickness = (part: Part) =>
  noParts(
    'not-covered',
    `${ringTitle(part)} is ${part.sizes[0].listedThickness} ${part.standard.system} thick. A ring of another thickness, such as a heavy type, needs another groove and is not covered.`,
  );
