import * as z from 'zod/mini';
import { designForm } from '../inputs/design-form.ts';
import { impliedVersion } from '../inputs/form.ts';
import { isTitleKey, MOST_GROOVES, type Groove, type Job } from '../inputs/job.ts';
import { isWorkOf, textsSchema, toRecord, typedWorkShape } from './stored.ts';

const grooveSchema = z.object({ name: z.string(), quantity: z.string(), design: z.object(typedWorkShape) });

export const jobShape = {
  title: textsSchema,
  grooves: z.readonly(z.array(grooveSchema).check(z.minLength(1), z.maxLength(MOST_GROOVES))),
};

export const draftJobSchema = z
  .object({
    ...jobShape,
    shown: z.number(),
    deleted: z.optional(z.readonly(z.array(z.object({ groove: grooveSchema, index: z.number() })))),
  })
  .check(z.refine(({ grooves, shown }) => grooves[shown] !== undefined));

export type JobRecord = Pick<Job, 'title' | 'grooves'>;

/** An input that this release does not know could be a load, so a job must not open without it. */
export const isKnownJob = ({ title, grooves }: JobRecord) =>
  Object.keys(title).every(isTitleKey) && grooves.every(({ design }) => isWorkOf(designForm, design));

const withImpliedVersion = ({ design, ...labels }: Groove): Groove => ({
  ...labels,
  design: { ...design, version: impliedVersion(designForm, design) },
});

export const jobOfRecord = ({ title, grooves }: JobRecord): Job => ({
  title,
  grooves: grooves.map(withImpliedVersion),
  shown: 0,
});

export const toJobRecord = ({ title, grooves }: Job) => ({
  title,
  grooves: grooves.map((groove) => ({ ...groove, design: toRecord(designForm, groove.design) })),
});
