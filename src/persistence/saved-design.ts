import * as z from 'zod/mini';
import { designForm } from '../inputs/design-form.ts';
import { restore, type StoredInputs } from './stored.ts';

export const LONGEST_NAME = 200;

const label = z.object({
  id: z.string().check(z.regex(/^[\w-]{1,64}$/)),
  name: z.string().check(z.minLength(1), z.maxLength(LONGEST_NAME)),
  savedAt: z.string().check(z.refine((text) => !Number.isNaN(Date.parse(text)))),
});

export type SavedDesign = StoredInputs & z.infer<typeof label>;

export const restoreDesign = (value: unknown) =>
  restore(designForm, value, (record) => label.safeParse(record).data);
