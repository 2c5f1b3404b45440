/** A spreadsheet's number or date, with the format that shows it. */
export interface TypedValue {
  value: number | Date;
  format?: string;
}

/** Text, or a number or date together with its text for CSV. */
export type ExportedCell = string | (TypedValue & { text: string });

export interface ExportedList {
  /** The rows above the header. */
  titles?: string[][];
  headings: string[];
  rows: ExportedCell[][];
  delimiter: string;
}
