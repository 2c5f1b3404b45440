import { app } from '../state/app.ts';

/** Safari throws after 100 history writes in 30 s. A burst goes at once, and the rest at this pace. */
const BURST = 30;
const PACE_MS = 500;

let busyUntil = 0;
let pending: ReturnType<typeof setTimeout> | undefined;

function write(): void {
  clearTimeout(pending);
  pending = undefined;
  if (app.writeAddress()) busyUntil = Math.max(busyUntil, performance.now()) + PACE_MS;
}

/** Opens what the address names, and from then on keeps the two in step without adding to the history. */
export function followAddressBar(): void {
  app.store.subscribe(() => {
    pending ??= setTimeout(write, busyUntil - performance.now() - BURST * PACE_MS);
  });
  addEventListener('hashchange', app.addressChanged);
  // A click or a change of focus may be about to leave the page, or to copy its address.
  for (const event of ['pointerdown', 'focusout']) addEventListener(event, write, true);
  app.start();
}
