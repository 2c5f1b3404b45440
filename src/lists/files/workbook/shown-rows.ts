import { FileError } from '../../../persistence/decode-text.ts';
import type { CellDoubt, Row } from '../grid.ts';
import { LARGEST_LIST } from '../limits.ts';
import { readFormat } from './number-format.ts';
import { MOST_CELLS, type ParsedSheet, type Range } from './parse-sheet.ts';
import type { ShownCell } from './shown-cell.ts';

type Cells = Map<number, ShownCell>;
type Visit = (cells: Cells, row: number, column: number) => void;
type AddDoubt = (row: number, doubt: CellDoubt) => void;

const QUANTITY = /^[\d.,]+ ?\p{L}{0,4}$/u;
const NO_HEADING = /^\s*$/;
const UNIT_OF_THOUSANDS = /(^|[^a-z])(kN|kips?|klbf?|ksi)($|[^a-z])/i;

/** Visits a range's places in the rows that have cells. The work is capped, since ranges can overlap without end. */
function rangeWalker({ cells }: ParsedSheet) {
  let [lastRow, lastColumn, steps] = [0, 0, 0];
  for (const [row, columns] of cells) {
    lastRow = Math.max(lastRow, row);
    for (const column of columns.keys()) lastColumn = Math.max(lastColumn, column);
  }
  return ([from, to]: Range, visit: Visit) => {
    const [bottom, right] = [Math.min(to.row, lastRow), Math.min(to.column, lastColumn)];
    for (let row = from.row; row <= bottom && from.column <= right; row += 1) {
      if ((steps += right - from.column + 1) > 4 * MOST_CELLS) throw new Error('ranges overlap');
      const found = cells.get(row);
      for (let column = from.column; found && column <= right; column += 1) visit(found, row, column);
    }
  };
}

type Walk = ReturnType<typeof rangeWalker>;

const hasText = (cells: Cells) => [...cells.values()].some(({ text }) => text.trim());

/** A covered cell can keep an old value that nobody sees. */
function dropCovered({ cells, merged }: ParsedSheet, walk: Walk): void {
  for (const range of merged) {
    const [first] = range;
    walk(
      range,
      (found, row, column) => (row === first.row && column === first.column) || found.delete(column),
    );
  }
  for (const [row, found] of cells) if (!hasText(found)) cells.delete(row);
}

/** A cell merged down several rows holds for each. Left empty, a merged load would be no load. */
function spreadMerged({ cells, merged }: ParsedSheet, walk: Walk, addDoubt: AddDoubt): void {
  for (const range of merged) {
    const [first] = range;
    const shown = cells.get(first.row)?.get(first.column);
    if (!shown) continue;
    const doubt = `“${shown.text}” is merged across several columns. Unmerge it, and put it under its own heading.`;
    const isQuantity = QUANTITY.test(shown.text);
    walk(range, (found, row, column) => {
      if (column === first.column) found.set(column, shown);
      else if (isQuantity) addDoubt(row, { column, doubt, settledBy: NO_HEADING });
    });
  }
}

/** Whether a rule applies can depend on any formula, so a number that it would show otherwise is a question. */
function doubtConditional({ conditional }: ParsedSheet, walk: Walk, addDoubt: AddDoubt): void {
  for (const { range, format } of conditional) {
    const { isDate, number } = readFormat(format);
    if (isDate) continue;
    walk(range, (found, row, column) => {
      const { text, typed } = found.get(column) ?? {};
      const other = typeof typed?.value === 'number' ? number(typed.value).text : text;
      if (other === text || Number(other) === Number(text)) return;
      const doubt = `A conditional format may show ${text} as “${other}”. Type the unit in the cell or its heading, and remove that format.`;
      addDoubt(row, { column, doubt });
    });
  }
}

function rowOf(index: number, found: Cells, width: number, cellDoubts: CellDoubt[] = []): Row {
  const cells = Array<string>(width).fill('');
  const typed: Row['typed'] = [];
  for (const [column, shown] of found) {
    [cells[column], typed[column]] = [shown.text, shown.typed];
    if (!shown.scaledBare) continue;
    const doubt = `A number format shows ${String(shown.typed?.value)} as ${shown.text}. Put the unit in the format, or remove the format.`;
    cellDoubts.push({ column, doubt, settledBy: UNIT_OF_THOUSANDS });
  }
  return { line: index + 1, cells, typed, ...(cellDoubts.length ? { cellDoubts } : {}) };
}

/** The rows that are not blank, as a spreadsheet shows them. */
export function shownRows(sheet: ParsedSheet): Row[] {
  const walk = rangeWalker(sheet);
  const doubts = new Map<number, Map<number, CellDoubt>>();
  const addDoubt: AddDoubt = (row, doubt) =>
    doubts.set(row, (doubts.get(row) ?? new Map<number, CellDoubt>()).set(doubt.column, doubt));
  dropCovered(sheet, walk);
  spreadMerged(sheet, walk, addDoubt);
  doubtConditional(sheet, walk, addDoubt);

  // Rows are as wide as the sheet, so that a column with no heading is still a column.
  let [width, size] = [0, 0];
  for (const found of sheet.cells.values())
    for (const [column, { text }] of found) [width, size] = [Math.max(width, column + 1), size + text.length];
  // A workbook stores a text once, however many cells hold it.
  if (size > LARGEST_LIST) throw new FileError('The sheet’s text is over the 20 MB limit. Split it.');
  return [...sheet.cells]
    .sort(([a], [b]) => a - b)
    .map(([index, found]) => rowOf(index, found, width, [...(doubts.get(index)?.values() ?? [])]));
}
