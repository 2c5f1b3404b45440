import { rulesOf, type Version } from '../../engine/design/versions.ts';
import type { Unit } from '../../quantities/units.ts';
import {
  isGrooveUse,
  isInput,
  isTitleBlock,
  labelOf,
  readChoice,
  type ColumnChoice,
  type ColumnChoices,
  type GrooveUse,
  type ColumnUse,
  type InputKey,
} from '../../inputs/column-choices.ts';
import { nameColumns, tidyHeading, titleOf } from './column-names.ts';
import {
  bareProperty,
  countsParts,
  headsIdentifiers,
  headsRingMaterial,
  headsUnits,
  isHarmless,
  listsParts,
} from './everyday-headings.ts';
import { grooveInHeading } from './groove-headings.ts';
import { unitInHeading } from './heading-unit.ts';
import { namesRingOrShaft, readHeading } from './headings.ts';
import { idleColumns } from './idle-columns.ts';
import { findNamingColumns } from './naming-columns.ts';
import { namesRing } from '../rows/ring-cells.ts';
import type { Table } from '../files/read-list.ts';
import { findEarlierResults } from './result-columns.ts';

/** One of the user's columns. It has a `use` or a `question`, never both. */
export interface Column {
  index: number;
  /** Its key in `ColumnChoices`. */
  name: string;
  heading: string;
  /** Its first few different values. */
  sample: string[];
  /** The user has said what it is. */
  chosen: boolean;
  use?: ColumnUse;
  /** Named in the heading or by the user, for cells that give none. */
  unit?: Unit;
  /** The decimal mark that the user gave for its loads. */
  mark?: ColumnChoice['mark'];
  /** Why the unit or the decimal mark of its loads is asked for. These are known once the rows are checked. */
  unitQuestion?: string;
  markQuestion?: string;
  /** Why it awaits a decision. */
  question?: string;
}

export interface PartsList extends Table {
  /** All but the results of earlier exports. */
  columns: Column[];
  inputs: { index: number; key: InputKey; unit?: Unit }[];
  /** Each row is a part, and not a design. */
  ofParts: boolean;
  /** It has a quantity. */
  countsParts: boolean;
  /** Those of `names` in which some row names a ring. */
  ringColumns: number[];
  /** The part column's heading says that it holds rings. */
  ofRings: boolean;
  /** The columns that name a row's part, that give its size, and that may add to either. */
  names: number[];
  sizes: { index: number; unit?: string }[];
  remarks: number[];
  /** The columns in which a bare number is an item's own. */
  identifiers: number[];
  grooves: { index: number; use: GrooveUse; unit?: Unit }[];
  /** Those of `listed` whose heading does not say whose material it is. */
  bareMaterial: number[];
  /** The indexes of the columns that give the listed part's material or finish. */
  listed: number[];
  /** The index of the column that gives each row's units, or −1. */
  unitsColumn: number;
  /** While any column is a question: what a row says in place of a pass. */
  awaiting?: string;
}

type Reading = Pick<Column, 'use' | 'unit' | 'mark' | 'question'>;

const SAMPLES = 3;
const LONGEST_SAMPLE = 40;
const LISTED = { material: 'listedMaterial', finish: 'listedFinish', weight: 'none' } as const;

function sampleOf({ rows }: Table, index: number): string[] {
  const values = new Set<string>();
  for (const { cells } of rows) {
    const cell = cells[index]?.trim();
    if (cell && values.add(cell.slice(0, LONGEST_SAMPLE)).size === SAMPLES) break;
  }
  return [...values];
}

function readAs(use: ColumnUse, heading: string): Reading {
  if (isGrooveUse(use)) {
    const { unit, problem } = unitInHeading(heading.replace(/[([](?:d2|m|w|g)[)\]]/i, ''), 'shaft');
    return problem ? { question: problem.replace(labelOf('shaft'), labelOf(use)) } : { use, unit };
  }
  if (!isInput(use) || isTitleBlock(use)) return { use };
  const named = readHeading(heading);
  if (named?.key === use && named.unreadUnit === undefined) return { use, unit: named.unit };
  const { unit, problem } = unitInHeading(heading, use);
  return problem ? { question: problem } : { use, unit };
}

function readChosen({ use, unit, mark }: ColumnChoice, heading: string): Reading {
  const reading = readAs(use, heading);
  if (unit && reading.unit && unit !== reading.unit)
    return { question: `The heading gives ${reading.unit.label}, but ${unit.label} was chosen.` };
  return reading.question ? reading : { use, unit: unit ?? reading.unit, mark };
}

/** A heading that is not known is a question: any column might hold a demand. */
function readUnaided(heading: string, ofParts: boolean): Reading {
  if (!heading) return { question: 'It has no heading.' };
  const property = ofParts && bareProperty(heading);
  if (property) return { use: LISTED[property] };
  if (headsRingMaterial(heading)) return { use: 'listedMaterial' };
  if (headsUnits(heading)) return { use: 'units' };
  const groove = grooveInHeading(heading);
  if (groove) return readAs(groove, heading);
  const named = readHeading(heading);
  if (!named) return isHarmless(heading) ? { use: 'none' } : { question: 'The heading is not a known one.' };
  if (named.unreadUnit === undefined) return { use: named.key, unit: named.unit };
  const { problem = `The heading adds “${named.unreadUnit}”.` } = unitInHeading(heading, named.key);
  return { question: problem };
}

