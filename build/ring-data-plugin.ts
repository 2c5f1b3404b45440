import type { Plugin } from 'vite';
import { loadData } from './load-data.ts';

const MODULE = 'virtual:ring-data';

/** Serves `data/`, validated, as one module, so that no CSV reader ships with the engine. */
export function ringData(): Plugin {
  return {
    name: 'ring-data',
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : undefined),
    load: (id) => (id === `\0${MODULE}` ? `export default ${JSON.stringify(loadData('data'))};` : undefined),
  };
}
