import { partIn, type Part } from '../engine/standards/parts.ts';
import { depthBetween, sideOf } from '../engine/catalogue/side.ts';
import { isListed } from '../engine/checks/size.ts';
import { materialConflicts, stackConflicts } from './design-conflicts.ts';
import { designFields, gap, size } from './design-fields.ts';
import { defineForm, flag, freeText, valueOf, type Errors, type Form, type Values } from './fields.ts';
import { fitProblem, takingFits } from './fit-field.ts';
import { defaultsOf, leastVersionOf } from './released-inputs.ts';

const { material, thrust, part, finish, housing, chamfer, play, widthMin, widthMax, machiningTol } =
  designFields;

const inspectFields = {
  part,
  finish,
  size: size('Size on the drawing', 40),
  fit: designFields.fit,
  shaft: designFields.shaft,
  housing,
  groove: size('Groove diameter', 40),
  width: size('Groove width', 2),
  thickness: size('Ring thickness', 2),
  runout: gap('Runout (FIM)', 1),
  radius: gap('Bottom radius', 1),
  edge: gap('Edge margin'),
  loose: flag('Ring loose in its groove'),
  location: size('Location L'),
  widthMin,
  widthMax,
  machiningTol,
  bearing: designFields.bearing,
  washer: designFields.washer,
  cornerRadius: designFields.radius,
  chamfer,
  play,
  thrust,
  material,
  yield: designFields.yield,
  longTerm: designFields.longTerm,
  estimates: designFields.estimates,
  serial: freeText('Serial number'),
  inspector: freeText('Inspector'),
};

export type InspectValues = Values<typeof inspectFields>;

function conflicts(values: InspectValues): Errors {
  const { part, finish, size, groove, shaft, housing } = values;
  const errors = {
    ...materialConflicts(values),
    ...stackConflicts({ ...values.bearing, ...values }, values.location !== undefined),
  };
  const side = part?.standard.side ?? sideOf(values);
  const diameter = housing ?? shaft;
  if (values.cornerRadius !== undefined && values.chamfer !== undefined) {
    errors.chamfer = 'Give a radius or a chamfer, not both.';
  }
  if (groove && diameter && depthBetween(side, diameter, groove) <= 0) {
    errors.groove = `The groove must be ${side.inward < 0 ? 'smaller' : 'larger'} than the ${side.id}.`;
  }
  if (housing && (shaft ?? side.id === 'shaft'))
    errors.housing = 'Give the diameter once, as the ring’s own shaft or bore.';
  const fit = values.fit && fitProblem(values.fit, side, size);
  if (fit) errors.fit = fit;
  if (part && size && !sizeListedAt(part, size)) errors.size = `${part.name} is not made for this size.`;
  if (part && finish && (part.finishOpen ? !partIn(part.sizes[0], finish) : part.finish !== finish)) {
    errors.finish = `${part.name} is not made in this finish.`;
  }
  return errors;
}

export const sizeListedAt = ({ sizes }: Part, diameter: number) =>
  sizes.find((size) => size.diameter === diameter) ?? sizes.find((size) => isListed(size, diameter));

export const inspectForm: Form<typeof inspectFields> = {
  // A diameter with a class is the drawing's, and no reading.
  ...takingFits(defineForm('inspect', inspectFields, conflicts), {
    size: 'size',
    shaft: 'size',
    housing: 'size',
  }),
  leastVersion: ({ finish = '', material = '', longTerm = '', estimates = '' }) =>
    leastVersionOf({ finish, material, longTerm, estimates }),
  defaultsOf,
  isInBore: (texts) => valueOf(part, texts.part, 'in')?.standard.side.id === 'bore',
};
