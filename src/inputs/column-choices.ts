import { DESIGN_KEYS, type DesignKey } from '../engine/design/inputs.ts';
import { designFields, TITLE_KEYS } from './design-fields.ts';
import type { Field } from './fields.ts';

/** What a column can be besides a design input. */
export const OTHER_USES = {
  none: 'Not an input',
  names: 'Description of the part',
  size: 'Size of the part',
  remarks: 'Remarks on the part',
  listedMaterial: 'Listed part’s material',
  listedFinish: 'Listed part’s finish',
  units: 'Units of the row',
};

/** The app notes these in a link. A list has no use for them. */
const NOTED = ['shown', 'anySize', 'doubt'] as const;

export type InputKey = Exclude<DesignKey, (typeof NOTED)[number]>;

export const INPUT_KEYS = DESIGN_KEYS.filter((key): key is InputKey => !NOTED.some((noted) => noted === key));

export type ColumnUse = InputKey | keyof typeof OTHER_USES;

/** What the user says each column is, by the column's `name`. */
export type ColumnChoices = Readonly<Record<string, ColumnUse>>;

export const isInput = (use: string | undefined): use is InputKey => INPUT_KEYS.some((key) => key === use);

const isUse = (use: string): use is ColumnUse => isInput(use) || Object.hasOwn(OTHER_USES, use);

export const labelOf = (use: ColumnUse) => (isInput(use) ? designFields[use].label : OTHER_USES[use]);

/** These only label a design, so they can neither hide a demand nor spoil a row. */
export const isTitleBlock = (use: ColumnUse | undefined) => TITLE_KEYS.some((key) => key === use);

/** A line for each choice, as in "Fa (N)=thrust". A column's name has no line break. */
export const writeChoices = (choices: ColumnChoices) =>
  Object.entries(choices)
    .map(([name, use]) => `${name}=${use}`)
    .join('\n');

function readChoices(text: string): ReturnType<Field<ColumnChoices>['read']> {
  const choices = new Map<string, ColumnUse>();
  for (const line of text.split('\n')) {
    const cut = line.lastIndexOf('=');
    const [name, use] = [line.slice(0, cut).trim(), line.slice(cut + 1).trim()];
    if (cut < 1 || !isUse(use))
      return { error: `“${line.slice(0, 40)}” is not a heading and its use, such as “Fa (N)=thrust”.` };
    if (choices.has(name)) return { error: `“${name.slice(0, 40)}” is given twice.` };
    choices.set(name, use);
  }
  return { value: Object.fromEntries(choices) };
}

export const columnChoices: Field<ColumnChoices> = {
  label: 'Column choices',
  read: readChoices,
  spell(text) {
    const outcome = readChoices(text);
    return outcome.error === undefined ? writeChoices(outcome.value) : undefined;
  },
};
