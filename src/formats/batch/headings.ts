import { findUnit, type Unit } from '../../quantities/units.ts';
import { FileError } from '../decode-text.ts';
import { designFields, type DesignKey } from '../design-form.ts';

/** A column that holds a design input. Any other column is the user's own, and passes through. */
export interface InputColumn {
  index: number;
  key: DesignKey;
  /** Named in the heading, for cells that give none. */
  unit?: Unit;
}

const ALIASES: Partial<Record<DesignKey, string[]>> = {
  part: ['part no', 'part num', 'pn', 'ring', 'ring part number', 'ms number'],
  shaft: ['shaft dia', 'shaft size'],
  thrust: ['load', 'axial load', 'thrust force'],
  rpm: ['speed'],
  temp: ['temperature'],
  accel: ['acceleration'],
};

const squeeze = (text: string) => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

const KEYS = new Map(
  (Object.keys(designFields) as DesignKey[]).flatMap((key) =>
    [key, designFields[key].label, ...(ALIASES[key] ?? [])].map((name) => [squeeze(name), key] as const),
  ),
);

const LONGEST_HEADING = 80;

/** `unreadUnit` is a bracketed word that is no unit of the column's kind. */
function readHeading(heading: string): (Omit<InputColumn, 'index'> & { unreadUnit?: string }) | undefined {
  const text = heading.normalize('NFKC').trim();
  if (text.length > LONGEST_HEADING) return undefined;
  const plain = /["″]/.test(text) ? undefined : KEYS.get(squeeze(text));
  if (plain) return { key: plain };

  for (const { index } of text.matchAll(/[\s_,([/-]/g)) {
    const key = KEYS.get(squeeze(text.slice(0, index)));
    const kind = key && designFields[key].kind;
    if (!key || !kind) continue;
    const rest = text.slice(index).replace(/^[\s_,/-]+/, '');
    const named = rest.replace(/[()[\]]/g, '');
    const unit = findUnit(kind, named) ?? findUnit(kind, named.replace(/^in /i, ''));
    if (unit) return { key, unit };
    if (/^[([]/.test(rest)) return { key, unreadUnit: named };
  }
  return undefined;
}

export const namesRingOrShaft = (row: string[]) =>
  row.some((heading) => ['part', 'shaft'].includes(readHeading(heading)?.key ?? ''));

export const countInputs = (row: string[]) => row.filter((heading) => readHeading(heading)).length;

export function readColumns(headings: string[]): InputColumn[] {
  const columns: InputColumn[] = [];
  headings.forEach((heading, index) => {
    const column = readHeading(heading);
    if (!column) return;
    if (column.unreadUnit !== undefined) {
      throw new FileError(
        `The heading “${heading}” gives “${column.unreadUnit}”, which is not a unit for that column.`,
      );
    }
    const twin = columns.find(({ key }) => key === column.key);
    if (twin)
      throw new FileError(
        `The columns “${headings[twin.index]}” and “${heading}” give the same input. Rename one.`,
      );
    columns.push({ index, ...column });
  });
  return columns;
}
