import { kindOfUnit } from '../../quantities/units.ts';
import { readHeading } from '../columns/headings.ts';

const NO_UNIT = /^([-–—/]*|pcs?\.?|ea\.?|stk\.?|stück)$/i;

const bare = (cell = '') => cell.replace(/[()[\]]/g, '').trim();

/** The headings with the units that a row under them gives; undefined if that row holds anything else. */
export function withUnitsRow(headings: string[], cells: string[]): string[] | undefined {
  // A heading that is merged down over both rows stands in each.
  const units = cells.map((cell, index) =>
    cell === headings[index] || NO_UNIT.test(bare(cell)) ? '' : bare(cell),
  );
  if (units.some((unit, index) => unit && !(headings[index]?.trim() && kindOfUnit(unit)))) return undefined;
  return headings.map((heading, index) => {
    const unit = units[index];
    const isKnown = readHeading(heading)?.unit?.label === unit;
    return !unit || isKnown ? heading : `${heading.trim()} (${unit})`;
  });
}
