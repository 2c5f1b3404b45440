import writeXlsxFile, { type Cell } from 'write-excel-file/universal';
import type { ExportedCell, ExportedList } from './exported-list.ts';

/** Excel calls a workbook with a longer text damaged. */
const LONGEST_TEXT = 32_767;
const ROWS_MEASURED = 200;
/** More would leave no room on the screen for the list. */
const MOST_FROZEN_TITLES = 8;
const [NARROWEST, WIDEST] = [9, 60];

/** The indent keeps a number clear of the text in the next column. */
const RIGHT = { align: 'right', indent: 1 } as const;

const spelt = (character: string) =>
  `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;

function escaped(text: string): string {
  // The library looks texts up in a plain object, where it would find "constructor" and spoil the file.
  // It drops the added NUL as it writes.
  if (text in Object.prototype) return `${text}\0`;
  // A control character is spelt as "_x001B_", so text that looks like that is escaped too.
  return text.slice(0, LONGEST_TEXT).replace(/_(?=x[\da-f]{4}_)|[^\P{Cc}\t\n]/giu, spelt);
}

function cellOf(cell: ExportedCell): Cell {
  if (typeof cell !== 'string') return { value: cell.value, format: cell.format, ...RIGHT };
  // The text format keeps "1/2" from becoming a date when the cell is edited.
  return cell ? { value: escaped(cell), type: String, format: cell.length < WIDEST ? '@' : undefined } : null;
}

export function writeWorkbook({ titles = [], headings, rows }: ExportedList): Promise<Blob> {
  const measured = rows.slice(0, ROWS_MEASURED);
  const columns = headings.map((heading, index) => {
    const lengths = measured.map(
      ({ [index]: cell = '' }) => (typeof cell === 'string' ? cell : cell.text).length,
    );
    // A heading may wrap onto a second line.
    const needed = Math.max(NARROWEST, heading.length / 2 + 3, ...lengths);
    return { width: Math.min(WIDEST, Math.ceil(needed * 1.1) + 2) };
  });
  const header = headings.map((heading, index): Cell => ({
    value: escaped(heading),
    type: String,
    fontWeight: 'bold',
    wrap: true,
    height: 32,
    ...(measured.some((row) => typeof row[index] === 'object') ? RIGHT : {}),
  }));
  return writeXlsxFile(
    [...titles.map((row) => row.map(cellOf)), header, ...rows.map((row) => row.map(cellOf))],
    {
      sheet: 'Checked',
      columns,
      stickyRowsCount: titles.length > MOST_FROZEN_TITLES ? 0 : titles.length + 1,
      orientation: 'landscape',
    },
    { fontFamily: 'Arial', fontSize: 10 },
  ).toBlob();
}
