import { standards } from '../engine/standards/index.ts';
import { columnChoices } from './column-choices.ts';
import { designFields, gap, size } from './design-fields.ts';
import { designForm } from './design-form.ts';
import { defineForm, freeText, oneOf, type Form, type Texts, type Errors } from './fields.ts';
import { inspectForm } from './inspect-form.ts';
import { leastVersionOf, toleranceOf } from './released-inputs.ts';

const { material } = designFields;
const readings = {
  shaft: designFields.shaft,
  groove: size('Groove diameter', 40),
  width: size('Groove width', 2),
  thickness: size('Ring thickness', 2),
};

export const findForm = defineForm(
  'find',
  {
    q: freeText('Part number', 300),
    ...readings,
    housing: designFields.housing,
    free: size('Ring free diameter', 40),
    outside: size('Ring outside diameter', 40),
    uncertainty: gap('Reading uncertainty', 0.05),
  },
  ({ shaft, housing }): Errors =>
    shaft && housing ? { housing: 'Give the shaft or the bore, not both.' } : {},
);

const tableChoices = defineForm('tables', {
  standard: oneOf(
    'Standard',
    standards.map(({ id }) => id),
  ),
  filter: freeText('Filter'),
  material,
  sort: freeText('Sort by'),
  order: oneOf('Order', ['up', 'down']),
});

export const tablesForm = {
  ...tableChoices,
  isInBore: (texts: Texts) => standards.find(({ id }) => id === texts.standard)?.side.id === 'bore',
};

const batchChoices = defineForm('batch', {
  material,
  decimal: oneOf('Decimal mark', ['point', 'comma']),
  machiningTol: designFields.machiningTol,
  columns: columnChoices,
  rows: freeText('Parts list', 2000),
});

export const batchForm: typeof batchChoices = {
  ...batchChoices,
  // The choice of columns came with bearings, in version 2.
  leastVersion: ({ material = '', columns = '' }) => leastVersionOf({ material, bearing: columns }),
  defaultsOf: (texts, version): Texts => (texts.machiningTol ? {} : { machiningTol: toleranceOf(version) }),
};

/** One form for each screen that has a permalink. */
export const forms: readonly Form[] = [designForm, findForm, inspectForm, tablesForm, batchForm];
