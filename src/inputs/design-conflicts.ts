import { isBrittle, yieldStrength } from '../engine/design/materials.ts';
import { holeOf } from '../engine/catalogue/side.ts';
import { standardNamed, sideNamed, filledByBearing } from './bearing-fills.ts';
import type { DesignValues } from '../engine/design/design.ts';
import type { DesignKey } from '../engine/design/inputs.ts';
import { VERSIONS, type Version } from '../engine/design/versions.ts';
import { assemblyConflicts, needsStack } from './assembly-conflicts.ts';
import { keysOfOtherSide } from './design-fields.ts';
import type { Errors as FormErrors } from './form.ts';
import { fitProblem } from './fit-field.ts';

type Errors = FormErrors<DesignKey>;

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
export function designConflicts(typed: DesignValues, version: Version): Errors {
  const values = filledByBearing(typed);
  const errors = {
    ...stackConflicts(values, needsStack(values)),
    ...assemblyConflicts(typed, values),
    ...sideConflicts(values),
  };
  const has = (key: DesignKey) => values[key] !== undefined;
  const report = (key: DesignKey, faulty: unknown, message: string) => {
    if (faulty) errors[key] ??= message;
  };
  const { shaft = Infinity, shaftTol = 0, housing = 0, housingOd = Infinity, part, finish, family } = values;

  report('bore', (holeOf(values) ?? 0) >= shaft, 'The bore must be smaller than the shaft.');
  report('shaftTol', shaftTol >= shaft, 'The tolerance must be smaller than the shaft.');
  report('housingOd', housingOd <= housing, 'This must be larger than the bore.');
  report('chamfer', has('radius') && has('chamfer'), 'Give a radius or a chamfer, not both.');

  report(
    'yield',
    has('yield') && has('material') && !VERSIONS[version].yieldOverrulesMaterial,
    'Give a material or a yield strength, not both.',
  );

  // The assumed steel's yield strength says nothing of a brittle material.
  const hasYield = !isBrittle(values) || (values.yield ?? values.material?.yield) !== undefined;
  report(
    'ultimate',
    hasYield && (values.ultimate ?? Infinity) < yieldStrength(values),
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
