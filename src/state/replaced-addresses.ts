import { fingerprint } from '../helpers/fingerprint.ts';
import type { Browser, EntryMark } from './browser.ts';

/**
 * If the address is written while a reload is starting, Chromium loads the address before it, without its mark. That
 * would open as a link in place of what was typed, so the tab notes which entry its last few addresses belonged to.
 */

const KEY = 'replaced';
const MOST_NOTED = 10;

const noted = ({ tab }: Browser) => tab.read(KEY)?.split('\n') ?? [];

export function noteReplaced(browser: Browser, { entry, hash }: { entry: string; hash: string }): void {
  browser.tab.write(
    KEY,
    [`${fingerprint([hash])} ${entry}`, ...noted(browser)].slice(0, MOST_NOTED).join('\n'),
  );
}

export function markOfReplaced(browser: Browser): EntryMark | undefined {
  if (!browser.address.wasReloaded()) return undefined;
  const wanted = fingerprint([browser.address.hash()]);
  const [, entry] =
    noted(browser)
      .map((line) => line.split(' '))
      .find(([address]) => address === wanted) ?? [];
  return entry ? { entry } : undefined;
}
