export const messageOf = (error: unknown) => (error instanceof Error ? error.message : String(error));

/** A figure that the tables must have; the build has validated them, so its absence is a fault in the code. */
export function required<T>(value: T | undefined, what: string): T {
  if (value === undefined) throw new Error(`The ring data has no ${what}.`);
  return value;
}
