import { isInput, type ColumnChoices } from '../inputs/column-choices.ts';
import { designFields } from '../inputs/design-fields.ts';
import { unitsOf } from '../quantities/units.ts';
import { nameColumns, tidyHeading, titleOf } from '../lists/columns/column-names.ts';
import type { Column } from '../lists/columns/columns.ts';
import type { Table } from '../lists/files/read-list.ts';
import type { ColumnFlag } from './check-options.ts';

const MOST_NAMED = 30;

const spelling = (heading: string) => tidyHeading(heading).normalize().toLowerCase();

function findColumn({ headings }: Table, { flag, heading }: ColumnFlag): number {
  const headed = (spell: (text: string) => string) =>
    headings.flatMap((own, index) => (spell(own) === spell(heading) ? [index] : []));
  const exact = headed(tidyHeading);
  const matches = exact.length ? exact : headed(spelling);
  if (matches.length > 1) {
    const places = matches.slice(0, MOST_NAMED).map((index) => `"Column ${index + 1}"`);
    throw new Error(`${flag}: several columns are headed “${heading}”. Name one as ${places.join(' or ')}.`);
  }
  const index = matches[0] ?? Number(/^column (\d+)$/.exec(spelling(heading))?.[1]) - 1;
  if (headings[index] !== undefined) return index;
  const known = headings.filter(Boolean).slice(0, MOST_NAMED);
  const names = known.map((own) => `“${tidyHeading(own).slice(0, 80)}”`).join(', ');
  throw new Error(`${flag}: the list has no column “${heading}”. It has ${names}.`);
}

/** A flag that names no column is an error: the column that it was meant for would go unread. */
export function choicesFrom(flags: ColumnFlag[], table: Table): ColumnChoices {
  const names = flags.length ? nameColumns(table) : [];
  const choices = new Map<string, string>();
  for (const given of flags) {
    const name = names[findColumn(table, given)] ?? '';
    if ((choices.get(name) ?? given.use) !== given.use)
      throw new Error(`${given.flag}: the column “${given.heading}” is given two uses.`);
    choices.set(name, given.use);
  }
  return Object.fromEntries(choices);
}

/** The questions about a column, each with the flags that answer it. */
export function askAbout(column: Column): [question: string, flags: string][] {
  const { heading, index, use, question, unitQuestion, markQuestion, sample } = column;
  // The flags may be pasted into a shell, so a heading that a shell would act on goes by its place.
  const plain = /^[\p{L}\p{N}][\p{L}\p{N} ()[\]/.,#°_:+?-]{0,79}$/u.test(heading);
  const name = plain && column.name === heading ? heading : `Column ${index + 1}`;
  const title = `“${titleOf(column)}” (${sample.join(', ')})`;
  const asked: [string, string][] = [];
  if (question)
    asked.push([
      `${title} awaits a decision. ${question}`,
      `Use --map "${name}=INPUT" or --dismiss "${name}".`,
    ]);
  const kind = isInput(use) && designFields[use].kind;
  if (unitQuestion && kind) {
    const units = unitsOf(kind).map(({ id }) => id);
    asked.push([
      `Which unit is ${title} in? ${unitQuestion}`,
      `Use --map "${name}=${use} UNIT", with one of ${units.join(', ')}.`,
    ]);
  }
  if (markQuestion)
    asked.push([
      `Which decimal mark has ${title}? ${markQuestion}`,
      'Use --decimal point or --decimal comma.',
    ]);
  return asked;
}
