import * as z from 'zod/mini';
import type { Form } from '../inputs/form.ts';
import { draftJobSchema, isKnownJob } from './stored-job.ts';
import { restore, typedWorkShape, unitsSchema, type Restored } from './stored.ts';

const job = z.optional(draftJobSchema);

/** A screen's work in progress. Versions 1 and 2 have only the work and `edited`. */
const draftSchema = z.object({
  ...typedWorkShape,
  /** The whole job, where the work is one groove of it. */
  job,
  /** False for a link that was only opened; another link may replace such a draft. */
  edited: z.boolean(),
  route: z.optional(z.string()),
  /** In a tab's own draft, the history entry that it was typed in. */
  entry: z.optional(z.string()),
  /** The display units that its link asked for. */
  pinned: z.optional(unitsSchema),
  /** The example's inputs that the user has not yet made their own. */
  borrowed: z.optional(z.array(z.string())),
  /** Work that this one replaced, the latest first. */
  earlier: z.optional(
    z.array(z.object({ work: z.object(typedWorkShape), job, replacedBy: z.enum(['link', 'clear', 'list']) })),
  ),
});

export type Draft = z.infer<typeof draftSchema>;

export function restoreDraft(form: Form, value: unknown): Restored<Draft> {
  const restored = restore(form, draftSchema, value);
  return restored.record?.job && !isKnownJob(restored.record.job) ? { problem: 'newer' } : restored;
}
