import { leastLength } from '../engine/checks/groove-location.ts';
import { isLoaded, type RingResult } from '../engine/select/assess-ring.ts';
import { memoize } from '../helpers/memoize.ts';
import { assessDesign } from '../inputs/assessment.ts';
import type { DesignWork } from '../inputs/design-boxes.ts';
import { designFields, TITLE_KEYS } from '../inputs/design-fields.ts';
import { designForm } from '../inputs/design-form.ts';
import { describeErrors } from '../inputs/form.ts';
import { nameOf, type Groove, type Job } from '../inputs/job.ts';
import type { GrooveStatus } from './result-types.ts';

/** The verdict of a job and of each of its grooves, for the screen, the report, the exports and the API. */

const WORST_FIRST: GrooveStatus[] = ['fail', 'no ring', 'error', 'incomplete', 'unrated', 'no load', 'pass'];

export const QUANTITY_ERROR = 'Give a whole number from 1 to 9999.';

/** An empty box means one. */
export const readQuantityOf = ({ quantity }: Pick<Groove, 'quantity'>) =>
  /^([1-9]\d{0,3})?$/.test(quantity.trim()) ? Number(quantity.trim() || 1) : undefined;

export interface GrooveAnswer {
  status: GrooveStatus;
  problems: string[];
  ring?: RingResult;
  quantity?: number;
  /** Two where the parts are held between two rings. */
  ringsEach: number;
}

export function statusOfDesign(design: DesignWork): GrooveStatus {
  const { assessment, values } = assessDesign(design);
  if (!assessment) return values ? 'incomplete' : 'error';
  const { ring } = assessment.chosen;
  if (!ring) return 'no ring';
  if (ring.verdict === 'fail') return 'fail';
  if (ring.verdict === 'unrated' || ring.unratedSize) return 'unrated';
  return ring.verdict === 'pass' && isLoaded(ring) ? 'pass' : 'no load';
}

const worstOf = (statuses: GrooveStatus[]) =>
  WORST_FIRST.find((status) => statuses.includes(status)) ?? 'incomplete';

const answerTo = memoize((groove: Groove): GrooveAnswer => {
  const { assessment, errors } = assessDesign(groove.design);
  const ring = assessment?.chosen.ring;
  const quantity = readQuantityOf(groove);
  const problems = describeErrors(designForm, errors, groove.design);
  if (!quantity) problems.push(`Quantity: ${QUANTITY_ERROR}`);
  return {
    status: worstOf([statusOfDesign(groove.design), quantity ? 'pass' : 'error']),
    problems,
    ring,
    quantity,
    ringsEach: ring && leastLength(ring) ? 2 : 1,
  };
});

const titleProblems = ({ title }: Job) =>
  TITLE_KEYS.flatMap((key) => {
    const text = title[key]?.trim();
    const error = text && designFields[key].read(text, 'in').error;
    return error ? `${designFields[key].label}: ${error}` : [];
  });

export interface Schedule {
  verdict: GrooveStatus;
  lines: { name: string; groove: Groove; answer: GrooveAnswer }[];
}

/** An error in the title block leaves every groove's form without a result, and so does it here. */
export function scheduleOf(job: Job): Schedule {
  const problems = titleProblems(job);
  const lines = job.grooves.map((groove, index) => ({
    name: nameOf(groove, index),
    groove,
    answer: problems.length ? { status: 'error' as const, problems, ringsEach: 1 } : answerTo(groove),
  }));
  return { verdict: worstOf(lines.map(({ answer }) => answer.status)), lines };
}
