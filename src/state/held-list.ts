import { createStore, del, get, set } from 'idb-keyval';
import { create } from 'zustand';
import { LARGEST_LIST } from '../lists/files/limits.ts';
import { useApp } from './store.ts';

/** Batch's file, or a list too long for a link. IndexedDB keeps it through a reload or an update. */
interface HeldList {
  list?: string | File;
  /** The user's choice, in a workbook. */
  sheet?: string;
  /** False until the last visit's list has been looked for. */
  restored: boolean;
}

/** A file is kept as its bytes, since a `File` only points at the disk and goes stale. */
interface KeptList {
  contents: string | ArrayBuffer;
  name?: string;
  sheet?: string;
}

export const useHeldList = create<HeldList>(() => ({ restored: false }));

const KEY = 'list';
const NOT_KEPT =
  'This browser’s storage is full or blocked, so the list will be lost if the page is reloaded.';
const NOT_FORGOTTEN =
  'This browser’s storage failed, so an earlier list may return when the page is reloaded.';

let store: ReturnType<typeof createStore> | undefined;
const lists = () => (store ??= createStore('ringseat', 'batch'));

let mayBeKept = false;
let lastProblem: string | undefined;

async function keep(held: HeldList): Promise<void> {
  const { list, sheet } = held;
  if (!list || (typeof list !== 'string' && list.size > LARGEST_LIST)) {
    await del(KEY, lists());
    mayBeKept = false;
    return;
  }
  const kept: KeptList =
    typeof list === 'string'
      ? { contents: list }
      : { contents: await list.arrayBuffer(), name: list.name, sheet };
  if (useHeldList.getState() !== held) return;
  await set(KEY, kept, lists());
  mayBeKept = true;
}

async function hold(list: HeldList['list'], sheet?: string): Promise<void> {
  useHeldList.setState({ list, sheet, restored: true });
  let problem: string | undefined;
  try {
    await keep(useHeldList.getState());
  } catch {
    problem = list ? NOT_KEPT : mayBeKept ? NOT_FORGOTTEN : undefined;
    // An older list must not come back in this one's place.
    if (store) await del(KEY, store).catch(() => undefined);
  }
  if (problem && problem !== lastProblem) useApp.setState({ storageProblem: problem });
  lastProblem = problem;
}

/** Holds a list in place of the last, or with none forgets it. */
export function holdList(list?: string | File): void {
  if (list === undefined || list !== useHeldList.getState().list) void hold(list);
}

export const chooseSheet = (sheet: string) => void hold(useHeldList.getState().list, sheet);

export async function restoreList(): Promise<void> {
  if (useHeldList.getState().restored) return;
  let kept: KeptList | undefined;
  try {
    kept = await get<KeptList>(KEY, lists());
  } catch {
    // Where storage is blocked nothing was kept, and the user was told so then.
  }
  // The user may have been quicker.
  if (useHeldList.getState().restored) return;
  mayBeKept = kept !== undefined;
  const { contents, name = 'Parts list', sheet } = kept ?? {};
  const list = contents instanceof ArrayBuffer ? new File([contents], name) : contents;
  useHeldList.setState({ list, sheet, restored: true });
}
