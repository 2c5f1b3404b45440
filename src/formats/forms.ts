import { standards } from '../engine/catalogue/standards/index.ts';
import { columnChoices } from './batch/column-choices.ts';
import { materialConflicts, stackConflicts } from './design-conflicts.ts';
import { designFields, gap, size } from './design-fields.ts';
import { designForm } from './design-form.ts';
import { defineForm, flag, freeText, oneOf, type Form } from './fields.ts';

const { material, thrust, part, chamfer, play, widthMin, widthMax, machiningTol } = designFields;
const readings = {
  shaft: designFields.shaft,
  groove: size('Groove diameter', 40),
  width: size('Groove width', 2),
  thickness: size('Ring thickness', 2),
};

export const findForm = defineForm('find', {
  q: freeText('Part number'),
  ...readings,
  outside: size('Ring outside diameter', 40),
  uncertainty: gap('Reading uncertainty', 0.05),
});

export const inspectForm = defineForm(
  'inspect',
  {
    part,
    size: size('Listed shaft size', 40),
    ...readings,
    runout: gap('Runout (FIM)', 1),
    radius: gap('Bottom radius', 1),
    edge: gap('Edge margin'),
    loose: flag('Ring loose in its groove'),
    location: size('Location L'),
    widthMin,
    widthMax,
    machiningTol,
    cornerRadius: designFields.radius,
    chamfer,
    play,
    thrust,
    material,
    yield: designFields.yield,
    serial: freeText('Serial number'),
    inspector: freeText('Inspector'),
  },
  (values) => {
    const errors = { ...materialConflicts(values), ...stackConflicts(values, values.location !== undefined) };
    if (values.cornerRadius !== undefined && values.chamfer !== undefined)
      errors.chamfer = 'Give a radius or a chamfer, not both.';
    if ((values.groove ?? 0) >= (values.shaft ?? Infinity))
      errors.groove = 'The groove must be smaller than the shaft.';
    if (
      values.part &&
      values.size !== undefined &&
      !values.part.sizes.some(({ diameter }) => diameter === values.size)
    ) {
      errors.size = `${values.part.number} is not made for this size.`;
    }
    return errors;
  },
);

export const tablesForm = defineForm('tables', {
  standard: oneOf(
    'Standard',
    standards.map(({ id }) => id),
  ),
  filter: freeText('Filter'),
  material,
  sort: freeText('Sort by'),
  order: oneOf('Order', ['up', 'down']),
});

export const batchForm = defineForm('batch', {
  material,
  decimal: oneOf('Decimal mark', ['point', 'comma']),
  columns: columnChoices,
  rows: freeText('Parts list', 2000),
});

/** One form for each screen that has a permalink. */
export const forms: readonly Form[] = [designForm, findForm, inspectForm, tablesForm, batchForm];
