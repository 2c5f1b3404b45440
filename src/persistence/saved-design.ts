import * as z from 'zod/mini';
import { designForm } from '../inputs/design-form.ts';
import { restore, workShape } from './stored.ts';

export const LONGEST_NAME = 200;

const savedDesignSchema = z.object({
  ...workShape,
  id: z.string().check(z.regex(/^[\w-]{1,64}$/)),
  name: z.string().check(z.minLength(1), z.maxLength(LONGEST_NAME)),
  savedAt: z.string().check(z.refine((text) => !Number.isNaN(Date.parse(text)))),
});

export type SavedDesign = z.infer<typeof savedDesignSchema>;

export const restoreDesign = (value: unknown) => restore(designForm, savedDesignSchema, value);
