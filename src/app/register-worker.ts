import { messageSW, Workbox } from 'workbox-window';
import type { OfflineState } from './offline.ts';

const UPDATE_CHECK_MS = 60 * 60 * 1000;

/** `pageScript` tells the worker which build this tab runs. */
export async function registerWorker(
  pageScript: string,
  report: (change: Partial<OfflineState>) => void,
): Promise<void> {
  const workbox = new Workbox('./sw.js');
  let accepted = false;

  // The worker looks in its cache, so "ready" is never a guess: the browser may have evicted files.
  const askReadiness = async () => {
    const worker = (await navigator.serviceWorker.getRegistration())?.active;
    const ready: unknown = worker && (await messageSW(worker, { type: 'IS_READY', pageScript }));
    report({ status: ready ? 'ready' : 'incomplete' });
  };
  const acceptUpdate = () => {
    accepted = true;
    // Another tab may have let the new version in already.
    if (registration?.waiting) workbox.messageSkipWaiting();
    else location.reload();
  };
  const offerUpdate = () => report({ acceptUpdate });

  workbox.addEventListener('waiting', offerUpdate);
  workbox.addEventListener('redundant', () => void askReadiness());
  workbox.addEventListener('controlling', ({ isUpdate }) => {
    if (accepted) location.reload();
    else if (isUpdate) offerUpdate();
  });
  const registration = await workbox.register();
  void navigator.serviceWorker.ready.then(askReadiness);

  // Workbox stops listening after one outside update, and an installed app stays open for weeks.
  registration?.addEventListener('updatefound', () => {
    registration.installing?.addEventListener('statechange', () => {
      if (registration.waiting && registration.active) offerUpdate();
    });
  });
  const checkForUpdate = () => void workbox.update().catch(() => undefined);
  setInterval(checkForUpdate, UPDATE_CHECK_MS);
  addEventListener('online', checkForUpdate);
}
