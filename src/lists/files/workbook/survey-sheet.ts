import { MOST_ROWS, TOO_MANY_ROWS } from '../limits.ts';
import { HEAD_ROWS } from '../grid.ts';
import { FileError } from '../../../persistence/decode-text.ts';
import { isTrue, walkXml } from './walk-xml.ts';
import type { WorkbookIndex } from './workbook-index.ts';

/** Counted from 0. */
interface Place {
  row: number;
  column: number;
}

/** What the reading library does not tell. It takes an error, or a formula with no result, for an empty cell. */
export interface Survey {
  empty: boolean;
  faults: (Place & { text: string })[];
  formatted: (Place & { value: number; format: string })[];
  merged: [Place, Place][];
  notes: string[];
}

const LAST_ROW = 1_048_576;
/** The library fills the whole rectangle from A1 to the furthest cell. */
export const MOST_CELLS = 5_000_000;

function placeOf(address = ''): Place {
  const [, letters, digits] = /^([A-Z]{1,3})(\d{1,7})$/.exec(address) ?? [];
  if (!letters) throw new Error('a cell has no valid address');
  const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
  return { row: Number(digits) - 1, column: column - 1 };
}

/** Throws a `FileError` as soon as the sheet shows itself to be too large. */
export function surveySheet(xml: Uint8Array, { formats, uncalculated }: WorkbookIndex): Survey {
  const survey: Survey = { empty: true, faults: [], formatted: [], merged: [], notes: [] };
  const notes = new Set<string>();
  let cell:
    { address?: string; type: string; style: number; v?: string; f?: string; is?: string } | undefined;
  let inside: 'v' | 'f' | 'is' | undefined;
  let [height, width, filledRows, rowNumber] = [0, 0, 0, 0];

  function closeCell({ address, type, style, v, f, is }: NonNullable<typeof cell>): void {
    const place = placeOf(address);
    if (place.row >= LAST_ROW) throw new FileError(TOO_MANY_ROWS);
    if (!v && f === undefined && is === undefined) return;
    if (place.row >= height) filledRows += 1;
    [height, width] = [Math.max(height, place.row + 1, rowNumber), Math.max(width, place.column + 1)];
    if (filledRows > MOST_ROWS + HEAD_ROWS) throw new FileError(TOO_MANY_ROWS);
    if (height * width > MOST_CELLS)
      throw new FileError(
        `The sheet reaches cell ${address}, over the limit of 5,000,000 cells. Delete any stray cells, or split it.`,
      );
    survey.empty = false;
    const format = formats[style];
    // An empty text is a true result. A program that cannot calculate writes none, or a zero.
    const resultless = type === 'str' ? v === undefined : !v || (uncalculated && Number(v) === 0);
    if (type === 'e') survey.faults.push({ ...place, text: v || '#N/A' });
    else if (f !== undefined && is === undefined && resultless)
      survey.faults.push({ ...place, text: `=${f}` });
    else if (type === 'n' && v && format) survey.formatted.push({ ...place, value: Number(v), format });
    if (f !== undefined) notes.add('Formulas are read as their last saved results.');
  }

  walkXml(xml, {
    open(tag, attribute) {
      if (tag === 'c')
        cell = { address: attribute('r'), type: attribute('t') ?? 'n', style: Number(attribute('s') ?? 0) };
      else if (cell && (tag === 'v' || tag === 'f' || tag === 'is')) cell[(inside = tag)] = '';
      else if (tag === 'mergeCell') {
        const [from, to = from] = attribute('ref')?.split(':') ?? [];
        survey.merged.push([placeOf(from), placeOf(to)]);
      } else if (tag === 'row' || tag === 'col') {
        if (tag === 'row') rowNumber = Number(attribute('r')) || rowNumber + 1;
        if (rowNumber > LAST_ROW) throw new FileError(TOO_MANY_ROWS);
        if (isTrue(attribute('hidden'))) notes.add('Hidden rows and columns are read too.');
      }
    },
    text(text) {
      if (cell && inside) cell[inside] += text;
    },
    close(tag) {
      if (tag === inside) inside = undefined;
      if (tag !== 'c' || !cell) return;
      closeCell(cell);
      cell = undefined;
    },
  });
  return { ...survey, notes: [...notes] };
}
