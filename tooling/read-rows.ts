import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import * as z from 'zod/mini';
import en from 'zod/v4/locales/en.js';

export function validate<T>(shape: z.ZodMiniType<T>, value: unknown, where: string): T {
  const result = shape.safeParse(value, { error: en().localeError });
  if (!result.success) throw new Error(`${where}: ${z.prettifyError(result.error)}`);
  return result.data;
}

export function readRows<T>(
  file: string,
  shape: z.ZodMiniType<T>,
  renamed: Record<string, string> = {},
): T[] {
  const { data, errors } = Papa.parse(readFileSync(file, 'utf8'), {
    header: true,
    transformHeader: (name) => renamed[name] ?? name,
    delimiter: ',',
    skipEmptyLines: true,
  });
  if (errors[0]) throw new Error(`${file} line ${(errors[0].row ?? 0) + 2}: ${errors[0].message}`);
  return data.map((row, index) => validate(shape, row, `${file} line ${index + 2}`));
}
