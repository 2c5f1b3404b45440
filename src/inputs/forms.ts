import { standards } from '../engine/standards/index.ts';
import { batchForm, type BatchKey } from './batch-form.ts';
import { designFields, gap, size } from './design-fields.ts';
import { designForm } from './design-form.ts';
import { freeText, oneOf } from './fields.ts';
import { defineForm, type Form, type KeyOf } from './form.ts';
import { inspectForm, type InspectKey } from './inspect-form.ts';
import type { Work } from './work.ts';

const findFields = {
  q: freeText('Part number', 300),
  shaft: designFields.shaft,
  groove: size('Groove diameter', 40),
  width: size('Groove width', 2),
  thickness: size('Ring thickness', 2),
  housing: designFields.housing,
  free: size('Ring free diameter', 40),
  outside: size('Ring outside diameter', 40),
  uncertainty: gap('Reading uncertainty', 0.05),
};

export type FindWork = Work<KeyOf<typeof findFields>>;

export const findForm = defineForm('find', findFields, {
  conflicts: ({ shaft, housing }) =>
    shaft && housing ? { housing: 'Give the shaft or the bore, not both.' } : {},
});

export const tablesForm = defineForm(
  'tables',
  {
    standard: oneOf(
      'Standard',
      standards.map(({ id }) => id),
    ),
    filter: freeText('Filter'),
    material: designFields.material,
    sort: freeText('Sort by'),
    order: oneOf('Order', ['up', 'down']),
  },
  { isInBore: ({ inputs }) => standards.find(({ id }) => id === inputs.standard)?.side.id === 'bore' },
);

/** One form for each screen that has a permalink. */
export const forms: readonly Form[] = [designForm, findForm, inspectForm, tablesForm, batchForm];

/** A key of any form, so that a misspelt one does not compile. */
export type InputName =
  | KeyOf<typeof designFields>
  | KeyOf<typeof findFields>
  | InspectKey
  | KeyOf<typeof tablesForm.fields>
  | BatchKey;

export const formAt = (route: string) => forms.find((form) => form.route === route);
