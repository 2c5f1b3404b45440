import { MM } from '../figures/figures.ts';
import { tenthOfThickness } from '../ratings/by-table.ts';
import { ringTable } from '../catalogue/sizes.ts';
import { FLAT_RING_LOCATION, type Standard } from './standard.ts';

/** What the DIN ring standards have in common. `number` is the standard's own, such as 471. */
export function dinStandard(number: number) {
  const title = `DIN ${number}`;
  return {
    ...ringTable(`DIN${number}`),
    title,
    tableClause: `${title}, from copies of its table`,
    basis: `Loads are from ${title}’s table, scaled by Seeger’s method.`,
    location: FLAT_RING_LOCATION,
    environment: {
      clause: `${title} is silent; the limits are those of the inch sheets`,
      otherwise: 'unrated',
    },
    nameOf: ({ code }) => ({ number: `DIN${number}-${code}`, name: `${title} - ${code}`, finishOpen: true }),
    extraThickness: { zinc: 0.05 * MM },
    leastSidePlay: 0.02 * MM,
    bottomRadius: tenthOfThickness,
  } satisfies Partial<Standard>;
}

export const seegerClause = (number: number) =>
  `DIN ${number}’s table, by Seeger’s method; of DIN’s own rating clauses, only page 20 of DIN 471:2011 was seen`;

/** A circlip is named by its diameter and its thickness. */
export function dinCirclip(number: number) {
  const standard = dinStandard(number);
  return {
    ...standard,
    kind: 'plain',
    shape: 'lugged',
    mounting: 'end',
    widthClass: 'H13',
    outsideSize: () => undefined,
    nameOf(size) {
      const names = standard.nameOf(size);
      return { ...names, name: `${names.name} x ${size.listedThickness}` };
    },
  } satisfies Partial<Standard>;
}
