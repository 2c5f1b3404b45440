/** The package's public surface. Everything here keeps working in later releases. */
import type { DESIGN_INPUTS, DesignKey } from './engine/design/inputs.ts';
import { ALL_VERSIONS, NEWEST_VERSION, versionNamed, type Version } from './engine/design/versions.ts';
import { evaluate } from './engine/select/evaluate.ts';
import { assessDesign } from './inputs/assessment.ts';
import type { DesignWork } from './inputs/design-boxes.ts';
import { designForm, readDesign } from './inputs/design-form.ts';
import { describeErrors, fieldOf, impliedVersion } from './inputs/form.ts';
import { isTitleKey, MOST_GROOVES, withTitle, type Job } from './inputs/job.ts';
import { jobOfDesigns } from './inputs/job-edits.ts';
import { inputsNamed, withPartNumber } from './inputs/named-ring.ts';
import { newWork } from './inputs/work.ts';
import { lookUpPart } from './outputs/part-lookup.ts';
import { resultOf } from './outputs/result.ts';
import type { JobResult, PartLookup, Result } from './outputs/result-types.ts';
import { scheduleOf } from './outputs/schedule.ts';
import { fitsInLink, isJobQuery, readJobLink, writeJobLink } from './persistence/job-link.ts';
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

type TitleKey = {
  [K in DesignKey]: (typeof DESIGN_INPUTS)[K] extends { group: 'title' } ? K : never;
}[DesignKey];

/** A groove whose inputs have no `v` is of version 3. */
export interface JobInputs {
  title?: Pick<Inputs, TitleKey>;
  grooves: { name?: string; quantity?: number; inputs: Inputs }[];
}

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

/** The design with its ring's name turned into a number. */
function withRingNamed(given: DesignWork) {
  const { part } = given.inputs;
  const { inputs, problem } = part?.trim()
    ? inputsNamed(part, given.inputs, withImpliedVersion(given).version)
    : {};
  return { work: withImpliedVersion({ ...given, inputs: { ...given.inputs, ...inputs } }), problem };
}

function assessWork(given: DesignWork, display?: Units): Result {
  const { work, problem } = withRingNamed(given);
  const { design, errors } = readDesign(work);
  if (design) return resultOf(evaluate(design), work, display);
  const problems = describeErrors(designForm, { ...errors, ...(problem && { part: problem }) }, work);
  throw new InputError(
    problems.length ? problems : ['Shaft diameter: this is required, or else a bore’s as “housing”.'],
  );
}

function workOfInputs(inputs: Inputs, assumedVersion: Version): DesignWork {
  const { v = assumedVersion, ...rest } = inputs;
  const version = versionNamed(v);
  if (!version) throw new InputError([`The version, “${v}”, is not one of ${ALL_VERSIONS.join(', ')}.`]);
  const entries = Object.entries<unknown>(rest).filter(([, value]) => value !== undefined);
  const unknown = entries.filter(([key]) => !fieldOf(designForm, key));
  if (unknown.length) throw new InputError(unknown.map(([key]) => `“${key}” is not an input.`));
  const texts = Object.fromEntries(entries.map(([key, value]) => [key, String(value)]));
  return newWork(texts, 'in', version);
}

/** Checks every family against a design. Throws an `InputError` for an input that cannot be used. */
export function assess(inputs: Inputs): Result {
  return assessWork(workOfInputs(inputs, 1));
}

const splitLink = (link: string) => splitFragment(link.slice(Math.max(0, link.indexOf('#'))));

/** Checks the design in a permalink, whole or from its `#` on. Throws an `InputError` if the link is damaged. */
export function assessLink(link: string): Result {
  const { route, query = '' } = splitLink(link);
  if (route !== designForm.route) throw new InputError(['This is not a link to a design.']);
  if (isJobQuery(query)) throw new InputError(['This is a link to a job. Pass it to assessJob.']);
  const { work, display, warnings } = readLink(designForm, withPartNumber(query));
  if (warnings.length) throw new InputError(warnings);
  return assessWork(work, display);
}

function jobOfInputs({ title = {}, grooves }: JobInputs): Job {
  if (!grooves?.length || grooves.length > MOST_GROOVES)
    throw new InputError([`A job has from 1 to ${MOST_GROOVES} grooves.`]);
  const unknown = Object.keys(title).filter((key) => !isTitleKey(key));
  if (unknown.length) throw new InputError(unknown.map((key) => `“${key}” is not in the title block.`));
  const designs = grooves.map(({ name = '', quantity = 1, inputs, ...rest }) => {
    const stray = Object.keys(rest);
    if (stray.length) throw new InputError(stray.map((key) => `“${key}” belongs in the groove’s “inputs”.`));
    const { work } = withRingNamed(workOfInputs({ ...inputs, ...title }, NEWEST_VERSION));
    return { name, quantity: String(quantity), design: work };
  });
  return jobOfDesigns(designs);
}

function jobOfLink(link: string): { job: Job; display?: Units } {
  const { route, query = '' } = splitLink(link);
  if (route !== designForm.route || !isJobQuery(query))
    throw new InputError(['This is not a link to a job.']);
  const { job, display, warnings } = readJobLink(query);
  if (!job || warnings.length) throw new InputError(warnings);
  return { job, display };
}

/**
 * Checks each groove of a job, given as inputs or as its link. A value that cannot be read makes its groove an `error`;
 * an unknown key or a damaged link throws an `InputError`.
 */
export function assessJob(given: JobInputs | string): JobResult {
  const { job, display } = typeof given === 'string' ? jobOfLink(given) : { job: jobOfInputs(given) };
  const { verdict, lines } = scheduleOf(job);
  const grooves = lines.map(({ name, groove, answer: { status, problems, quantity } }) => {
    const { assessment } = assessDesign(groove.design);
    const result = assessment ? resultOf(assessment, withTitle(groove.design, job.title), display) : null;
    return { name, quantity: quantity ?? null, status, problems, result };
  });
  const link = fitsInLink(job) ? writeJobLink(job, display) : null;
  return { format: 'ringseat-job-result', version: 1, verdict, link, grooves };
}

/** Reads a ring's number or description, however it is written. */
export function findPart(text: string): PartLookup {
  return lookUpPart(text);
}
