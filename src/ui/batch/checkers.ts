/** A worker checks one list. One is kept ready, so that a list never waits for the checker's code to load. */

let spare: Worker | undefined;

const startChecker = () => new Worker(new URL('./batch.worker.ts', import.meta.url), { type: 'module' });

export function prepareChecker(): void {
  if (spare) return;
  const checker = (spare = startChecker());
  // One that could not load is dropped, so that the list's own try reports the fault.
  checker.onerror = () => (spare = undefined);
}

export function dropSpareChecker(): void {
  spare?.terminate();
  spare = undefined;
}

export function takeChecker(): Worker {
  const checker = spare ?? startChecker();
  spare = undefined;
  return checker;
}
