import { useEffect, useState } from 'react';
import { isPersistent } from '../../state/storage.ts';
import { Notice } from '../primitives/Notice.tsx';

/** `count` is of the saved designs. Each new one asks the browser again to keep them. */
export function StorageWarning({ count, onBackup }: { count: number; onBackup: () => void }) {
  const [persistent, setPersistent] = useState(true);
  useEffect(() => void isPersistent().then(setPersistent), [count]);
  if (persistent) return null;
  return (
    <Notice tone="caution">
      <p>
        This browser has not promised to keep saved designs. It may clear them when space is short, and a
        Safari tab does so after seven days without a visit.
      </p>
      {count > 0 && <button onClick={onBackup}>Download a backup</button>}
    </Notice>
  );
}
