import { readFileSync } from 'node:fs';
import { button, chooseFile, downloaded, expect, field, goTo, HEAVY, test, verdict } from './support/app.js';

const EXPORT = readFileSync('tests/fixtures/v1/export.json', 'utf8');
const SCANNED = `https://rings.example/shop/${HEAVY}`;
const PASTE_BOX = 'Paste an address to open here';

test('Saved warns and offers a backup unless storage is persistent', async ({ page }) => {
  await page.addInitScript(() => (navigator.storage.persisted = async () => window.persistent ?? false));
  await page.goto('#/saved');
  await chooseFile(page, 'Import', 'designs.json', EXPORT);
  await expect(page.getByText(/seven days/)).toBeVisible();
  expect(JSON.parse((await downloaded(page, 'Download a backup')).text)).toEqual(JSON.parse(EXPORT));
  await page.evaluate(() => (window.persistent = true));
  await button(page, 'Duplicate Pump pin').click();
  await expect(page.getByText(/seven days/)).toHaveCount(0);
});

test('another host’s link opens from Saved, Share and Find', async ({ page, context }) => {
  const opened = () => expect(verdict(page)).toContainText('MS3217-1098');
  await page.goto('#/saved');
  await field(page, PASTE_BOX).fill('javascript:alert(1)');
  await button(page, 'Open link').click();
  await expect(page.getByRole('alert')).toContainText('not a Ringseat link');
  await field(page, PASTE_BOX).fill(SCANNED);
  await page.keyboard.press('Enter');
  await opened();

  await goTo(page, 'Tables');
  await button(page, 'Share').click();
  await field(page, PASTE_BOX).fill(SCANNED);
  await button(page, 'Open link').click();
  await opened();
  await expect(page.getByRole('dialog')).toHaveCount(0);

  await context.grantPermissions(['clipboard-write']);
  await page.evaluate((text) => navigator.clipboard.writeText(text), SCANNED);
  await goTo(page, 'Find');
  await field(page, 'Part number').fill('BSH-75');
  for (const paste of [(box) => box.press('ControlOrMeta+v'), (box) => box.fill(SCANNED)]) {
    await paste(field(page, 'Part number'));
    await opened();
    await goTo(page, 'Find');
    await expect(field(page, 'Part number')).toHaveValue('BSH-75');
  }
});

test.describe('on an iPad’s Home Screen', () => {
  test.use({ hasTouch: true });

  test('a file goes to the share sheet, by a second tap if the first is too old', async ({ page }) => {
    await page.addInitScript(() => {
      window.shared = [];
      Object.assign(navigator, {
        standalone: true,
        canShare: () => true,
        async share({ files: [file] }) {
          const refusal = window.refusals?.shift();
          if (refusal) throw new DOMException('', refusal);
          window.shared.push([file.name, await file.text()]);
        },
      });
    });
    const downloads = [];
    page.on('download', (download) => downloads.push(download));
    await page.goto('#/saved');
    await chooseFile(page, 'Import', 'designs.json', EXPORT);
    await button(page, 'Export all').click();
    await page.evaluate(() => (window.refusals = ['AbortError', 'NotAllowedError']));
    await button(page, 'Export all').click();
    await button(page, 'Export all').click();
    await button(page, 'Save or share it').click();
    await expect(page.getByRole('dialog')).toHaveCount(0);
    const backup = ['ringseat-designs.json', expect.stringContaining('Pump pin')];
    await expect.poll(() => page.evaluate(() => window.shared)).toEqual([backup, backup]);
    expect(downloads).toEqual([]);

    await page.evaluate(() => (navigator.canShare = () => false));
    expect((await downloaded(page, 'Export all')).name).toBe('ringseat-designs.json');
  });
});
