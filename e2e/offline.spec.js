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
import { readyOffline } from './support/offline.js';

test.use({ serviceWorkers: 'allow' });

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
    request.url.includes('TablesScreen') &&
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

test('a strict host’s headers hold offline, and its redirect and file types do no harm', async ({ page }) => {
  const site = await startSite();
  site.intercept = (request, response) => {
    response.setHeader('Content-Security-Policy', "frame-ancestors 'self'");
    if (request.url === '/index.html') return response.writeHead(308, { Location: '/' }).end();
    return request.url.endsWith('.webmanifest') && response.writeHead(404).end();
  };
  await page.goto(site.url);
  await readyOffline(page);
  await site.stop();
  expect((await page.reload()).headers()['content-security-policy']).toBe("frame-ancestors 'self'");
  await page.getByRole('link', { name: 'Licences' }).click();
  for (const library of ['react-dom', 'recharts', 'write-excel-file', 'workbox-precaching', 'workbox-core'])
    await expect(page.getByRole('heading', { name: new RegExp(`^${library} `) })).toBeVisible();
  await expect(page.getByText('Copyright (c) Meta Platforms').first()).toBeVisible();
  await page.getByRole('link', { name: 'Back to Ringseat' }).click();
  await expectVerdict(page, 'pass');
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
