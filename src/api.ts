/** The package's public surface. Everything here keeps working in later releases. */
import { ALL_VERSIONS, versionNamed } from './engine/design/versions.ts';
import { evaluate } from './engine/select/evaluate.ts';
import { designForm, readDesign } from './inputs/design-form.ts';
import { describeErrors, fieldOf, type Texts } from './inputs/fields.ts';
import { readLink, splitFragment } from './persistence/link.ts';
import { inputsNamed, withPartNumber } from './inputs/named-ring.ts';
import { lookUpPart } from './outputs/part-lookup.ts';
import { resultOf } from './outputs/result.ts';
import type { PartLookup, Result } from './outputs/result-types.ts';

export type * from './outputs/result-types.ts';

type QuantityKey =
  | 'shaft'
  | 'housing'
  | 'housingTol'
  | 'housingOd'
  | 'thrust'
  | 'yield'
  | 'shaftTol'
  | 'bore'
  | 'radius'
  | 'chamfer'
  | 'play'
  | 'friction'
  | 'rpm'
  | 'impact'
  | 'weight'
  | 'accel'
  | 'amplitude'
  | 'frequency'
  | 'widthMin'
  | 'widthMax'
  | 'machiningTol'
  | 'endPlay'
  | 'edge'
  | 'room'
  | 'temp'
  | 'ringFactor'
  | 'grooveFactor'
  | 'speedFactor'
  | 'washer'
  | 'torque'
  | 'torqueAmplitude'
  | 'moment'
  | 'ultimate'
  | 'shaftFactor'
  | 'reliability'
  | 'radiusMin';
type TextKey =
  | 'side'
  | 'fit'
  | 'bearing'
  | 'system'
  | 'prefer'
  | 'shown'
  | 'material'
  | 'service'
  | 'finish'
  | 'family'
  | 'part'
  | 'project'
  | 'item'
  | 'author';
type FlagKey = 'brittle' | 'longTerm' | 'estimates' | 'sideFit' | 'takeUp';

/**
 * The keys of the link format. A quantity is an inch-pound number, or text with a unit such as `'12.7 mm'`.
 * Pass `v: 3` for the app's answer. Without `v`, inputs are of the first version that has all their keys and values.
 */
export type Inputs = { v?: 1 | 2 | 3 } & Partial<
  Record<QuantityKey, number | string> & Record<TextKey, string> & Record<FlagKey, boolean>
>;

/** Inputs or a link that cannot be used. Each of `problems` names one cause. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly problems: string[];

  constructor(problems: string[]) {
    super(problems.join(' '));
    this.problems = problems;
  }
}

function assessTexts(given: Texts, units: 'in' | 'mm'): Result {
  const { inputs, problem } = given.part?.trim() ? inputsNamed(given.part, given) : {};
  const texts = { ...given, ...inputs };
  const { design, errors } = readDesign(texts, units);
  if (design) return resultOf(evaluate(design), texts, units);
  const problems = describeErrors(designForm, { ...errors, ...(problem && { part: problem }) }, texts);
  throw new InputError(
    problems.length ? problems : ['Shaft diameter: this is required, or else a bore’s as “housing”.'],
  );
}

/** Checks every family against a design. Throws an `InputError` for an input that cannot be used. */
export function assess(inputs: Inputs): Result {
  const { v = 1, ...rest } = inputs;
  if (!versionNamed(v))
    throw new InputError([`The version, “${v}”, is not one of ${ALL_VERSIONS.join(', ')}.`]);
  const entries = Object.entries<unknown>(rest).filter(([, value]) => value !== undefined);
  const unknown = entries.filter(([key]) => !fieldOf(designForm, key));
  if (unknown.length) throw new InputError(unknown.map(([key]) => `“${key}” is not an input.`));
  const texts = Object.fromEntries(entries.map(([key, value]) => [key, String(value)]));
  return assessTexts({ ...texts, v: String(v) }, 'in');
}

/** Checks the design in a permalink, whole or from its `#` on. Throws an `InputError` if the link is damaged. */
export function assessLink(link: string): Result {
  const { route, query = '' } = splitFragment(link.slice(Math.max(0, link.indexOf('#'))));
  if (route !== designForm.route) throw new InputError(['This is not a link to a design.']);
  const { texts, units, warnings } = readLink(designForm, withPartNumber(query));
  if (warnings.length) throw new InputError(warnings);
  return assessTexts(texts, units);
}

/** Reads a ring's number or description, however it is written. */
export function findPart(text: string): PartLookup {
  return lookUpPart(text);
}
