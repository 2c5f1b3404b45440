import type { Plugin } from 'vite';
import { loadData } from './load-data.ts';

/** What the calculation needs, and what is only shown. */
const MODULES = {
  'virtual:ring-data': 'data',
  'virtual:ring-descriptions': 'descriptions',
} as const;

const isOurs = (id: string): id is keyof typeof MODULES => Object.hasOwn(MODULES, id);

/** Serves `data/`, validated, as modules, so that no CSV reader ships with the engine. */
export function ringData(): Plugin {
  return {
    name: 'ring-data',
    resolveId: (id) => (isOurs(id) ? `\0${id}` : undefined),
    load(resolved) {
      const id = resolved.slice(1);
      return isOurs(id) ? `export default ${JSON.stringify(loadData('data')[MODULES[id]])};` : undefined;
    },
  };
}
