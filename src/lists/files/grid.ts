import type { TypedValue } from '../../outputs/exported-list.ts';

export interface Row {
  /** Counted from the top of the file, as a spreadsheet does. */
  line: number;
  cells: string[];
  /** By column, for the cells that a workbook holds as other than text. Their text has a decimal point. */
  typed?: (TypedValue | undefined)[];
  /** Why it may not be the row that the user sees, as when a quoted cell has swallowed others. */
  doubt?: string;
  /** Each becomes the row's `doubt` if its column can hold an input. */
  cellDoubts?: CellDoubt[];
}

export interface CellDoubt {
  column: number;
  doubt: string;
  /** A heading that matches this removes the doubt. */
  settledBy?: RegExp;
}

/** How many rows a file or sheet has, and how many of them are blank. */
export interface RowCount {
  all: number;
  blank: number;
}

/** Cells that may be a list. Nothing is yet known of its header or columns. */
export interface Grid {
  /** The rows among which a header may be. */
  head: Row[];
  /** All of its rows, the head included. Throws a `FileError` if they cannot be read. */
  rows: () => Row[];
  count: () => RowCount;
  /** Its first row is set apart as a header. */
  headed?: boolean;
  delimiter: string;
  notes: string[];
}

export const HEAD_ROWS = 50;

export const filledCount = (cells: string[]) => cells.filter((cell) => cell.trim()).length;

export const isBlank = (cells: string[]) => cells.every((cell) => !cell.trim());

/** An apostrophe is how a spreadsheet, and our own export, marks a cell as text. */
export const textAt = ({ cells }: Row, index: number) => cells[index]?.trim().replace(/^'/, '') ?? '';
