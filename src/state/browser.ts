import type { Units } from '../quantities/units.ts';
import { sharedRecords, tabRecords, type Records } from './storage.ts';

/** What the app leaves on a history entry. */
export interface EntryMark {
  /** The tab's draft carries the same id while it is being typed in this entry. */
  entry?: string;
  /** The screen had nothing of the user's yet, and so no link of its own. */
  untouched?: boolean;
}

/** All that the store needs of a browser tab, so that a test can stand in for one. */
export interface Browser {
  shared: Records;
  tab: Records;
  localUnits: Units;
  address: {
    hash: () => string;
    mark: () => EntryMark | null;
    /** Whether the page came by the browser's Reload, and not by a link. */
    wasReloaded: () => boolean;
    /** Neither of these tells the store that the address has changed. */
    replace: (mark: EntryMark, hash?: string) => void;
    push: (mark: EntryMark, hash: string) => void;
  };
}

export const thisTab = (): Browser => ({
  shared: sharedRecords,
  tab: tabRecords,
  localUnits: /-US\b/.test(navigator.language) ? 'in' : 'mm',
  address: {
    hash: () => location.hash,
    mark: () => history.state as EntryMark | null,
    wasReloaded: () =>
      performance.getEntriesByType('navigation').some((entry) => 'type' in entry && entry.type === 'reload'),
    replace: (mark, hash) => history.replaceState(mark, '', hash),
    push: (mark, hash) => history.pushState(mark, '', hash),
  },
});
