import { create } from 'zustand';

export type OfflineStatus = 'preparing' | 'ready' | 'incomplete' | 'insecure' | 'unsupported';

export interface OfflineState {
  status: OfflineStatus;
  /** Present while a new version is on offer. */
  acceptUpdate?: () => void;
}

export const useOffline = create<OfflineState>(() => ({ status: 'preparing' }));

export function startOfflineSupport(): void {
  if (!isSecureContext) useOffline.setState({ status: 'insecure' });
  else if (!('serviceWorker' in navigator) || import.meta.env.DEV)
    useOffline.setState({ status: 'unsupported' });
  else
    import('./register-worker.ts')
      .then(({ registerWorker }) => registerWorker(import.meta.url, useOffline.setState))
      .catch(() => useOffline.setState({ status: 'incomplete' }));
}
