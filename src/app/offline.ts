import { create } from 'zustand';

export type OfflineStatus = 'preparing' | 'ready' | 'incomplete' | 'insecure' | 'unsupported';

interface OfflineState {
  status: OfflineStatus;
  /** Present while a new version is on offer. */
  acceptUpdate?: () => void;
}

export const useOffline = create<OfflineState>(() => ({ status: 'preparing' }));

const UPDATE_CHECK_MS = 60 * 60 * 1000;

async function register(): Promise<void> {
  const { Workbox, messageSW } = await import('workbox-window');
  const workbox = new Workbox('./sw.js');
  let accepted = false;

  // The worker looks in its cache, so "ready" is never a guess: the browser may have evicted files.
  const askReadiness = async () => {
    const worker = (await navigator.serviceWorker.getRegistration())?.active;
    const ready: unknown =
      worker && (await messageSW(worker, { type: 'IS_READY', pageScript: import.meta.url }));
    useOffline.setState({ status: ready ? 'ready' : 'incomplete' });
  };
  const acceptUpdate = () => {
    accepted = true;
    // Another tab may have let the new version in already.
    if (registration?.waiting) workbox.messageSkipWaiting();
    else location.reload();
  };
  const offerUpdate = () => useOffline.setState({ acceptUpdate });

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

export function startOfflineSupport(): void {
  if (!isSecureContext) useOffline.setState({ status: 'insecure' });
  else if (!('serviceWorker' in navigator) || import.meta.env.DEV)
    useOffline.setState({ status: 'unsupported' });
  else register().catch(() => useOffline.setState({ status: 'incomplete' }));
}
