import { MOST_ROWS, TOO_MANY_ROWS } from '../limits.ts';
import { HEAD_ROWS } from '../grid.ts';
import { FileError } from '../../../persistence/decode-text.ts';
import { shownCell, type ShownCell, type StoredCell } from './shown-cell.ts';
import { isTrue, walkXml, type Attribute } from './walk-xml.ts';
import type { WorkbookIndex } from './workbook-index.ts';

/** Counted from 0. */
interface Place {
  row: number;
  column: number;
}

export type Range = [topLeft: Place, bottomRight: Place];

export interface ParsedSheet {
  /** By row and then by column, before any merge or conditional format is applied. */
  cells: Map<number, Map<number, ShownCell>>;
  merged: Range[];
  /** Where a conditional format may replace the cells' own number format. */
  conditional: { range: Range; format: string }[];
  notes: string[];
}

const [LAST_ROW, LAST_COLUMN] = [1_048_576, 16_384];
/** Every row is filled out to the width of the sheet. */
export const MOST_CELLS = 5_000_000;

/** A range of whole columns or rows gives only letters or digits, and `otherwise` has the rest. */
function placeOf(address: string, otherwise: Place): Place {
  const [whole, letters, digits] = /^\$?([A-Z]{0,3})\$?(\d{0,7})$/.exec(address.toUpperCase()) ?? [];
  if (!whole) throw new Error('a cell has no valid address');
  const column = [...(letters ?? '')].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
  return {
    row: digits ? Number(digits) - 1 : otherwise.row,
    column: letters ? column - 1 : otherwise.column,
  };
}

function rangeOf(reference: string): Range {
  const [from = '', to = from] = reference.split(':');
  return [placeOf(from, { row: 0, column: 0 }), placeOf(to, { row: LAST_ROW - 1, column: LAST_COLUMN - 1 })];
}

/** Collects conditional number formats. Excel's later kind holds its own style, and gives its ranges last. */
function conditionalFormatReader({ conditionalFormats }: WorkbookIndex, found: ParsedSheet['conditional']) {
  const formats = new Set<string | undefined>();
  let [references, inReferences] = ['', false];
  return {
    open(tag: string, attribute: Attribute) {
      if (tag === 'conditionalFormatting') references = attribute('sqref') ?? '';
      else if (tag === 'cfRule') formats.add(conditionalFormats[Number(attribute('dxfId'))]);
      else if (tag === 'numFmt') formats.add(attribute('formatCode'));
      inReferences = tag === 'sqref';
    },
    text(text: string) {
      if (inReferences) references += ` ${text}`;
    },
    close(tag: string) {
      if (tag !== 'conditionalFormatting') return;
      for (const format of formats) {
        if (!format) continue;
        for (const reference of references.match(/\S+/g) ?? [])
          found.push({ range: rangeOf(reference), format });
        if (found.length > MOST_CELLS) throw new Error('too many conditional formats');
      }
      formats.clear();
    },
  };
}

/** Throws a `FileError` as soon as the sheet shows itself to be too large. */
export function parseSheet(xml: Uint8Array, index: WorkbookIndex): ParsedSheet {
  const sheet: ParsedSheet = { cells: new Map(), merged: [], conditional: [], notes: [] };
  const conditional = conditionalFormatReader(index, sheet.conditional);
  const notes = new Set<string>();
  let cell: (StoredCell & { address?: string }) | undefined;
  let inside: 'value' | 'formula' | 'inlineText' | undefined;
  let inPhonetic = false;
  let place: Place = { row: -1, column: -1 };
  let [height, width] = [0, 0];

  function openRow(number: number): void {
    place = { row: number ? number - 1 : place.row + 1, column: -1 };
    if (place.row >= LAST_ROW) throw new FileError(TOO_MANY_ROWS);
  }

  function closeCell(stored: NonNullable<typeof cell>): void {
    // A cell with no address follows the one before it.
    const next = { row: place.row, column: place.column + 1 };
    place = stored.address ? placeOf(stored.address, next) : next;
    if (place.row >= LAST_ROW) throw new FileError(TOO_MANY_ROWS);
    if (!stored.value && stored.formula === undefined && !stored.inlineText) return;
    [height, width] = [Math.max(height, place.row + 1), Math.max(width, place.column + 1)];
    if (height * width > MOST_CELLS)
      throw new FileError(
        `The sheet reaches ${stored.address ? `cell ${stored.address}` : `row ${height}`}, over the limit of 5,000,000 cells. Delete any stray cells, or split it.`,
      );
    const row = sheet.cells.get(place.row) ?? new Map<number, ShownCell>();
    sheet.cells.set(place.row, row.set(place.column, shownCell(stored, index)));
    if (sheet.cells.size > MOST_ROWS + HEAD_ROWS) throw new FileError(TOO_MANY_ROWS);
    if (stored.formula !== undefined) notes.add('Formulas are read as their last saved results.');
  }

  walkXml(xml, {
    open(tag, attribute) {
      if (tag === 'c')
        cell = { address: attribute('r'), type: attribute('t') ?? 'n', style: Number(attribute('s') ?? 0) };
      else if (cell) {
        if (tag === 'rPh') inPhonetic = true;
        inside =
          tag === 'v'
            ? 'value'
            : tag === 'f'
              ? 'formula'
              : tag === 't' && !inPhonetic
                ? 'inlineText'
                : undefined;
        if (inside) cell[inside] ??= '';
      } else if (tag === 'mergeCell') sheet.merged.push(rangeOf(attribute('ref') ?? ''));
      else if (tag === 'row' || tag === 'col') {
        if (tag === 'row') openRow(Number(attribute('r')));
        if (isTrue(attribute('hidden'))) notes.add('Hidden rows and columns are read too.');
      } else conditional.open(tag, attribute);
    },
    text(text) {
      if (cell && inside) cell[inside] += text;
      else conditional.text(text);
    },
    close(tag) {
      inside = undefined;
      if (tag === 'rPh') inPhonetic = false;
      conditional.close(tag);
      if (tag !== 'c' || !cell) return;
      closeCell(cell);
      cell = undefined;
    },
  });
  return { ...sheet, notes: [...notes] };
}
