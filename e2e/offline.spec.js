import { execFileSync } from 'node:child_process';
import { chromium, test } from '@playwright/test';
import { launchOptions } from '../scripts/chromium.js';
import { startSite } from '../scripts/static-site.js';
import {
  button,
  chartsDrawn,
  chooseFile,
  downloaded,
  expect,
  expectVerdict,
  field,
  goTo,
  HEAVY,
  saveAs,
} from './support/app.js';

test.use({ serviceWorkers: 'allow' });

const readyOffline = (page) => expect(page.getByText('Ready offline')).toBeVisible({ timeout: 60_000 });
const launchProfile = () =>
  chromium.launchPersistentContext(test.info().outputPath('profile'), {
    ...launchOptions(),
    serviceWorkers: 'allow',
  });

test('after one visit everything works with the server down and the browser restarted', async () => {
  const site = await startSite({ path: '/shop/' });
  const first = await launchProfile();
  const [visit] = first.pages();
  await visit.goto(`${site.url}#/saved`);
  await readyOffline(visit);
  const session = await first.newCDPSession(visit);
  await session.send('Network.clearBrowserCache');
  expect((await session.send('Page.getInstallabilityErrors')).installabilityErrors).toEqual([]);
  const { icons } = JSON.parse((await session.send('Page.getAppManifest')).data);
  expect(icons.map(({ sizes, purpose }) => `${sizes} ${purpose}`)).toEqual(
    expect.arrayContaining(['512x512 any', '512x512 maskable']),
  );
  await first.close();
  await site.stop();
  await expect(fetch(site.url)).rejects.toThrow();

  const second = await launchProfile();
  const [page] = second.pages();
  await page.goto(site.url + HEAVY);
  await expectVerdict(page, 'pass');
  await chartsDrawn(page);
  await readyOffline(page);
  for (const kind of ['SVG', 'DXF', 'JSON'])
    expect((await downloaded(page, `Download ${kind}`)).text).toContain('MS3217-1098');
  await saveAs(page, 'Offline');
  await button(page, 'Share').click();
  await expect(page.getByRole('img', { name: /QR code/ })).toBeVisible();
  await button(page, 'Close').click();

  await goTo(page, 'Find');
  await field(page, 'Part number').fill('BSH-75');
  await expect(page.getByRole('status')).toContainText('MS16628');
  await page.goto(`${site.url}#/inspect?part=MS16628-3100&width=0.07in&v=1`);
  await expect(page.getByText(/too wide to recut/)).toBeVisible();
  await goTo(page, 'Tables');
  expect((await downloaded(page, 'Export CSV')).text).toContain('MS3217-3200');
  await goTo(page, 'Batch');
  await chooseFile(page, 'Open a file', 'list.csv', (await downloaded(page, 'Download the template')).text);
  await expect(page.getByText('4 rows checked')).toBeVisible();
  await goTo(page, 'Saved');
  await expect(page.getByRole('link', { name: /^Offline/ })).toBeVisible();
  await second.close();
});

test('“ready offline” is not claimed while a file is missing', async ({ page }) => {
  const site = await startSite();
  site.intercept = (request, response) =>
    request.url.includes('dxf-file') &&
    response.writeHead(200, { 'Content-Type': 'text/html' }).end('<p>Not found');
  await page.goto(site.url);
  await expect(page.getByText(/download did not finish/)).toBeVisible();
  site.intercept = () => false;
  await page.reload();
  await readyOffline(page);
  await site.stop();
});

test('the page’s own policy bars other origins', async ({ page }) => {
  const [site, other] = [await startSite(), await startSite()];
  let reached = false;
  other.intercept = () => void (reached = true);
  await page.goto(site.url);
  expect(
    await page.evaluate(
      (url) =>
        fetch(url, { mode: 'no-cors' }).then(
          () => 'sent',
          () => 'barred',
        ),
      other.url,
    ),
  ).toBe('barred');
  expect(reached).toBe(false);
  await Promise.all([site.stop(), other.stop()]);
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
  const checkForUpdate = () =>
    page.evaluate(async () => {
      const registration = await navigator.serviceWorker.getRegistration();
      const { installing } = await registration.update();
      while (installing?.state === 'installing') await new Promise((resolve) => setTimeout(resolve, 50));
      return installing?.state;
    });
  await page.goto(site.url + HEAVY);
  await readyOffline(page);

  site.folder = next;
  site.intercept = (request) => request.url.includes('TablesScreen') && Boolean(request.socket.destroy());
  expect(await checkForUpdate()).toBe('redundant');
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
    await checkForUpdate();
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
    await expect.poll(() => page.evaluate(() => caches.keys()), { timeout: 2000 }).toHaveLength(1);
  }).toPass();
});

test('over plain HTTP it calculates, copies and saves, and says why it cannot install', async () => {
  const site = await startSite();
  const options = launchOptions();
  // A name other than localhost makes the page insecure; it still leads to the server above.
  const browser = await chromium.launch({
    ...options,
    args: [...options.args, '--host-resolver-rules=MAP shop.test 127.0.0.1', '--no-proxy-server'],
  });
  const page = await browser.newPage();
  await page.goto(site.url.replace('127.0.0.1', 'shop.test') + HEAVY);
  await expectVerdict(page, 'pass');
  await expect(page.getByText(/only over HTTPS or on localhost/)).toBeVisible();
  await button(page, 'Copy callout').click();
  await saveAs(page, 'Plain');
  await goTo(page, 'Saved');
  await expect(page.getByRole('link', { name: /^Plain/ })).toBeVisible();
  await page.getByRole('searchbox').press('ControlOrMeta+v');
  await expect(page.getByRole('searchbox')).toHaveValue(/^GROOVE FOR MS3217-1098/);
  await browser.close();
  await site.stop();
});
