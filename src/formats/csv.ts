import Papa from 'papaparse';

/** A spreadsheet would run a cell that starts like this, unless it is a plain signed number. */
const FORMULA = /^(?![+-]\d+([.,]\d+)?$)(\s*[=+\-@＝＋－＠]|[\t\r])/;

/** CSV that Excel opens as UTF-8. Formula-like text gets a leading apostrophe, which keeps it text. */
export const writeCsv = (rows: string[][], delimiter = ',') =>
  `\ufeff${Papa.unparse(rows, { delimiter, escapeFormulae: FORMULA })}\r\n`;
