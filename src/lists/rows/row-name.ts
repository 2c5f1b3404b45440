import { memoizeByText } from '../../helpers/memoize.ts';
import { sideOf, diameterOf } from '../../engine/catalogue/side.ts';
import { isListed } from '../../engine/checks/size.ts';
import { readClues } from '../../engine/names/read-name.ts';
import { isRing, ringNamed, type NameReading } from '../../engine/names/reading.ts';
import { makesFirstChoice } from '../../engine/select/first-choice.ts';
import { systemOf, systemOfSize } from '../../engine/select/system.ts';
import { readDesign } from '../../inputs/design-form.ts';
import { newWork } from '../../inputs/work.ts';
import type { DesignWork } from '../../inputs/design-boxes.ts';
import type { PartsList } from '../columns/columns.ts';
import { cluesOfCell, hintsAtRing, isNameAsMaterial } from './ring-cells.ts';
import { enteredAt } from './row-inputs.ts';
import { textAt, type Row } from '../files/grid.ts';

/** Which ring a row names, from all the cells that may say. */

export const filledCells = (row: Row, indexes: number[]) =>
  indexes.map((index) => enteredAt(row, index)).filter(Boolean);

/** "6004", "1.2.3" or "A4". Such an item number is no bearing, alloy or size. */
const ITEM_NUMBER = /^(?:#|[A-Z]-?)?\d+(?:\.\d+)*$/i;

const withoutItemNumbers = (row: Row, { identifiers }: PartsList, indexes: number[]) =>
  filledCells(
    row,
    indexes.filter((index) => !identifiers.includes(index) || !ITEM_NUMBER.test(textAt(row, index))),
  );

/** An item's number is heard only where it may be a ring's, as "E-25" may, or where nothing else names the row. */
function nameCells(row: Row, list: PartsList): string[] {
  const [all, worded] = [filledCells(row, list.names), withoutItemNumbers(row, list, list.names)];
  return worded.length ? all.filter((cell) => worded.includes(cell) || hintsAtRing(cell)) : all;
}

/** The cells that describe a row in words. */
export const proseOf = (row: Row, list: PartsList) =>
  withoutItemNumbers(row, list, [
    ...list.names,
    ...list.remarks,
    ...list.inputs.filter(({ key }) => key === 'item').map(({ index }) => index),
  ]);

export const mayNameRing = ({ cells }: Row, { names, remarks }: Pick<PartsList, 'names' | 'remarks'>) =>
  names.some((index) => hintsAtRing(cells[index])) || remarks.some((index) => hintsAtRing(cells[index]));

const sizeCells = (row: Row, { sizes }: PartsList) =>
  sizes.flatMap(({ index, unit }) => {
    const cell = enteredAt(row, index);
    if (!/^[\d.]/.test(cell)) return cell || [];
    return `size ${cell} ${unit && /\d$/.test(cell) ? unit : ''}`.trim();
  });

const isOpen = ({ kind, conflicting }: NameReading) =>
  !conflicting && ['question', 'family', 'undecoded', 'unreadable'].includes(kind);

const readCells = memoizeByText((cells) => readClues((JSON.parse(cells) as string[]).map(cluesOfCell)));

/** Remarks may be about anything, so they are heard only where they settle what the names leave open. */
export function nameInRow(row: Row, list: PartsList): NameReading {
  const misplaced = filledCells(row, list.listed).filter(isNameAsMaterial);
  const cells = [...new Set([...nameCells(row, list), ...sizeCells(row, list), ...misplaced])];
  const reading = readCells(JSON.stringify(cells));
  if (!isOpen(reading)) return reading;
  const pieces = cells.map(cluesOfCell);
  const remarks = withoutItemNumbers(row, list, list.remarks)
    .map(cluesOfCell)
    .filter(
      ({ whole, ofRing, ofOther }) => !ofOther && (isRing(reading) ? whole || ofRing : whole && ofRing),
    );
  const fuller = remarks.length ? readClues([...pieces, ...remarks]) : reading;
  return isRing(fuller) && (fuller.kind !== 'family' || reading.kind === 'family') && !fuller.conflicting
    ? fuller
    : reading;
}

/** The row's own shaft or bore chooses among a name's candidates, or gives a family its size. */
export function onSeat(
  reading: NameReading,
  { inputs: texts, units, version }: DesignWork,
): { reading: NameReading; family?: string } {
  if (ringNamed(reading) ?? !isOpen(reading)) return { reading };
  const { shaft = '', housing = '', bearing = '', system } = texts;
  const inBore = reading.families?.every(({ side }) => side.id === 'bore');
  const named = texts.side ?? (bearing && inBore ? 'bore' : '');
  const seat =
    readDesign(newWork({ shaft, housing, bearing, side: named, system }, units, version)).design ?? {};
  const [side, diameter] = [sideOf(seat), diameterOf(seat)];
  if (!diameter) return { reading };
  const [candidate, another] = (reading.candidates ?? []).filter(
    ({ part }) => part.standard.side === side && part.sizes.some((size) => isListed(size, diameter)),
  );
  if (candidate && !another) return { reading: { ...reading, kind: 'described', parts: [candidate.part] } };
  const families = (reading.families ?? []).filter((family) => family.side === side);
  const own = makesFirstChoice(seat) ? systemOf(seat) : systemOfSize(diameter);
  const family = families.find((standard) => standard.system === own) ?? families[0];
  return { reading, family: reading.kind === 'family' ? family?.id : undefined };
}
