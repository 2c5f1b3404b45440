import type { Form } from '../inputs/form.ts';
import { forms } from '../inputs/forms.ts';
import type { Work } from '../inputs/work.ts';
import { restoreDraft } from '../persistence/draft.ts';
import { isSavedJob, restoreDesign, type Saved, type Unsaved } from '../persistence/saved-design.ts';
import { parseJson } from '../persistence/stored.ts';
import type { Held } from './page.ts';
import { askToPersist, DESIGNS, keysUnder, newId, sharedRecords, StorageError } from './storage.ts';

/** A stored entry with its raw text, which is what undo and a download of an unreadable one need. */
export type Entry = { key: string; text: string; draft?: StrayDraft } & ReturnType<typeof restoreDesign>;

/** An older release that is still open in another tab cannot read a newer draft, and moves it here. */
interface StrayDraft {
  form: Form;
  works: Held[];
}

function strayDraft(value: unknown): StrayDraft | undefined {
  for (const form of forms) {
    const { record } = restoreDraft(form, value);
    if (record && (record.route ?? form.route) === form.route)
      return { form, works: [{ work: record, job: record.job }, ...(record.earlier ?? [])] };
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

function store(design: Saved): string {
  sharedRecords.write(DESIGNS + design.id, JSON.stringify(design));
  return DESIGNS + design.id;
}

export const stamped = (unsaved: Unsaved): Saved => ({
  ...unsaved,
  id: newId(),
  savedAt: new Date().toISOString(),
});

/** Always a new entry, so that no save replaces another. */
export function saveDesign(unsaved: Unsaved): void {
  store(stamped(unsaved));
  askToPersist();
}

export function renameDesign(key: string, name: string): void {
  const record = readEntry(key)?.record;
  if (!record) throw new StorageError('This design was deleted in another tab.');
  sharedRecords.write(key, JSON.stringify({ ...record, name }));
}

export const deleteEntry = ({ key }: Entry) => sharedRecords.remove(key);
export const undoDelete = ({ key, text }: Entry) => sharedRecords.write(key, text);

const inputsOf = ({ version, units, inputs }: Work) => [version, units, Object.entries(inputs).sort()];

const contents = (saved: Saved) =>
  JSON.stringify([
    saved.name,
    saved.savedAt,
    isSavedJob(saved)
      ? [
          Object.entries(saved.title).sort(),
          saved.grooves.map(({ name, quantity, design }) => [name, quantity, inputsOf(design)]),
        ]
      : inputsOf(saved),
  ]);

/** Adds the designs that are not here yet: all of them, or none if storage runs out. Returns how many. */
export function importDesigns(designs: Saved[]): number {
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
