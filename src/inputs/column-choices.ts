import { DESIGN_KEYS, type DesignKey } from '../engine/design/inputs.ts';
import { findUnit, isLoadKind, type Unit } from '../quantities/units.ts';
import { designFields, TITLE_KEYS } from './design-fields.ts';
import type { Field } from './fields.ts';

/** A groove as the user's drawing has it, to be compared with the ring's limits. */
const GROOVE_USES = {
  grooveDiameter: 'Drawn groove diameter',
  grooveDiameterMin: 'Drawn groove diameter min',
  grooveDiameterMax: 'Drawn groove diameter max',
  grooveWidth: 'Drawn groove width',
  grooveWidthMin: 'Drawn groove width min',
  grooveWidthMax: 'Drawn groove width max',
};

export type GrooveUse = keyof typeof GROOVE_USES;

export const isGrooveUse = (use = ''): use is GrooveUse => Object.hasOwn(GROOVE_USES, use);

/** What a column can be besides a design input. */
export const OTHER_USES = {
  none: 'Not an input',
  names: 'Description of the part',
  size: 'Size of the part',
  remarks: 'Remarks on the part',
  listedMaterial: 'Listed part’s material',
  listedFinish: 'Listed part’s finish',
  units: 'Units of the row',
  ...GROOVE_USES,
};

/** The app notes these in a link. A list has no use for them. */
const NOTED = ['shown', 'anySize', 'doubt'] as const;

export type InputKey = Exclude<DesignKey, (typeof NOTED)[number]>;

export const INPUT_KEYS = DESIGN_KEYS.filter((key): key is InputKey => !NOTED.some((noted) => noted === key));

export type ColumnUse = InputKey | keyof typeof OTHER_USES;

/** What the user says a column is. Of a load they may also give the unit and the decimal mark. */
export interface ColumnChoice {
  use: ColumnUse;
  unit?: Unit;
  mark?: 'point' | 'comma';
}

/** By the column's `name`, each as `writeChoice` spells it: "rpm", or "thrust kN comma". */
export type ColumnChoices = Readonly<Record<string, string>>;

export const isInput = (use: string | undefined): use is InputKey => INPUT_KEYS.some((key) => key === use);

const isUse = (use: string): use is ColumnUse => isInput(use) || Object.hasOwn(OTHER_USES, use);

export const labelOf = (use: ColumnUse) => (isInput(use) ? designFields[use].label : OTHER_USES[use]);

/** These only label a design, so they can neither hide a demand nor spoil a row. */
export const isTitleBlock = (use: ColumnUse | undefined) => TITLE_KEYS.some((key) => key === use);

export const writeChoice = ({ use, unit, mark }: ColumnChoice) =>
  [use, unit?.id, mark].filter(Boolean).join(' ');

export function readChoice(text = ''): ColumnChoice | undefined {
  const [use = '', ...words] = text.trim().split(/ +/);
  if (!isUse(use)) return undefined;
  if (!words.length) return { use };
  const kind = isInput(use) ? designFields[use].kind : undefined;
  if (!kind || !isLoadKind(kind)) return undefined;
  const mark = (['point', 'comma'] as const).find((name) => name === words.at(-1));
  const named = words.slice(0, mark && -1).join(' ');
  const unit = named ? findUnit(kind, named) : undefined;
  return named && !unit ? undefined : { use, unit, mark };
}

/** A line for each choice, as in "Fa (N)=thrust". A column's name has no line break. */
export const writeChoices = (choices: ColumnChoices) =>
  Object.entries(choices)
    .map(([name, use]) => `${name}=${use}`)
    .join('\n');

function readChoices(text: string): ReturnType<Field<ColumnChoices>['read']> {
  const choices = new Map<string, string>();
  for (const line of text.split('\n')) {
    const cut = line.lastIndexOf('=');
    const [name, use] = [line.slice(0, cut).trim(), line.slice(cut + 1).trim()];
    if (cut < 1 || !readChoice(use))
      return { error: `“${line.slice(0, 40)}” is not a heading and its use, such as “Fa (N)=thrust”.` };
    if (choices.has(name)) return { error: `“${name.slice(0, 40)}” is given twice.` };
    choices.set(name, use);
  }
  return { value: Object.fromEntries(choices) };
}

/** A unit or a decimal mark is true of one list only, whereas a heading's use may serve for the next. */
export function withoutLoadAnswers(text = ''): string {
  const outcome = readChoices(text);
  if (outcome.error !== undefined) return text;
  const uses = Object.entries(outcome.value).map(
    ([name, choice]) => [name, readChoice(choice)?.use ?? choice] as const,
  );
  return writeChoices(Object.fromEntries(uses));
}

export const columnChoices: Field<ColumnChoices> = {
  label: 'Column choices',
  read: readChoices,
  spell(text) {
    const outcome = readChoices(text);
    return outcome.error === undefined ? writeChoices(outcome.value) : undefined;
  },
};
