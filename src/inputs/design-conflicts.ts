import { yieldStrength } from '../engine/design/materials.ts';
import type { Side } from '../engine/catalogue/side.ts';
import { standardNamed, sideNamed, filledByBearing } from './bearing-fills.ts';
import type { DesignKey, DesignValues } from './design-fields.ts';
import type { Errors } from './fields.ts';
import { fitProblem } from './fit-field.ts';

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

export const SHAFT_STRENGTH_KEYS = [
  'torque',
  'torqueAmplitude',
  'moment',
  'ultimate',
  'shaftFactor',
  'reliability',
  'radiusMin',
] as const;

const ONLY_ON: Record<Side['id'], DesignKey[]> = {
  shaft: ['shaft', 'shaftTol', 'bore', ...SHAFT_STRENGTH_KEYS],
  bore: ['housing', 'housingTol', 'housingOd'],
};

/** The inputs that a ring on the other side has no use for. */
export const keysOfOtherSide = (side: Side['id']) => ONLY_ON[side === 'shaft' ? 'bore' : 'shaft'];

function sideConflicts(values: DesignValues): Errors {
  const standard = standardNamed(values);
  const side = sideNamed(values);
  const errors: Errors = {};
  const here = `${side.words.on} a ${side.id}`;
  for (const key of keysOfOtherSide(side.id)) {
    if (values[key] !== undefined) errors[key] = `This does not apply to a ring ${here}.`;
  }
  const fit = values.fit && fitProblem(values.fit, side, values[side.keys.diameter]);
  if (fit) errors.fit = fit;
  else if (values.fit && values[side.keys.tolerance] !== undefined)
    errors[side.keys.tolerance] = 'Give a fit or a tolerance, not both.';
  if (standard && standard.side !== side) {
    errors[values.part ? 'part' : 'family'] =
      `${values.part?.name ?? standard.title} is for a ${standard.side.id}, and this design is ${here}.`;
  }
  return errors;
}

/** A demand that is only half entered must stop the verdict, or it would be ignored in silence. */
export function designConflicts(typed: DesignValues): Errors {
  const values = filledByBearing(typed);
  const errors = {
    ...materialConflicts(values),
    ...stackConflicts(values, values.endPlay !== undefined),
    ...sideConflicts(values),
  };
  const has = (key: DesignKey) => values[key] !== undefined;
  const report = (key: DesignKey, faulty: unknown, message: string) => {
    if (faulty) errors[key] ??= message;
  };
  const {
    shaft = Infinity,
    bore = 0,
    shaftTol = 0,
    housing = 0,
    housingOd = Infinity,
    part,
    finish,
    family,
  } = values;

  report('bore', bore >= shaft, 'The bore must be smaller than the shaft.');
  report('shaftTol', shaftTol >= shaft, 'The tolerance must be smaller than the shaft.');
  report('housingOd', housingOd <= housing, 'This must be larger than the bore.');
  report('chamfer', has('radius') && has('chamfer'), 'Give a radius or a chamfer, not both.');

  report(
    'ultimate',
    (values.ultimate ?? Infinity) < yieldStrength(values),
    'This is less than the yield strength.',
  );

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

  report(
    'finish',
    part && finish && !part.finishOpen && part.finish !== finish,
    `${part?.number} has another finish.`,
  );
  report('family', part && family && part.standard.id !== family, `${part?.name} is of another family.`);
  return errors;
}