function reread(column: Column, { use, unit, question }: Reading): void {
  Object.assign(column, { use, unit, question });
}

/**
 * Of two columns for one input, the user's choice is read, or else the first. The other is a question, unless they
 * come from different tables of a page.
 */
function settleTwins(columns: Column[], { rows, joined }: Table): void {
  const claim = ({ sample, chosen }: Column) => (sample.length ? 2 : 0) + Number(chosen);
  const readers = new Map<ColumnUse, Column[]>();
  const clash = (a: Column, b: Column) =>
    !joined || a.use === 'units' || rows.some(({ cells }) => cells[a.index] && cells[b.index]);
  for (const column of [...columns].sort((a, b) => claim(b) - claim(a))) {
    const { use } = column;
    if (!isInput(use) && use !== 'units') continue;
    const others = readers.get(use) ?? [];
    const twin = others.find((other) => clash(other, column));
    if (!twin) readers.set(use, [...others, column]);
    else if (isTitleBlock(use)) reread(column, { use: 'none' });
    else if (use === 'part') reread(column, { use: 'names' });
    else reread(column, { question: `“${titleOf(twin)}” is already read as “${labelOf(use)}”.` });
  }
}

function awaitingMessage(open: Column[]): string | undefined {
  if (!open.length) return undefined;
  const titles = open.slice(0, SAMPLES).map((column) => `“${titleOf(column)}”`);
  if (open.length > SAMPLES) titles.push(`${open.length - SAMPLES} more`);
  const what = open.length > 1 ? 'these columns are' : 'this column is';
  return `No verdict until you say what ${what}: ${titles.join(', ')}.`;
}

export function readColumns(table: Table, choices: ColumnChoices = {}, version?: Version): PartsList {
  const earlier = findEarlierResults(table);
  const ofParts = listsParts(table.headings) || !namesRingOrShaft(table.headings);
  const columns = nameColumns(table).flatMap((name, index): Column[] => {
    if (earlier.has(index)) return [];
    const heading = tidyHeading(table.headings[index] ?? '');
    const choice = Object.hasOwn(choices, name) ? readChoice(choices[name]) : undefined;
    const reading = choice ? readChosen(choice, heading) : readUnaided(heading, ofParts);
    return [{ index, name, heading, sample: sampleOf(table, index), chosen: Boolean(choice), ...reading }];
  });
  const naming = rulesOf({ version }).findsRingsInAnyColumn
    ? findNamingColumns(columns, table)
    : new Map<Column, ColumnUse>();
  for (const [column, use] of naming) if (!isTitleBlock(column.use)) reread(column, { use });
  settleTwins(columns, table);

  const usedAs = (...uses: ColumnUse[]) =>
    columns.filter((column) => [column.use, naming.get(column)].some((use) => use && uses.includes(use)));
  const indexesOf = (...uses: ColumnUse[]) => usedAs(...uses).map(({ index }) => index);
  const replaced = earlier.size ? ['The results of an earlier export are replaced.'] : [];
  const names = indexesOf('part', 'names');
  const list = {
    ...table,
    notes: [...table.notes, ...replaced],
    columns,
    ofParts,
    countsParts: countsParts(table.headings),
    ringColumns: names.filter((index) => table.rows.some(({ cells }) => namesRing(cells[index]))),
    ofRings: usedAs('part').some(({ heading }) => /\bring/i.test(heading)),
    inputs: columns.flatMap(({ index, use, unit }) => (isInput(use) ? [{ index, key: use, unit }] : [])),
    names,
    sizes: usedAs('size').map(({ index, heading }) => ({
      index,
      unit: unitInHeading(heading, 'shaft').unit?.id,
    })),
    remarks: indexesOf('remarks'),
    identifiers: usedAs('item', 'part', 'names', 'remarks').flatMap(({ index, heading, use }) =>
      use === 'item' || headsIdentifiers(heading) ? index : [],
    ),
    grooves: columns.flatMap(({ index, use, unit }) => (isGrooveUse(use) ? { index, use, unit } : [])),
    listed: indexesOf('listedMaterial', 'listedFinish'),
    bareMaterial: usedAs('listedMaterial').flatMap(({ index, chosen, heading }) =>
      chosen || headsRingMaterial(heading) ? [] : index,
    ),
    unitsColumn: indexesOf('units')[0] ?? -1,
  };
  const open = () => columns.filter(({ question }) => question);
  for (const column of [...open().filter(({ sample }) => !sample.length), ...idleColumns(open(), list)])
    reread(column, { use: 'none' });
  return { ...list, awaiting: awaitingMessage(open()) };
}
