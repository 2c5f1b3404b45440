import { FileError } from '../../persistence/decode-text.ts';

export const MOST_ROWS = 100_000;
export const TOO_MANY_ROWS = 'The list is over the limit of 100,000 rows. Split it.';
export const MOST_COLUMNS = 500;
export const TOO_MANY_COLUMNS =
  'The list is over the limit of 500 filled columns. Delete those that are not needed.';
export const LARGEST_LIST = 20_000_000;

/** Call this before reading the file's bytes. */
export function checkListSize(bytes: number): void {
  if (bytes > LARGEST_LIST) throw new FileError('The list is over the 20 MB limit. Split it.');
}
