import type { Design } from '../engine/catalogue/design.ts';
import { materials } from '../engine/catalogue/materials.ts';
import { FINISHES } from '../engine/catalogue/parts.ts';
import { standards } from '../engine/catalogue/standards/index.ts';
import type { FinishId } from '../engine/catalogue/table-types.ts';
import type { Units } from '../quantities/units.ts';
import {
  choice,
  defineForm,
  flag,
  freeText,
  oneOf,
  partNumber,
  quantity,
  type Errors,
  type Texts,
  type Values,
} from './fields.ts';

// The ranges only catch slips, such as a stress typed in the wrong unit. They are not design limits.
export const size = (label: string, max = 100) => quantity(label, 'length', { min: 0.0001, max });
export const gap = (label: string, max = 100) =>
  quantity(label, 'length', { min: 0.00001, max, allowZero: true });
const factor = (label: string) => quantity(label, 'number', { min: 1, max: 100 });

const finishIds = Object.keys(FINISHES) as FinishId[];

/** In the order that a link lists them. */
export const designFields = {
  shaft: size('Shaft diameter', 40),
  thrust: quantity('Thrust load', 'force', { min: 0.001, max: 1e6, allowZero: true }),
  material: choice('Shaft material', Object.fromEntries(materials.map((m) => [m.id, m])), (m) => [
    m.name,
    ...m.aliases,
  ]),
  yield: quantity('Yield strength', 'stress', { min: 500, max: 500_000 }),
  brittle: flag('Brittle shaft, such as cast iron'),
  shaftTol: gap('Shaft undersize tolerance', 1),
  bore: gap('Bore of a hollow shaft'),

  radius: gap('Corner radius', 10),
  chamfer: gap('Corner chamfer', 10),
  play: gap('Radial play', 1),
  friction: quantity('Friction, if the part turns', 'number', { min: 0.001, max: 3 }),

  rpm: quantity('Shaft speed', 'speed', { min: 0.001, max: 1e6, allowZero: true }),
  impact: quantity('Impact energy', 'energy', { min: 0.0001, max: 1e6, allowZero: true }),
  weight: quantity('Weight of the parts', 'weight', { min: 0.00001, max: 100_000 }),
  accel: quantity('Peak acceleration', 'acceleration', { min: 0.001, max: 100_000, allowZero: true }),
  amplitude: gap('Amplitude', 10),
  frequency: quantity('Frequency', 'frequency', { min: 0.01, max: 20_000 }),

  widthMin: size('Stack width, least'),
  widthMax: size('Stack width, greatest'),
  machiningTol: size('Machining tolerance', 1),
  endPlay: gap('End play allowed', 10),
  edge: gap('Edge margin'),
  room: size('Room around the shaft'),

  service: oneOf('Service', ['food', 'fuel']),
  temp: quantity('Highest temperature', 'temperature', { min: -459.67, max: 2000 }),

  ringFactor: factor('Ring safety factor'),
  grooveFactor: factor('Groove safety factor'),
  speedFactor: factor('Speed safety factor'),

  sideFit: flag('Must fit from the side'),
  takeUp: flag('Must take up end play'),
  finish: choice('Ring finish', Object.fromEntries(finishIds.map((id) => [id, id])), (id) => [
    FINISHES[id].name,
  ]),
  family: choice('Ring family', Object.fromEntries(standards.map(({ id }) => [id, id]))),
  part: partNumber('Part number'),

  project: freeText('Project'),
  item: freeText('Part name'),
  author: freeText('Author'),
};

export type DesignKey = keyof typeof designFields;
export type DesignValues = Values<typeof designFields>;

export const materialConflicts = (values: Pick<DesignValues, 'yield' | 'material'>): Errors =>
  values.yield !== undefined && values.material
    ? { yield: 'Give a material or a yield strength, not both.' }
    : {};

/** `needed` is true when another input depends on the stack. */
export function stackConflicts(
  { widthMin, widthMax }: Pick<DesignValues, 'widthMin' | 'widthMax'>,
  needed: boolean,
): Errors {
  const errors: Errors = {};
  if (!needed && (widthMin ?? widthMax) === undefined) return errors;
  if (widthMin === undefined) errors.widthMin = 'Locating the groove also needs the least width.';
  if (widthMax === undefined) errors.widthMax = 'Locating the groove also needs the greatest width.';
  else if (widthMax < (widthMin ?? 0)) errors.widthMax = 'This is less than the least width.';
  return errors;
}

/** A demand that is only half entered must stop the verdict, or it would be ignored in silence. */
function conflicts(values: DesignValues): Errors {
  const errors = { ...materialConflicts(values), ...stackConflicts(values, values.endPlay !== undefined) };
  const has = (key: DesignKey) => values[key] !== undefined;
  const report = (key: DesignKey, faulty: unknown, message: string) => {
    if (faulty) errors[key] ??= message;
  };
  const { shaft = Infinity, bore = 0, shaftTol = 0, part, finish, family } = values;

  report('bore', bore >= shaft, 'The bore must be smaller than the shaft.');
  report('shaftTol', shaftTol >= shaft, 'The tolerance must be smaller than the shaft.');
  report('chamfer', has('radius') && has('chamfer'), 'Give a radius or a chamfer, not both.');

  const harmonic = has('amplitude') || has('frequency');
  report(
    'accel',
    has('accel') && harmonic,
    'Give an acceleration, or an amplitude and a frequency, not both.',
  );
  report(
    'accel',
    has('weight') && !has('accel') && !harmonic,
    'Vibration also needs this, or an amplitude and a frequency.',
  );
  report('amplitude', harmonic && !has('accel') && !has('amplitude'), 'Vibration also needs the amplitude.');
  report('frequency', harmonic && !has('accel') && !has('frequency'), 'Vibration also needs the frequency.');
  report('weight', (harmonic || has('accel')) && !has('weight'), 'Vibration also needs the weight.');

  report('finish', part && finish && part.finish !== finish, `${part?.number} has another finish.`);
  report('family', part && family && part.standard.id !== family, `${part?.number} is of another family.`);
  return errors;
}

export const designForm = defineForm('design', designFields, conflicts);

/** There is no design until the inputs can be read and include a shaft. */
export const designOf = (values: DesignValues | undefined): Design | undefined =>
  values?.shaft === undefined ? undefined : { ...values, shaft: values.shaft };

export function readDesign(texts: Texts, units: Units) {
  const { values, errors } = designForm.read(texts, units);
  return { design: designOf(values), errors };
}

export const EXAMPLE: Texts = { shaft: '1 in', thrust: '2,000 lbf', material: '1045-hr' };
