import { designFields } from '../../inputs/design-fields.ts';
import { isTitleBlock } from '../../inputs/column-choices.ts';
import type { PartsList } from '../columns/columns.ts';
import type { Row } from '../files/grid.ts';

/** What a spreadsheet does to the cells of a list. */

const DAY = '(?:0?[1-9]|[12]\\d|3[01])';
const MONTH =
  '(?:jan|feb|fév|m[aä]r|mrz|a[pbv]r|ma[iy]|ju[nl]|jui|aug|aoû|ago|sep|o[ck]t|nov|d[eé][cz]|ene|dic)\\p{L}{0,6}\\.?';
const DATE = new RegExp(
  `^(?:${[
    `${DAY}[-./ ]{1,2}${MONTH}(?:[-./ ]{1,2}\\d{2,4})?`,
    `${MONTH}[-./ ]\\d{1,4}(?:,? \\d{4})?`,
    `${DAY}([-./])${DAY}\\1(?:\\d{4}|\\d{2})`,
    `\\d{4}([-./])(?:0?[1-9]|1[0-2])\\2${DAY}`,
    `(?:\\d{4}年)?\\d{1,2}月${DAY}日`,
  ].join('|')})(?:[ T]\\d{1,2}:\\d{2}[\\d:.]*(?:Z| ?[ap]m)?)?$`,
  'iu',
);
const ERROR = /^(#[\p{Lu}/0_]+[!?]|#N\/?[AV]|#{3,}|Err:\d+)$/u;

function damageTo(cell: string): string | undefined {
  if (DATE.test(cell))
    return `The spreadsheet turned this into a date, “${cell}”, as it does with entries like 1/2. Format the column as text and type it again.`;
  if (ERROR.test(cell))
    return `The cell holds the spreadsheet error ${cell.slice(0, 40)}. Correct its formula.`;
  if (/^'?=/.test(cell))
    return 'The cell holds a formula with no saved result. Recalculate it in a spreadsheet, and save it again.';
  return undefined;
}

/** Says which of a row's inputs a spreadsheet has spoilt. Other columns may hold dates and errors. */
export function spoiltInputs(
  { cells }: Row,
  { inputs, sizes }: PartsList,
  isSkipped: boolean,
): string | undefined {
  // Of a skipped row only the part matters: it may have been a ring's number.
  const problems: string[] = [];
  const look = (index: number, label: string) => {
    const damage = cells[index] && damageTo(cells[index].trim());
    if (damage) problems.push(`${label}: ${damage}`);
  };
  for (const { index, key } of inputs)
    if (isSkipped ? key === 'part' : !isTitleBlock(key)) look(index, designFields[key].label);
  if (!isSkipped) for (const { index } of sizes) look(index, 'Size');
  return problems.join(' ') || undefined;
}

/** A workbook's 1.125 is never 1,125, whatever mark its text cells use. A fourth decimal shows that. */
export function withSureNumbers(row: Row, { inputs }: PartsList): Row {
  if (!row.typed) return row;
  const cells = [...row.cells];
  for (const { index, key } of inputs) {
    if (row.typed[index] && designFields[key].kind)
      cells[index] = cells[index]?.replace(/\.\d{3}(?!\d)/, '$&0') ?? '';
  }
  return { ...row, cells };
}
