import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { test } from '@playwright/test';
import { startSite } from '../scripts/static-site.js';
import { checkForUpdate, cacheNames, readyOffline } from './support/offline.js';
import { button, chartsDrawn, expect, expectVerdict, field, goTo, HEAVY } from './support/app.js';

test.use({ serviceWorkers: 'allow' });

/** The worker, page and manifest of release 0.1.0, as built. Any text stands in for its other files. */
const released = (name) => readFileSync(`tests/fixtures/released-worker/${name}`);

function serveRelease(request, response) {
  const name = request.url.slice(1) || 'index.html';
  const type = { 'index.html': 'text/html', 'manifest.webmanifest': 'application/manifest+json' }[name];
  return response
    .writeHead(200, { 'Content-Type': type ?? 'text/javascript' })
    .end(type || name === 'sw.js' ? released(name) : '// released');
}

const serveStalePage = (request, response) =>
  ['/', '/index.html'].includes(request.url) && serveRelease(request, response);

/** As the released page does it. */
async function installRelease(page, site) {
  site.intercept = serveRelease;
  await page.goto(site.url + HEAVY);
  await page.evaluate(async () => {
    await navigator.serviceWorker.register('./sw.js');
    await navigator.serviceWorker.ready;
  });
  await page.reload();
}

async function expectRecovery(page, site) {
  await expect(page.locator('[data-offline="incomplete"]')).toBeVisible();
  site.intercept = () => false;
  await page.reload();
  await readyOffline(page);
  await site.stop();
  await page.reload();
  await expectVerdict(page, 'pass');
}

const appId = async (page) =>
  (await (await page.context().newCDPSession(page)).send('Page.getAppManifest')).manifest.id;

test('a tablet with the released worker waits out a stale page, then updates and stays the same app', async ({
  page,
  context,
}) => {
  const site = await startSite();
  await installRelease(page, site);
  const id = await appId(page);
  const [releasedCache] = await cacheNames(page);
  const oldTab = await context.newPage();
  await oldTab.goto(site.url);
  await page.bringToFront();

  site.intercept = serveStalePage;
  expect(await checkForUpdate(page)).toBe('redundant');
  site.intercept = () => false;
  expect(await checkForUpdate(page)).toBe('installed');
  await page.evaluate(async () => {
    const { waiting } = await navigator.serviceWorker.getRegistration();
    await new Promise((resolve) => {
      navigator.serviceWorker.addEventListener('controllerchange', resolve);
      waiting.postMessage({ type: 'SKIP_WAITING' });
    });
  });
  await site.stop();
  await page.reload();
  await expectVerdict(page, 'pass');
  await readyOffline(page);
  expect(await appId(page)).toBe(id);
  expect(await oldTab.evaluate(async () => (await fetch(document.querySelector('script').src)).text())).toBe(
    '// released',
  );

  // A tab of the origin that is not the app does not need the old build.
  await oldTab.goto(`${site.url}icon.svg`);
  await page.reload();
  await expect.poll(() => cacheNames(page)).toHaveLength(1);
  expect(await cacheNames(page)).not.toContain(releasedCache);
});

test('a first visit stores no page of another build', async ({ page }) => {
  const site = await startSite();
  site.intercept = (request, response) => request.url === '/index.html' && serveRelease(request, response);
  await page.goto(site.url + HEAVY);
  await expectRecovery(page, site);
});

test('evicted files come back only if they are this build’s', async ({ page }) => {
  const site = await startSite();
  await page.goto(site.url + HEAVY);
  await readyOffline(page);
  await page.evaluate(async () => caches.delete((await caches.keys())[0]));
  site.intercept = (request, response) => request.url === '/index.html' && serveRelease(request, response);
  await page.reload();
  await expectVerdict(page, 'pass');
  await expectRecovery(page, site);
});

test('an update is offered, survives interruption, keeps the inputs and spares an old tab', async ({
  context,
  page,
}) => {
  const next = test.info().outputPath('next');
  execFileSync(process.execPath, ['node_modules/vite/bin/vite.js', 'build', '--outDir', next], {
    env: { ...process.env, RINGSEAT_VERSION: '99.0.0' },
  });
  const site = await startSite();
  await page.goto(site.url + HEAVY);
  await readyOffline(page);

  site.folder = next;
  site.intercept = (request) => request.url.includes('TablesScreen') && Boolean(request.socket.destroy());
  expect(await checkForUpdate(page)).toBe('redundant');
  await page.reload();
  await chartsDrawn(page);
  await readyOffline(page);
  await expect(page.getByText('Ringseat 0.')).toBeVisible();
  await expect(button(page, 'Update now')).toHaveCount(0);

  const oldTab = await context.newPage();
  await oldTab.goto(site.url + HEAVY);
  await page.bringToFront();
  await field(page, 'Thrust load').fill('1 1/2 kN');
  site.intercept = () => false;
  await expect(async () => {
    await checkForUpdate(page);
    await expect(button(page, 'Update now')).toBeVisible({ timeout: 2000 });
  }).toPass();
  await expect(page.getByText('Ringseat 0.')).toBeVisible();
  await button(page, 'Update now').click();
  await expect(page.getByText('Ringseat 99.0.0')).toBeVisible();
  await expect(field(page, 'Thrust load')).toHaveValue('1 1/2 kN');
  await readyOffline(page);

  await site.stop();
  await goTo(oldTab, 'Tables');
  await expect(oldTab.getByText('27 of 27 sizes')).toBeVisible();
  await expect(oldTab.getByText('Ringseat 0.')).toBeVisible();

  await oldTab.close();
  await expect(async () => {
    await page.reload();
    await readyOffline(page);
    await expect.poll(() => cacheNames(page), { timeout: 2000 }).toHaveLength(1);
  }).toPass();
});
