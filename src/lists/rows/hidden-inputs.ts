import { findUnit, kindOfUnit, type Units } from '../../quantities/units.ts';
import { FileError } from '../../persistence/decode-text.ts';
import { designFields } from '../../inputs/design-fields.ts';
import type { PartsList } from '../columns/columns.ts';
import { readHeading } from '../columns/headings.ts';
import { textAt, type Row } from '../files/grid.ts';

/** Ways in which a list can hold a load, or its unit, where it would be passed over and so give a wrong pass. */

/** A row of units, or another header, would change what the numbers under it mean. */
export function refuseLaterHeadings({ inputs, rows }: PartsList): void {
  for (const { line, cells } of rows) {
    if (inputs.some(({ index }) => /\d/.test(cells[index] ?? ''))) continue;
    const given = inputs.map(({ index, key }) => ({
      cell: cells[index]?.trim() ?? '',
      kind: designFields[key].kind,
    }));
    // Only over numbers: a part may well be called "Shaft".
    const isHeading = ({ cell, kind }: (typeof given)[number]) =>
      cell && kind && (findUnit(kind, cell.replace(/[()[\]]/g, '')) ?? readHeading(cell));
    if (given.some(isHeading)) {
      throw new FileError(
        `Row ${line} is a second header or a row of units. Use one header, with any units in it, as in “thrust (kN)”.`,
      );
    }
  }
}

const TOTAL =
  /^((grand |sub-? ?)?totals?|sum|(zwischen|gesamt)?summe|gesamt|totale|итого|合計|合计|总计)( (loads?|thrust|qty|quantity|parts|items|rings|cost|price|weight|mass))?( ?\([^()]*\))? ?:?$/i;

/** The sums of a list's shafts and loads would otherwise be checked as one more design. */
export const isTotal = (row: Row, { names }: PartsList) =>
  TOTAL.test(row.cells.find((cell) => cell.trim())?.trim() ?? '') ||
  names.some((index) => TOTAL.test(textAt(row, index)));

const COUNTED =
  /^([$€£]?[\d.,]+ ?€?|-|ea(ch)?|pcs?|pce|pieces?|nos?|units?|sets?|packs?|pk|box|bag|st|stc?k|stück|satz)\.?$/i;

/** What a column headed "units" says of a row's bare numbers. A word such as "each" says nothing. */
export function rowUnits(
  { cells }: Row,
  { unitsColumn }: PartsList,
): { units?: Units; error?: string; question?: string } {
  const cell = cells[unitsColumn]?.trim();
  if (!cell || COUNTED.test(cell)) return {};
  const id = findUnit('length', cell)?.id;
  if (id === 'in' || id === 'mm') return { units: id };
  const rule = 'The units column takes “in” or “mm”.';
  return kindOfUnit(cell)
    ? { error: `${rule} Put “${cell}” in the number’s cell or heading.` }
    : { question: `${rule} Replace “${cell.slice(0, 40)}”, or set the column to “Not an input”.` };
}

/** An unquoted "12,000" in a comma-separated row falls into two cells, and would be read as 12. */
export function isSplitByCommas({ cells }: Row, { headings, inputs, delimiter }: PartsList): boolean {
  if (cells.slice(headings.length).some((cell) => cell.trim())) return true;
  const thousands = cells.length > headings.length ? /^\d{3}(?!\d)/ : /^000(?!\d)/;
  return (
    delimiter === ',' &&
    inputs.some(
      ({ index, key }) =>
        designFields[key].kind &&
        /^\s*\d{1,3}$/.test(cells[index] ?? '') &&
        thousands.test(cells[index + 1] ?? ''),
    )
  );
}
