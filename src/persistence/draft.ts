import * as z from 'zod/mini';
import type { Form } from '../inputs/form.ts';
import { restore, textsSchema, unitsSchema, workShape } from './stored.ts';

const typedWork = { ...workShape, reading: z.optional(textsSchema), typedIn: z.optional(z.string()) };

/** A screen's work in progress. Versions 1 and 2 have only the work and `edited`. */
const draftSchema = z.object({
  ...typedWork,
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
    z.array(z.object({ work: z.object(typedWork), replacedBy: z.enum(['link', 'clear', 'list']) })),
  ),
});

export type Draft = z.infer<typeof draftSchema>;

export const restoreDraft = (form: Form, value: unknown) => restore(form, draftSchema, value);
