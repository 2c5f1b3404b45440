import Papa from 'papaparse';

const SIGNED_NUMBER = /^[+-](\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i;
/** A spreadsheet would run a cell that starts like this, unless it is a plain signed number. */
const FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r])/;
/** A spreadsheet that expects another delimiter starts a cell at each of these, and is blind to our quotes. */
const FORMULA_AFTER_BREAK = /[,;\t\r\n](?="*[=+\-@＝＋－＠]|[ "]*[=＝])/g;

function asText(cell: string, delimiter: string): string {
  if (SIGNED_NUMBER.test(cell)) return cell;
  const guarded = cell.replace(FORMULA_AFTER_BREAK, (mark) => (mark === delimiter ? mark : `${mark}'`));
  return FORMULA.test(cell) ? `'${guarded}` : guarded;
}

/** CSV that Excel opens as UTF-8. Formula-like text gets an apostrophe before it, which keeps it text. */
export function writeCsv(rows: string[][], delimiter = ','): string {
  const cells = rows.map((row) => row.map((cell) => asText(cell, delimiter)));
  return `\ufeff${Papa.unparse(cells, { delimiter, quotes: (cell: string) => cell.includes("'") })}\r\n`;
}
