import { splitQuantity } from '../../quantities/read.ts';
import { findUnit, kindOfUnit, type Units } from '../../quantities/units.ts';
import { FileError } from '../decode-text.ts';
import { designFields, type DesignKey } from '../design-form.ts';
import { namesRingOrShaft } from './headings.ts';
import type { PartsList, Row } from './read-list.ts';

/** Ways in which a list can hold a load, or its unit, where it would be passed over and so give a wrong pass. */

const LOOKALIKES: [DesignKey, RegExp][] = [
  ['thrust', /\b(thrust|load|force|axial|lbf|kn)\b/],
  ['yield', /\b(yield|psi|ksi|mpa)\b/],
  ['rpm', /\b(rpm|speed)\b/],
  ['temp', /\btemp(erature)?\b/],
  ['radius', /\bradius\b/],
  ['chamfer', /\bchamfer\b/],
  ['impact', /\bimpact\b/],
  ['friction', /\bfriction\b/],
];

function refuseLookalikeColumns({ headings, columns, rows }: PartsList): void {
  headings.forEach((heading, index) => {
    const words = heading.toLowerCase().replaceAll('_', ' ');
    const [key] = LOOKALIKES.find(([, pattern]) => pattern.test(words)) ?? [];
    if (!key || columns.some((column) => column.index === index || column.key === key)) return;
    if (!rows.some(({ cells }) => splitQuantity(cells[index] ?? ''))) return;
    throw new FileError(
      `The column “${heading}” looks like an input, but is not one. Head it “${key}” to use it, or rename it to leave it out.`,
    );
  });
}

/** A row of units, or another header, would change what the numbers under it mean. */
function refuseLaterHeadings({ columns, rows }: PartsList): void {
  for (const { line, cells } of rows) {
    const inputs = columns.map(({ index, key }) => ({
      cell: cells[index]?.trim() ?? '',
      kind: designFields[key].kind,
    }));
    if (inputs.some(({ cell }) => /\d/.test(cell))) continue;
    const units = inputs.some(
      ({ cell, kind }) => cell && kind && findUnit(kind, cell.replace(/[()[\]]/g, '')),
    );
    if (units || namesRingOrShaft(inputs.map(({ cell }) => cell))) {
      throw new FileError(
        `Row ${line} is a second header or a row of units. Use one header, with any units in it, as in “thrust (kN)”.`,
      );
    }
  }
}

export function refuseHiddenInputs(list: PartsList): void {
  refuseLookalikeColumns(list);
  refuseLaterHeadings(list);
}

/** What a column headed "units" says of a row's bare numbers. A word such as "each" says nothing. */
export function rowUnits({ cells }: Row, { unitsColumn }: PartsList): { units?: Units; error?: string } {
  const cell = cells[unitsColumn]?.trim();
  if (!cell || !kindOfUnit(cell)) return {};
  const id = findUnit('length', cell)?.id;
  return id === 'in' || id === 'mm'
    ? { units: id }
    : { error: `The units column takes “in” or “mm”. Put “${cell}” in the number’s cell or heading.` };
}

/** An unquoted "12,000" in a comma-separated row falls into two cells, and would be read as 12. */
export function isSplitByCommas({ cells }: Row, { headings, columns, delimiter }: PartsList): boolean {
  if (cells.slice(headings.length).some((cell) => cell.trim())) return true;
  const thousands = cells.length > headings.length ? /^\d{3}(?!\d)/ : /^000(?!\d)/;
  return (
    delimiter === ',' &&
    columns.some(
      ({ index, key }) =>
        designFields[key].kind &&
        /^\s*\d{1,3}$/.test(cells[index] ?? '') &&
        thousands.test(cells[index + 1] ?? ''),
    )
  );
}
