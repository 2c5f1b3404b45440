import { currentLink, formAt, LOCAL_UNITS, openFragment, pageOf, useApp } from '../state/store.ts';

/** Safari throws after 100 history writes in 30 s. A burst goes at once, and the rest at this pace. */
const BURST = 30;
const PACE_MS = 500;

/** Marks the history entry of a screen with no link of its own yet, so that Back can return to it. */
const UNTOUCHED = 'untouched';

let busyUntil = 0;
let pending: ReturnType<typeof setTimeout> | undefined;
/** The fragment that the store last read or wrote. */
let known = '';

function write(): void {
  clearTimeout(pending);
  pending = undefined;
  const form = formAt(useApp.getState().route);
  // A new address may not have reached the store yet, and a damaged link stays on show until confirmed.
  if (!form || location.hash !== known || pageOf(form).warnings.length) return;
  if (pageOf(form).origin === 'start' && useApp.getState().units === LOCAL_UNITS) {
    if (history.state !== UNTOUCHED) history.replaceState(UNTOUCHED, '');
    return;
  }
  const link = currentLink();
  if (link === known) return;
  busyUntil = Math.max(busyUntil, performance.now()) + PACE_MS;
  history.replaceState(null, '', link);
  known = location.hash;
}

function read(change?: Event): void {
  known = location.hash;
  openFragment(known, change !== undefined && history.state === UNTOUCHED);
}

/** Opens what the address names, and from then on keeps the two in step without adding to the history. */
export function followAddressBar(): void {
  useApp.subscribe(() => {
    pending ??= setTimeout(write, busyUntil - performance.now() - BURST * PACE_MS);
  });
  addEventListener('hashchange', read);
  // A click or a change of focus may be about to leave the page, or to copy its address.
  for (const event of ['pointerdown', 'focusout']) addEventListener(event, write, true);
  read();
}
