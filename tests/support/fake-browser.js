import { storageIn } from '../../src/state/storage.ts';

/** The part of `localStorage` and `sessionStorage` that the app uses. */
export function keyValues() {
  const items = new Map();
  return {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, text) => void items.set(key, text),
    removeItem: (key) => void items.delete(key),
  };
}

/** What a browser's tabs share. */
export const newDevice = (localUnits = 'in') => ({ localUnits, storage: keyValues() });

/** One tab, with a history and a storage that outlast a reload. A move returns whether it would fire `hashchange`. */
export function fakeTab(device, hash = '') {
  const entries = [{ hash, mark: null }];
  const storage = keyValues();
  let index = 0;
  const push = (mark, next) => void entries.splice(++index, Infinity, { hash: next, mark });
  const canGo = (steps) => Boolean(entries[index + steps]);
  return {
    browser: {
      shared: storageIn(() => device.storage),
      tab: storageIn(() => storage),
      localUnits: device.localUnits,
      address: {
        hash: () => entries[index].hash,
        mark: () => entries[index].mark,
        wasReloaded: () => false,
        replace: (mark, next = entries[index].hash) => void (entries[index] = { hash: next, mark }),
        push,
      },
    },
    canGo,
    follow(link) {
      if (link === entries[index].hash) return false;
      push(null, link);
      return true;
    },
    go(steps) {
      if (!canGo(steps)) return false;
      index += steps;
      return entries[index].hash !== entries[index - steps].hash;
    },
  };
}
