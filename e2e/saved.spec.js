import { readFileSync } from 'node:fs';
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
  test,
  verdict,
} from './support/app.js';

const EXPORT = readFileSync('tests/fixtures/v1/export.json', 'utf8');
const names = (page) => page.locator('.saved-row strong');
const stored = (page) => page.evaluate(() => ({ ...localStorage }));

async function startWith(page, storage) {
  await page.goto('icon.svg');
  await page.evaluate(
    (items) => Object.entries(items).forEach(([key, text]) => localStorage.setItem(key, text)),
    storage,
  );
}

test('save, search, duplicate, rename, delete and undo', async ({ page }) => {
  await page.addInitScript(() => (navigator.storage.persist = async () => (window.askedToPersist = true)));
  await page.goto(HEAVY);
  await saveAs(page, '<b>Idler</b>');
  expect(await page.evaluate(() => window.askedToPersist)).toBe(true);
  await goTo(page, 'Saved');
  await button(page, 'Duplicate <b>Idler</b>').click();
  await button(page, 'Rename <b>Idler</b> (copy)').click();
  await field(page, 'Name').fill('Pump');
  await page.keyboard.press('Enter');
  await expect(names(page)).toHaveText(['Pump', '<b>Idler</b>']);
  await page.getByRole('searchbox').fill('1098 pump');
  await button(page, 'Delete Pump').click();
  await expect(names(page)).toHaveCount(0);
  await button(page, 'Undo').click();
  await page.getByRole('link', { name: /^Pump/ }).click();
  await expect(verdict(page)).toContainText('MS3217-1098');
});

test('work in progress survives a closed tab, and a link that is only opened', async ({
  page,
  context,
  site,
}) => {
  await page.goto('');
  await field(page, 'Shaft diameter').fill('5/8');
  await expect(page).toHaveURL(/0\.625in/);
  await page.goto(HEAVY);
  await expect(verdict(page)).toContainText('MS3217-1098');
  await page.close();
  const reopened = await context.newPage();
  await reopened.goto(site.url);
  await expect(field(reopened, 'Shaft diameter')).toHaveValue('5/8');
});

test('two tabs keep each other’s saves', async ({ page, context, site }) => {
  const other = await context.newPage();
  for (const tab of [page, other]) await tab.goto(site.url + HEAVY);
  await saveAs(page, 'Same name');
  await goTo(page, 'Saved');
  await saveAs(other, 'Same name');
  await expect(names(page)).toHaveText(['Same name', 'Same name']);
});

test('version 1 storage opens whole', async ({ page }) => {
  await startWith(page, JSON.parse(readFileSync('tests/fixtures/v1/storage.json', 'utf8')));
  await page.goto('');
  await expect(verdict(page)).toContainText(/MS16628-3075.*5,420\sN/);
  await goTo(page, 'Inspect');
  await expect(page.getByText(/Over by \.005\sin/)).toBeVisible();
  await goTo(page, 'Saved');
  await page.getByRole('link', { name: /^Idler Ø 1 in/ }).click();
  await expect(verdict(page)).toContainText(/MS3217-1098.*4,380/);
});

test('import and export round-trip, and never replace a design', async ({ page }) => {
  await page.goto('#/saved');
  await chooseFile(page, 'Import', 'designs.json', EXPORT);
  await expect(names(page)).toHaveText(['Idler Ø 1 in', 'Pump pin']);
  expect(JSON.parse((await downloaded(page, 'Export all')).text)).toEqual(JSON.parse(EXPORT));
  await chooseFile(page, 'Import', 'designs.json', EXPORT.replace('Pump pin', 'Pump pin, changed'));
  await expect(page.getByText('Imported 1 design. 1 already here.')).toBeVisible();
  await expect(names(page)).toHaveCount(3);

  const before = await stored(page);
  for (const [contents, message] of [
    [EXPORT.replace('"version": 1', '"version": 99'), /newer version/],
    ['{', /not valid JSON/],
    [' '.repeat(10_000_001), /10 MB/],
  ]) {
    await chooseFile(page, 'Import', 'designs.json', contents);
    await expect(page.getByRole('alert')).toContainText(message);
  }
  expect(await stored(page)).toEqual(before);
});

test('corrupt and newer entries are announced and kept', async ({ page }) => {
  await startWith(page, {
    'ringseat:design:a': '{"version":99}',
    'ringseat:draft:design': '{"version":1,"inp',
  });
  await page.goto('');
  await expect(page.getByText(/last work in progress is damaged/)).toBeVisible();
  await field(page, 'Thrust load').fill('5');
  await goTo(page, 'Saved');
  await expect(page.getByRole('alert').filter({ hasText: 'newer version' })).toBeVisible();
  await expect(page.getByRole('alert').filter({ hasText: 'damaged' })).toBeVisible();
  expect(Object.values(await stored(page))).toEqual(
    expect.arrayContaining(['{"version":99}', '{"version":1,"inp']),
  );
});

test('full storage is announced, and an import is all or nothing', async ({ page }) => {
  await page.goto('#/saved');
  await page.evaluate(() => {
    let filler = '';
    for (let size = 2 ** 22; size >= 1; size /= 2) {
      try {
        localStorage.setItem('filler', filler + 'x'.repeat(size));
        filler += 'x'.repeat(size);
      } catch {
        // Too large; try half as much.
      }
    }
    localStorage.setItem('filler', filler.slice(300));
  });
  await chooseFile(page, 'Import', 'designs.json', EXPORT);
  await expect(page.getByRole('alert')).toContainText(/Nothing was imported.*storage is full/);
  await expect(names(page)).toHaveCount(0);
  await page.goto(HEAVY);
  await saveAs(page, 'No room');
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('storage is full');
  await expect(field(page, 'Name')).toHaveValue('No room');
});

test('blocked storage is announced, and the calculation goes on', async ({ page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get: () => {
        throw new DOMException('denied', 'SecurityError');
      },
    }),
  );
  await page.goto('');
  await field(page, 'Thrust load').fill('9000');
  await expectVerdict(page, 'fail');
  await expect(page.getByText(/blocks storage/)).toBeVisible();
  await goTo(page, 'Saved');
  await expect(page.getByRole('alert')).toContainText('blocks storage');
});

test('a rendering error offers a way back with the inputs intact', async ({ page }) => {
  await page.goto(HEAVY);
  await chartsDrawn(page);
  await page.evaluate(() => {
    const { log10 } = Math;
    window.mend = () => (Math.log10 = log10);
    Math.log10 = () => {
      throw new Error('broken on purpose');
    };
  });
  await field(page, 'Thrust load').fill('9000');
  await expect(page.getByRole('alert')).toContainText('Your inputs are kept');
  await expect(verdict(page)).toHaveCount(0);
  await page.evaluate(() => window.mend());
  await button(page, 'Try again').click();
  await expect(field(page, 'Thrust load')).toHaveValue('9000');
  await expectVerdict(page, 'fail');
});
