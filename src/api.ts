/** The package's public surface. Everything here keeps working in later releases. */
import type { DESIGN_INPUTS, DesignKey } from './engine/design/inputs.ts';
import { ALL_VERSIONS, versionNamed, type Version } from './engine/design/versions.ts';
import { evaluate } from './engine/select/evaluate.ts';
import type { DesignWork } from './inputs/design-boxes.ts';
import { designForm, readDesign } from './inputs/design-form.ts';
import { describeErrors, fieldOf, impliedVersion } from './inputs/form.ts';
import { inputsNamed, withPartNumber } from './inputs/named-ring.ts';
import { newWork } from './inputs/work.ts';
import { lookUpPart } from './outputs/part-lookup.ts';
import { resultOf } from './outputs/result.ts';
import type { PartLookup, Result } from './outputs/result-types.ts';
import { readLink, splitFragment } from './persistence/link.ts';
import type { Units } from './quantities/units.ts';

export type * from './outputs/result-types.ts';

type InputOf<Declared> = Declared extends { type: 'flag' }
  ? boolean
  : Declared extends { type: 'quantity' | 'choice' }
    ? number | string
    : string;

/**
 * The keys of the link format. A quantity is an inch-pound number, or text with a unit such as `'12.7 mm'`.
 * Pass `v: 3` for the app's answer. Without `v`, inputs are of the first version that has all their keys and values.
 */
export type Inputs = { v?: Version } & { [K in DesignKey]?: InputOf<(typeof DESIGN_INPUTS)[K]> };

/** Inputs or a link that cannot be used. Each of `problems` names one cause. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly problems: string[];

  constructor(problems: string[]) {
    super(problems.join(' '));
    this.problems = problems;
  }
}

const withImpliedVersion = (work: DesignWork) => ({ ...work, version: impliedVersion(designForm, work) });

function assessWork(given: DesignWork, display?: Units): Result {
  const { part } = given.inputs;
  const { inputs, problem } = part?.trim()
    ? inputsNamed(part, given.inputs, withImpliedVersion(given).version)
    : {};
  const work = withImpliedVersion({ ...given, inputs: { ...given.inputs, ...inputs } });
  const { design, errors } = readDesign(work);
  if (design) return resultOf(evaluate(design), work, display);
  const problems = describeErrors(designForm, { ...errors, ...(problem && { part: problem }) }, work);
  throw new InputError(
    problems.length ? problems : ['Shaft diameter: this is required, or else a bore’s as “housing”.'],
  );
}

/** Checks every family against a design. Throws an `InputError` for an input that cannot be used. */
export function assess(inputs: Inputs): Result {
  const { v = 1, ...rest } = inputs;
  const version = versionNamed(v);
  if (!version) throw new InputError([`The version, “${v}”, is not one of ${ALL_VERSIONS.join(', ')}.`]);
  const entries = Object.entries<unknown>(rest).filter(([, value]) => value !== undefined);
  const unknown = entries.filter(([key]) => !fieldOf(designForm, key));
  if (unknown.length) throw new InputError(unknown.map(([key]) => `“${key}” is not an input.`));
  const texts = Object.fromEntries(entries.map(([key, value]) => [key, String(value)]));
  return assessWork(newWork(texts, 'in', version));
}

/** Checks the design in a permalink, whole or from its `#` on. Throws an `InputError` if the link is damaged. */
export function assessLink(link: string): Result {
  const { route, query = '' } = splitFragment(link.slice(Math.max(0, link.indexOf('#'))));
  if (route !== designForm.route) throw new InputError(['This is not a link to a design.']);
  const { work, display, warnings } = readLink(designForm, withPartNumber(query));
  if (warnings.length) throw new InputError(warnings);
  return assessWork(work, display);
}

/** Reads a ring's number or description, however it is written. */
export function findPart(text: string): PartLookup {
  return lookUpPart(text);
}
