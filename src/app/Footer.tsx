import { TRANSCRIPTION_NOTICE } from '../engine/advice/sentences.ts';
import { Icon } from '../ui/primitives/Icon.tsx';
import { useOffline, type OfflineStatus } from './offline.ts';

const OFFLINE: Record<OfflineStatus, string> = {
  preparing: 'Downloading for offline use…',
  ready: 'Ready offline',
  incomplete: 'Needs the network: the download did not finish. Reload while connected.',
  insecure: 'Cannot install or work offline: browsers allow that only over HTTPS or on localhost.',
  unsupported: 'Needs the network: this browser window does not allow offline use.',
};

export function Footer() {
  const status = useOffline((state) => state.status);
  return (
    <footer className="app-footer no-print">
      <p>{TRANSCRIPTION_NOTICE}</p>
      <p data-offline={status} aria-live="polite">
        <Icon name={status === 'ready' ? 'pass' : 'info'} /> {OFFLINE[status]}
      </p>
      <p>Ringseat {__APP_VERSION__}</p>
      <a href="licences.html">Licences</a>
    </footer>
  );
}
