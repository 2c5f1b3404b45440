/** Browser storage, which may be full or blocked. Each record has its own key, so tabs never overwrite each other. */

export class StorageError extends Error {}

const PREFIX = 'ringseat:';

function guarded<T>(action: (storage: Storage) => T): T {
  try {
    return action(localStorage);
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

export const readItem = (key: string) => guarded((storage) => storage.getItem(PREFIX + key));
export const writeItem = (key: string, text: string) =>
  guarded((storage) => storage.setItem(PREFIX + key, text));
export const removeItem = (key: string) => guarded((storage) => storage.removeItem(PREFIX + key));

export const keysUnder = (folder: string) =>
  guarded((storage) => Object.keys(storage))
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
