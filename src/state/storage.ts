/** Browser storage, which may be full or blocked. Each record has its own key, so tabs never overwrite each other. */

export class StorageError extends Error {}

const PREFIX = 'ringseat:';

export type KeyValues = Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>;

function guarded<T>(action: () => T): T {
  try {
    return action();
  } catch (error) {
    const full = error instanceof DOMException && error.name === 'QuotaExceededError';
    throw new StorageError(
      full
        ? 'This browser’s storage is full. Export and delete some saved designs, or keep this one as a link.'
        : 'This browser blocks storage, so nothing can be saved here. Keep your work as a link.',
      { cause: error },
    );
  }
}

/** `open` is a function, since merely naming a blocked storage throws. */
export const storageIn = (open: () => KeyValues) => ({
  read: (key: string) => guarded(() => open().getItem(PREFIX + key)),
  write: (key: string, text: string) => guarded(() => open().setItem(PREFIX + key, text)),
  remove: (key: string) => guarded(() => open().removeItem(PREFIX + key)),
});

export type Records = ReturnType<typeof storageIn>;

/** What all of the browser's tabs share, and what lasts only as long as this tab. */
export const sharedRecords = storageIn(() => localStorage);
export const tabRecords = storageIn(() => sessionStorage);

export const keysUnder = (folder: string) =>
  guarded(() => Object.keys(localStorage))
    .filter((key) => key.startsWith(PREFIX + folder))
    .map((key) => key.slice(PREFIX.length));

/** Missing over plain HTTP, and in some browsers. */
const manager = () => (navigator as Partial<Navigator>).storage;

/** Without this a browser may clear what is stored. */
export const askToPersist = () =>
  void manager()
    ?.persist?.()
    .catch(() => undefined);

export const isPersistent = async () =>
  (await manager()
    ?.persisted?.()
    .catch(() => false)) ?? false;

export const DESIGNS = 'design:';

/** `crypto.randomUUID` is missing over plain HTTP. */
export const newId = () =>
  [...crypto.getRandomValues(new Uint32Array(3))].map((part) => part.toString(36)).join('-');
