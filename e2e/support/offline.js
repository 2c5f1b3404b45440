import { expect } from '@playwright/test';

export const readyOffline = (page) =>
  expect(page.getByText('Ready offline')).toBeVisible({ timeout: 60_000 });

export const cacheNames = (page) => page.evaluate(() => caches.keys());

/** The state in which the new worker's installation ends. */
export const checkForUpdate = (page) =>
  page.evaluate(async () => {
    const registration = await navigator.serviceWorker.getRegistration();
    const { installing } = await registration.update();
    while (installing?.state === 'installing') await new Promise((resolve) => setTimeout(resolve, 50));
    return installing?.state;
  });
