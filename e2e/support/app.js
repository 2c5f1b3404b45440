import { readFileSync } from 'node:fs';
import { test as base, expect } from '@playwright/test';
import { startSite } from '../../scripts/static-site.js';

export { expect };

/** Every test runs from a sub-path, and fails on a script error, a policy violation or a request to another origin. */
export const test = base.extend({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright requires the pattern.
    async ({}, use) => {
      const site = await startSite({ path: '/tools/rings/' });
      await use(site);
      await site.stop();
    },
    { scope: 'worker' },
  ],
  baseURL: ({ site }, use) => use(site.url),
  async page({ page, site }, use) {
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on(
      'console',
      (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()),
    );
    page.on(
      'request',
      (request) => request.url().includes(new URL(site.url).origin) || faults.push(request.url()),
    );
    await use(page);
    expect(faults).toEqual([]);
  },
});

export const HEAVY = '#/design?shaft=1in&thrust=2000lbf&yield=45000psi&part=MS3217-1098&v=1';

/** Every input at once, with several checks failing. */
export const CROWDED =
  '#/design?shaft=0.75in&thrust=1500lbf&material=6061-t6&shaftTol=0.001in&bore=0.3in&radius=0.05in&play=0.002in&friction=0.2&rpm=30000&impact=5inlbf&weight=2lb&amplitude=0.01in&frequency=200Hz&widthMin=0.498in&widthMax=0.502in&edge=0.05in&room=1in&service=food&temp=500F&ringFactor=3&grooveFactor=1.5&part=MS16628-1075&project=Conveyor+retrofit&item=Idler+shaft&author=Design+office&v=1';

export const verdict = (page) => page.locator('[data-verdict]');
export const checkRow = (page, id) => page.locator(`[data-check="${id}"]`);
export const statuses = (page) => page.locator('[data-row] .status');
export const field = (page, label) => page.getByLabel(label, { exact: true });
export const button = (page, name) => page.getByRole('button', { name, exact: typeof name === 'string' });
export const unfold = (page, title) => page.locator('summary', { hasText: title }).click();
export const goTo = (page, screen) =>
  page.getByRole('navigation').getByRole('link', { name: screen }).click();

export const expectVerdict = (page, value) => expect(verdict(page)).toHaveAttribute('data-verdict', value);
export const expectInspection = (page, value) =>
  expect(page.locator('[data-inspection]')).toHaveAttribute('data-inspection', value);
export const pickUnits = (page, units) =>
  button(page.getByRole('group', { name: 'Display units' }), units).click();

/** A new tab of the same browser, as when the app is opened again. */
export async function reopened(page, address) {
  const tab = await page.context().newPage();
  await tab.goto(new URL(address, page.url()).href);
  return tab;
}

export const designLoaded = (page) => page.locator('.further').waitFor();

export async function chartsDrawn(page) {
  const charts = button(page, 'What if: charts');
  if ((await charts.getAttribute('aria-expanded')) === 'false') await charts.click();
  await expect(page.locator('.chart-slot[aria-busy="false"] > :not([role])')).toHaveCount(3);
}

export async function downloaded(page, name) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return { name: download.suggestedFilename(), text: readFileSync(await download.path(), 'utf8') };
}

export async function saveAs(page, name) {
  await button(page, 'Save design').click();
  await field(page, 'Name').fill(name);
  await button(page, 'Save').click();
}

export const chooseFile = (page, label, name, contents) =>
  page
    .getByLabel(label)
    .setInputFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(contents) });
