import type { Design } from '../design/design.ts';
import { diameterOf, sideOf } from '../catalogue/side.ts';
import { listedSize } from '../catalogue/sizes.ts';
import type { Standard } from '../standards/standard.ts';
import { whyNotBowed } from '../design/stack.ts';
import { isListed, neighbours, sizesFor } from '../checks/size.ts';
import { length, phrase, type Phrase } from '../figures/figures.ts';
import { makesFirstChoice } from './first-choice.ts';
import { familiesFor, filteredOut, listSizes } from './offers.ts';
import { SYSTEM_NAMES, systemOf } from './system.ts';

/** The families that could lead for a design, were they made in its size. */
export function eligibleFamilies(design: Design): Standard[] {
  const system = makesFirstChoice(design) ? systemOf(design) : undefined;
  return familiesFor(design).filter(
    (standard) => (system ?? standard.system) === standard.system && !filteredOut(standard, design),
  );
}

export const nearestSizes = (design: Design) =>
  neighbours(
    eligibleFamilies(design)
      .flatMap((standard) => standard.sizes)
      .sort((a, b) => a.diameter - b.diameter),
    diameterOf(design),
  );

function beyondTables(families: Standard[], diameter: number, tables: string): string | undefined {
  const ends = families.flatMap((standard) => standard.sizes.slice(-1).map((size) => ({ standard, size })));
  const [last] = ends.sort((a, b) => b.size.diameter - a.size.diameter);
  if (!last || last.size.largest || diameter <= last.size.diameter) return undefined;
  return `${tables} end at ${listedSize(last.standard, last.size)} ${last.standard.system}`;
}

/** Why no ring leads, where the user has named no family. */
export function whyNoneLeads(design: Design): Phrase {
  const { id: seat } = sideOf(design);
  const diameter = diameterOf(design);
  const families = eligibleFamilies(design);
  const isOfOneSystem = makesFirstChoice(design);
  const system = isOfOneSystem ? `${SYSTEM_NAMES[systemOf(design)]} ` : '';
  if (!families.length) {
    const needsBow = design.takeUp && !design.takeUpBy;
    const unsuited = needsBow && whyNotBowed(design);
    const demand = needsBow ? 'in these tables takes up end play' : 'fits from the side';
    return [unsuited || `No ${system}ring for a ${seat} ${demand}.`];
  }
  const fits = (standard: Standard) =>
    sizesFor(standard, diameter).some((size) => !isOfOneSystem || isListed(size, diameter));
  if (families.some(fits)) return [`No ${system}ring for this ${seat} is made in the chosen finish.`];
  const nearest = phrase`Nearest listed: ${listSizes(nearestSizes(design), ' and ')}.`;
  if (!isOfOneSystem) return phrase`No ring fits a ${length(diameter)} ${seat}. ${nearest}`;
  const end = beyondTables(families, diameter, `the ${system}tables`);
  return end
    ? phrase`No ring for a ${length(diameter)} ${seat}: ${end}.`
    : phrase`The ${system}tables have no ring for a ${length(diameter)} ${seat}. ${nearest}`;
}
