import { createStore, del, delMany, get, keys, set } from 'idb-keyval';
import * as z from 'zod/mini';
import { warnOfStorage } from './app.ts';
import { newId } from './storage.ts';

/**
 * Batch's files, in IndexedDB. A list never changes once it is kept, and work refers to it by its id, so each tab and each
 * earlier work finds its own. A file is kept as its bytes, since a `File` only points at the disk and goes stale.
 */

const PREFIX = 'list:';
/** Where version 2 kept its one list. */
const RELEASED_KEY = 'list';
const MOST_KEPT = 12;

const NOT_KEPT =
  'This browser’s storage is full or blocked, so the list will be lost if the page is reloaded.';

const releasedSchema = z.object({
  contents: z.union([z.string(), z.instanceof(ArrayBuffer)]),
  name: z.optional(z.string()),
  sheet: z.optional(z.string()),
});

export type ReleasedList = z.infer<typeof releasedSchema>;

let store: ReturnType<typeof createStore> | undefined;
const database = () => (store ??= createStore('ringseat', 'batch'));

/** Those that this tab has read or kept, which serve even if storage fails. */
const atHand = new Map<string, Blob>();

async function write(id: string, bytes: ArrayBuffer): Promise<boolean> {
  try {
    await set(PREFIX + id, bytes, database());
    const kept = (await keys<string>(database())).filter((key) => key.startsWith(PREFIX)).sort();
    await delMany(kept.slice(0, -MOST_KEPT), database());
    return true;
  } catch {
    warnOfStorage(NOT_KEPT);
    return false;
  }
}

/** Ids sort by age, so the oldest lists can make room. */
export function keepList(bytes: ArrayBuffer): { id: string; stored: Promise<boolean> } {
  const id = `${Date.now().toString(36)}-${newId()}`;
  atHand.set(id, new Blob([bytes]));
  for (const old of [...atHand.keys()].slice(0, -MOST_KEPT)) atHand.delete(old);
  return { id, stored: write(id, bytes) };
}

/** Where storage is blocked nothing was kept, and the user was told so then. */
async function read(key: string): Promise<unknown> {
  try {
    return await get(key, database());
  } catch {
    return undefined;
  }
}

export async function keptList(id: string): Promise<Blob | undefined> {
  const bytes = atHand.has(id) ? undefined : await read(PREFIX + id);
  if (bytes instanceof ArrayBuffer) atHand.set(id, new Blob([bytes]));
  return atHand.get(id);
}

let isReleasedListTaken = false;

/** Hands over the list that version 2 kept, once. It is deleted only when `adopt` has stored it anew. */
export async function takeReleasedList(adopt: (list: ReleasedList) => Promise<boolean>): Promise<void> {
  if (isReleasedListTaken) return;
  isReleasedListTaken = true;
  const { data: list } = releasedSchema.safeParse(await read(RELEASED_KEY));
  if (list && (await adopt(list))) await del(RELEASED_KEY, database()).catch(() => undefined);
}
