import { useApp } from './store.ts';

/** Fetches the bearing and fit tables, which the first script leaves out. */
export function loadLookups(): void {
  import('../engine/catalogue/lookup-tables.ts').then(
    () => useApp.setState({ lookups: 'loaded' }),
    () => useApp.setState({ lookups: 'failed' }),
  );
}
