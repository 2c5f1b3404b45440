import { NEWEST_VERSION, type Version } from '../engine/design/versions.ts';
import type { Units } from '../quantities/units.ts';

/** What the user typed, by key. An absent key was not entered. */
export type Texts<K extends string = string> = Readonly<Partial<Record<K, string>>>;

/** A design, an inspection or a parts list, as one value. Every result is derived from it alone. */
export interface Work<K extends string = string> {
  inputs: Texts<K>;
  /** Those that its bare numbers are in, whatever the display shows. */
  units: Units;
  version: Version;
  /** Inputs that do not apply just now, by their key and the scope that they were typed in, such as `torque.shaft`. */
  aside?: Texts;
  /** What the name in the part box was read as: its number, and any finish and diameter that it gives. */
  reading?: Texts<K>;
  /** The box that is being typed in. What it holds may be half finished, so it is not yet moved to a box of its own. */
  typedIn?: string;
}

export const entriesOf = <K extends string>(texts: Texts<K> | undefined) =>
  Object.entries<string | undefined>(texts ?? {}).filter((entry): entry is [K, string] => Boolean(entry[1]));

/** An empty text is the same as none. */
export const withoutBlanks = <K extends string>(texts: Texts<K>) =>
  Object.fromEntries(entriesOf(texts)) as Texts<K>;

export const newWork = <K extends string>(
  inputs: Texts<K>,
  units: Units,
  version: Version = NEWEST_VERSION,
): Work<K> => ({
  inputs: withoutBlanks(inputs),
  units,
  version,
});

/** The input that a set-aside entry belongs to, and its scope. */
export function splitAside(name: string): { key: string; scope: string } {
  const [key = '', ...scope] = name.split('.');
  return { key, scope: scope.join('.') };
}

export const isBlank = ({ inputs, aside }: Work) => !entriesOf(inputs).length && !entriesOf(aside).length;
