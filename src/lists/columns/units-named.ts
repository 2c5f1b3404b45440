import type { Kind } from '../../engine/figures/figures.ts';
import { findUnit } from '../../quantities/units.ts';
import type { Row } from '../files/grid.ts';
import type { PartsList } from './columns.ts';
import { bareProperty } from './everyday-headings.ts';

/** The units of load that a file names anywhere: in a title, above the header, in another heading or in a remark. */

export interface NamedUnit {
  /** Its label, or as it is written if no input takes it. */
  label: string;
  /** Such as "row 3". */
  place: string;
}

const EDGE = String.raw`(?:^|[^\p{L}])`;
/** Not "N·m", "lbf-ft", "N/mm²", "N/A", or the start of a number such as "KN-200". */
const ALONE = String.raw`(?![\p{L}\d°]|-\d|/[am]|/in|[ .·⋅*-]?(?:c?m|mm|ft)(?!\p{L})|[.·⋅*-]in)`;
const anyCase = (source: string) => new RegExp(source, 'giu');

/** The first group of each is the unit. Short ones are also letters and words, so they need a context. */
const SPELLINGS: Partial<Record<Kind, RegExp[]>> = {
  force: [
    anyCase(
      `${EDGE}(kn|kgf|k?lbf|klbs?|(?:kilo|deca|mega)?newtons?|kips|kiloponds?|tonnes?|tonnen|tons|tf|кн|кгс)${ALONE}`,
    ),
    anyCase(String.raw`(?:^|[\d([]|\bin|[,:=/]) ?(lbs?|pounds?|kip|kp|ton)${ALONE}`),
    anyCase(
      String.raw`(?:load|force|thrust|kraft|kräfte|last)\D{0,24}[\d\s([](kgs?|t|n|lbs?|pounds?)${ALONE}`,
    ),
    new RegExp(String.raw`(?:\d ?|[([]|\b[Ii][Nn] |[:=] ?)(N)${ALONE}`, 'gu'),
    new RegExp(String.raw`(?:[([]|\bin )(MN|t)${ALONE}`, 'gu'),
    new RegExp(`${EDGE}(daN)${ALONE}`, 'gu'),
  ],
  moment: [
    anyCase(
      String.raw`${EDGE}(k?n[ .·⋅*-]?[cm]?m|(?:ft|in)[.·⋅*-]?lbs?f?|ft lbs?f?|lbs?f?[.·⋅*-]?(?:ft|in))(?![\p{L}\d])`,
    ),
  ],
};

/** Spares most cells the patterns above. */
const MAY_NAME = /kn|kg|lb|newton|kip|kp|pound|pond|ton|tf|dan|к|(?:^|[^a-z])(?:m?n|t|n[cm]?m)(?![a-z\d])/i;
const TORQUE_IN_POUNDS = /\b(?:ft|foot|in|inch)[.·⋅*-](?:lb|pound)|\b(?:ft|foot) (?:lb|pound)|\d ?in lb/gi;
/** A cell of its own above a column needs no other context. */
const UNIT_ALONE = /^\s*(N|MN|t|kg)\s*$/;
const LONGEST_SEARCHED = 2000;

function unitsIn(text: string, kind: Kind): string[] {
  if (!MAY_NAME.test(text)) return [];
  const start = text.slice(0, LONGEST_SEARCHED).normalize('NFKC');
  const searched = kind === 'force' ? start.replace(TORQUE_IN_POUNDS, ' ') : start;
  return (SPELLINGS[kind] ?? []).flatMap((pattern) =>
    [...searched.matchAll(pattern)].map(([, unit = '']) => findUnit(kind, unit)?.label ?? unit),
  );
}

/** Each unit once, with the first place that names it. `loadsAsRead` are the columns in which an export gave them. */
export function unitsNamed(list: PartsList, kind: Kind, loadsAsRead: number[]): NamedUnit[] {
  if (!SPELLINGS[kind]) return [];
  const found = new Map<string, string>();
  const note = (labels: string[], place: string) =>
    labels.forEach((label) => found.has(label) || found.set(label, place));
  const search = ({ line, cells }: Row, index: number) => {
    const labels = cells[index] ? unitsIn(cells[index], kind) : [];
    if (labels.length) note(labels, `row ${line}`);
  };
  for (const row of list.around ?? []) {
    row.cells.forEach((cell, index) => {
      const alone = kind === 'force' && UNIT_ALONE.exec(cell)?.[1];
      if (alone) note([alone], `row ${row.line}`);
      else search(row, index);
    });
  }
  // Pounds in a column of weights are a mass.
  const columns = list.columns.filter(
    ({ use, heading, sample }) => sample.length && use !== 'weight' && bareProperty(heading) !== 'weight',
  );
  for (const { heading } of columns) note(unitsIn(heading, kind), `the heading “${heading.slice(0, 40)}”`);
  const indexes = [...columns.map(({ index }) => index), ...loadsAsRead];
  for (const row of list.rows) for (const index of indexes) search(row, index);
  return [...found].map(([label, place]) => ({ label, place }));
}
