import * as z from 'zod/mini';
import { NEWEST_VERSION } from '../engine/design/versions.ts';
import { designForm } from '../inputs/design-form.ts';
import type { Job } from '../inputs/job.ts';
import { isKnownJob, jobShape, toJobRecord } from './stored-job.ts';
import { isNewer, restore, versionSchema, workShape, type Restored } from './stored.ts';

export const LONGEST_NAME = 200;

const labelShape = {
  id: z.string().check(z.regex(/^[\w-]{1,64}$/)),
  name: z.string().check(z.minLength(1), z.maxLength(LONGEST_NAME)),
  savedAt: z.string().check(z.refine((text) => !Number.isNaN(Date.parse(text)))),
};

const savedDesignSchema = z.object({ ...workShape, ...labelShape });
/** It has no `inputs`, so a release without jobs cannot take it for a design. */
const savedJobSchema = z.object({ version: versionSchema, ...labelShape, ...jobShape });

export type SavedDesign = z.infer<typeof savedDesignSchema>;
export type SavedJob = z.infer<typeof savedJobSchema>;
export type Saved = SavedDesign | SavedJob;
export type Unsaved = Omit<SavedDesign, 'id' | 'savedAt'> | Omit<SavedJob, 'id' | 'savedAt'>;

export const isSavedJob = (saved: Saved): saved is SavedJob => 'grooves' in saved;

export const unsavedJob = (name: string, job: Job): Unsaved => ({
  version: NEWEST_VERSION,
  name,
  ...toJobRecord(job),
});

function restoreJob(value: unknown): Restored<SavedJob> {
  const { data: record } = savedJobSchema.safeParse(value);
  if (!record) return { problem: isNewer(value) ? 'newer' : 'corrupt' };
  return isKnownJob(record) ? { record } : { problem: 'newer' };
}

export const restoreDesign = (value: unknown): Restored<Saved> =>
  value instanceof Object && 'grooves' in value
    ? restoreJob(value)
    : restore(designForm, savedDesignSchema, value);
