import { useEffect, useState } from 'react';
import { messageOf } from '../../helpers/errors.ts';
import { listEntries, type Entry } from '../../state/saved-designs.ts';

function read(): { entries: Entry[]; problem?: string } {
  try {
    return { entries: listEntries() };
  } catch (error) {
    return { entries: [], problem: messageOf(error) };
  }
}

/** An import in another tab fires one event for each design. */
const SETTLE_MS = 50;

/** The saved entries, kept in step with other tabs. */
export function useEntries() {
  const [state, setState] = useState(read);
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout>;
    const onStorage = () => {
      clearTimeout(timer);
      timer = setTimeout(() => setState(read()), SETTLE_MS);
    };
    addEventListener('storage', onStorage);
    // Another tab may have saved between the first read and now.
    onStorage();
    return () => removeEventListener('storage', onStorage);
  }, []);
  return { ...state, refresh: () => setState(read()) };
}
