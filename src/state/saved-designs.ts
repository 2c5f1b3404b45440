import { restoreDesign, type SavedDesign } from '../persistence/saved-design.ts';
import { parseJson } from '../persistence/stored.ts';
import {
  askToPersist,
  DESIGNS,
  keysUnder,
  newId,
  readItem,
  removeItem,
  StorageError,
  writeItem,
} from './storage.ts';

/** A stored entry with its raw text, which is what undo and a download of an unreadable one need. */
export type Entry = { key: string; text: string } & ReturnType<typeof restoreDesign>;

function readEntry(key: string): Entry | undefined {
  const text = readItem(key);
  return text === null ? undefined : { key, text, ...restoreDesign(parseJson(text)) };
}

const savedTime = ({ record }: Entry) => (record ? Date.parse(record.savedAt) : 0);

/** Newest first. */
export const listEntries = (): Entry[] =>
  keysUnder(DESIGNS)
    .flatMap((key) => readEntry(key) ?? [])
    .sort((a, b) => savedTime(b) - savedTime(a));

function store(design: SavedDesign): string {
  writeItem(DESIGNS + design.id, JSON.stringify(design));
  return DESIGNS + design.id;
}

/** Always a new entry, so that no save replaces another. */
export function saveDesign({ version, name, units, inputs }: Omit<SavedDesign, 'id' | 'savedAt'>): void {
  store({ version, id: newId(), name, savedAt: new Date().toISOString(), units, inputs });
  askToPersist();
}

export function renameDesign(key: string, name: string): void {
  const record = readEntry(key)?.record;
  if (!record) throw new StorageError('This design was deleted in another tab.');
  writeItem(key, JSON.stringify({ ...record, name }));
}

export const deleteEntry = ({ key }: Entry) => removeItem(key);
export const undoDelete = ({ key, text }: Entry) => writeItem(key, text);

const contents = ({ version, name, savedAt, units, inputs }: SavedDesign) =>
  JSON.stringify([version, name, savedAt, units, Object.entries(inputs).sort()]);

/** Adds the designs that are not here yet: all of them, or none if storage runs out. Returns how many. */
export function importDesigns(designs: SavedDesign[]): number {
  const held = new Set(listEntries().flatMap(({ record }) => (record ? contents(record) : [])));
  const added: string[] = [];
  try {
    for (const design of designs) {
      if (held.has(contents(design))) continue;
      added.push(store(readItem(DESIGNS + design.id) === null ? design : { ...design, id: newId() }));
    }
  } catch (error) {
    added.forEach(removeItem);
    throw error;
  }
  askToPersist();
  return added.length;
}
