import { inWords } from '../../helpers/words.ts';
import { withoutFinish, type Part } from '../standards/parts.ts';
import { listedSize } from '../catalogue/sizes.ts';
import type { Standard } from '../standards/standard.ts';

/** One ring that a name may mean. */
export interface Candidate {
  part: Part;
  /** What the name would then say, such as "4 mm is the groove". */
  sense: string;
  /** The shaft or bore that the name gives, where the ring serves more than one. In inches. */
  diameter?: number;
}

/** What a name leads to. */
export interface NameReading {
  /**
   * One ring: `active` by its own number, `inactive`, `trade` or `described`.
   * More is needed: `question` has candidates, `family` wants a size, `undecoded` is a catalogue's own number.
   * A ring that cannot be checked: `missing` does not exist, `not-covered` is outside the tables.
   * No ring: `other` is known to be something else, `unreadable` is not known at all.
   */
  kind:
    | 'active'
    | 'inactive'
    | 'trade'
    | 'described'
    | 'question'
    | 'family'
    | 'undecoded'
    | 'missing'
    | 'not-covered'
    | 'other'
    | 'unreadable';
  /** The active part, an inactive one's substitutes, a size's finishes, the candidates, or the nearest. */
  parts: Part[];
  /** For every kind but `active`. */
  message?: string;
  candidates?: Candidate[];
  /** The name contradicts itself, so no other input can choose among its candidates. */
  conflicting?: boolean;
  /** Those that it may belong to. */
  families?: Standard[];
  diameter?: number;
  /** What it says of the ring's material and finish. */
  finishWords?: string;
  /** A maker's suffix or a word that was not read, and may name another alloy. */
  unread?: string;
}

export const noParts = (kind: NameReading['kind'], message: string): NameReading => ({
  kind,
  parts: [],
  message,
});

export const asking = (message: string, candidates: Candidate[]): NameReading => ({
  kind: 'question',
  parts: candidates.map(({ part }) => part),
  message,
  candidates,
});

export const conflict = (message: string, candidates: Candidate[]): NameReading => ({
  ...asking(message, candidates),
  conflicting: true,
});

/** The one ring that a name leads to, if it does; a trade number or a description leaves its finish open. */
export function ringNamed({ kind, parts: [part] }: NameReading): Part | undefined {
  if (kind === 'active') return part;
  return (kind === 'trade' || kind === 'described') && part ? withoutFinish(part) : undefined;
}

export const isRing = ({ kind }: NameReading) => kind !== 'other' && kind !== 'unreadable';

/** With its standard, which a trade number does not show. */
export function ringTitle({ standard, name, sizes }: Part): string {
  if (name.startsWith(standard.title)) return name;
  return `${standard.title} size ${inWords(sizes.map((size) => listedSize(standard, size)))} (${name})`;
}

/** A name that leads to one of a reading's parts, and keeps what was said of its finish. */
export const renamed = ({ finishWords, unread }: NameReading, { name }: Part) =>
  [name, finishWords ?? [], unread ?? []].flat().join(', ');

export const unreadCaution = ({ unread }: NameReading) =>
  unread && `“${unread}” is not read, and may stand for another material or finish.`;

export const aRingOf = ({ name, side }: Standard) =>
  `${/^[aeiou]/i.test(name) ? 'an' : 'a'} ${/ring|clip/.test(name) ? name : `${name} ring`} for a ${side.id}`;
