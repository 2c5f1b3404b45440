import type { Form } from '../inputs/form.ts';
import { forms } from '../inputs/forms.ts';
import type { Work } from '../inputs/work.ts';
import { restoreDraft } from '../persistence/draft.ts';
import { restoreDesign, type SavedDesign } from '../persistence/saved-design.ts';
import { parseJson } from '../persistence/stored.ts';
import { askToPersist, DESIGNS, keysUnder, newId, sharedRecords, StorageError } from './storage.ts';

/** A stored entry with its raw text, which is what undo and a download of an unreadable one need. */
export type Entry = { key: string; text: string; draft?: StrayDraft } & ReturnType<typeof restoreDesign>;

/** An older release that is still open in another tab cannot read a newer draft, and moves it here. */
interface StrayDraft {
  form: Form;
  works: Work[];
}

function strayDraft(value: unknown): StrayDraft | undefined {
  for (const form of forms) {
    const { record } = restoreDraft(form, value);
    if (record && (record.route ?? form.route) === form.route)
      return { form, works: [record, ...(record.earlier ?? []).map(({ work }) => work)] };
  }
  return undefined;
}

function readEntry(key: string): Entry | undefined {
  const text = sharedRecords.read(key);
  if (text === null) return undefined;
  const value = parseJson(text);
  const restored = restoreDesign(value);
  return { key, text, ...restored, draft: restored.record ? undefined : strayDraft(value) };
}

const savedTime = ({ record }: Entry) => (record ? Date.parse(record.savedAt) : 0);

/** Newest first. */
export const listEntries = (): Entry[] =>
  keysUnder(DESIGNS)
    .flatMap((key) => readEntry(key) ?? [])
    .sort((a, b) => savedTime(b) - savedTime(a));

function store(design: SavedDesign): string {
  sharedRecords.write(DESIGNS + design.id, JSON.stringify(design));
  return DESIGNS + design.id;
}

/** Always a new entry, so that no save replaces another. */
export function saveDesign({
  version,
  name,
  units,
  inputs,
  aside,
}: Omit<SavedDesign, 'id' | 'savedAt'>): void {
  store({ version, id: newId(), name, savedAt: new Date().toISOString(), units, inputs, aside });
  askToPersist();
}

export function renameDesign(key: string, name: string): void {
  const record = readEntry(key)?.record;
  if (!record) throw new StorageError('This design was deleted in another tab.');
  sharedRecords.write(key, JSON.stringify({ ...record, name }));
}

export const deleteEntry = ({ key }: Entry) => sharedRecords.remove(key);
export const undoDelete = ({ key, text }: Entry) => sharedRecords.write(key, text);

const contents = ({ version, name, savedAt, units, inputs }: SavedDesign) =>
  JSON.stringify([version, name, savedAt, units, Object.entries(inputs).sort()]);

/** Adds the designs that are not here yet: all of them, or none if storage runs out. Returns how many. */
export function importDesigns(designs: SavedDesign[]): number {
  const held = new Set(listEntries().flatMap(({ record }) => (record ? contents(record) : [])));
  const added: string[] = [];
  try {
    for (const design of designs) {
      if (held.has(contents(design))) continue;
      added.push(
        store(sharedRecords.read(DESIGNS + design.id) === null ? design : { ...design, id: newId() }),
      );
    }
  } catch (error) {
    added.forEach(sharedRecords.remove);
    throw error;
  }
  askToPersist();
  return added.length;
}
