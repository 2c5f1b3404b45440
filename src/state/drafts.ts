import type { Form } from '../inputs/fields.ts';
import { parseJson, restoreDraft, type Draft } from '../persistence/stored.ts';
import { DESIGNS, newId, readItem, removeItem, StorageError, writeItem } from './storage.ts';

const keyOf = (form: Form) => `draft:${form.route}`;

/** A screen's work in progress. One that cannot be read moves to the saved designs, where it can be downloaded. */
export function readDraft(form: Form): Draft | undefined {
  const text = readItem(keyOf(form));
  if (text === null) return undefined;
  const { record, problem } = restoreDraft(form, parseJson(text));
  if (record) return record;
  writeItem(DESIGNS + newId(), text);
  removeItem(keyOf(form));
  const why = problem === 'newer' ? 'is from a newer version of Ringseat' : 'is damaged';
  throw new StorageError(`Your last work in progress ${why}, so it was not opened. It is kept under Saved.`);
}

/** Merely opening a link never replaces work that the user typed. */
export function writeDraft(form: Form, draft: Draft): void {
  const held = readDraft(form);
  if (draft.edited || !held?.edited) writeItem(keyOf(form), JSON.stringify(draft));
}
