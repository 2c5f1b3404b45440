import { readFileSync } from 'node:fs';
import { readSheet } from 'read-excel-file/node';
import { workbook } from '../tests/support/workbook.js';
import {
  button,
  chooseFile,
  downloaded,
  expect,
  expectVerdict,
  field,
  statuses,
  test,
} from './support/app.js';

test('a paste is checked, kept in the link and exported', async ({ page }) => {
  await page.goto('#/batch');
  await field(page, 'Parts list').fill(
    'Note\tPart\tThrust (N)\n=SUM(A1)\tMS16633-50\t500\n<i>x</i>\tjunk\t1',
  );
  await expect(statuses(page)).toHaveText(['Pass', 'Error']);
  await page.reload();
  await expect(page.locator('[data-row="2"]')).toContainText('Substitutes: MS16633-1050');
  expect((await downloaded(page, 'Export CSV')).text).toContain(
    `"'=SUM(A1)",MS16633-50,500,pass,MS16633-1050`,
  );
  await button(page, '1 error').click();
  await expect(statuses(page)).toHaveText(['Error']);
});

test('a file in UTF-16 or Windows-1252 is read, and outlives a visit to a row', async ({ page }) => {
  const list = `${readFileSync('tests/fixtures/parts-list.csv', 'utf8')}A5,,1,1,,,“5 €” – net`;
  const legacy = Buffer.from(list.replace('“5 €” –', '\x935 \x80\x94 \x96'), 'latin1');
  await page.goto('#/batch');
  for (const bytes of [Buffer.from(`\ufeff${list}`, 'utf16le'), legacy]) {
    await chooseFile(page, 'Open a file', 'list.csv', bytes);
    await expect(statuses(page)).toHaveText(['Pass', 'Pass', 'Fail', 'Pass', 'Pass']);
    expect((await downloaded(page, 'Export CSV')).text).toMatch(/Größe.*“5 €” – net/s);
  }
  await page.getByRole('link', { name: 'MS16633-1050' }).click();
  await expectVerdict(page, 'fail');
  await page.goBack();
  await expect(statuses(page)).toHaveCount(5);
});

test('a damaged workbook and an oversize list are refused', async ({ page }) => {
  await page.goto('#/batch');
  for (const [contents, message] of [
    ['PK\x03\x04', /workbook/],
    ['x'.repeat(20_000_001), /20 MB/],
    [`shaft\n${'1\n'.repeat(100_001)}`, /100,000 rows/],
  ]) {
    await chooseFile(page, 'Open a file', 'list.xlsx', contents);
    await expect(page.getByRole('alert').first()).toContainText(message);
  }
});

test('a long list shows progress, can be cancelled, and is paged', async ({ page }) => {
  await page.goto('#/batch');
  await chooseFile(page, 'Open a file', 'list.csv', `shaft,thrust (lbf)\n${'.375,100\n'.repeat(100_000)}`);
  await expect(page.getByText(/000 of 100,000 rows/)).toBeVisible();
  await button(page, 'Cancel').click();
  await expect(page.getByText('Cancelled')).toBeVisible();
  await field(page, 'Parts list').fill(`shaft,thrust (lbf)\n${'.375,100\n'.repeat(250)}`);
  await button(page, 'Next').click();
  await expect(page.getByText('101 to 200 of 250')).toBeVisible();
});

test('an unknown column is asked about, and the answer is kept in the link', async ({ page }) => {
  await page.goto('#/batch');
  await field(page, 'Parts list').fill('part,Pull (kN),Rig\nMS3217-3050,1,A\nMS3217-3050,40,B');
  await expect(statuses(page)).toHaveText(['Question', 'Question']);
  await expect(page.locator('[data-column="Pull (kN)"]')).toContainText(/1 · 40.*Question/);
  await field(page, 'Pull (kN)').selectOption('Shaft speed');
  await expect(page.locator('[data-column="Pull (kN)"]')).toContainText('gives “kN”');
  await field(page, 'Pull (kN)').selectOption('Thrust load');
  await expect(statuses(page)).toHaveText(['Question', 'Fail']);
  await field(page, 'Rig').focus();
  await field(page, 'Rig').selectOption('Not an input');
  await expect(statuses(page)).toHaveText(['Pass', 'Fail']);
  await expect(field(page, 'Rig')).toBeFocused();

  await page.evaluate(() => localStorage.clear());
  await page.reload();
  await expect(statuses(page)).toHaveText(['Pass', 'Fail']);
  await field(page, 'Parts list').fill('part,Pull (kN),Jolt\nMS3217-3050,1,900');
  await expect(statuses(page)).toHaveText(['Question']);
  await button(page, 'Reset the columns').click();
  await expect(field(page, 'Pull (kN)')).toHaveValue('');
});

test('the unit and the decimal mark of a load are asked for once, and stay with their list', async ({
  page,
}) => {
  const list = 'part,thrust\nDIN 471-20,15.000\nDIN 471-20,700';
  await page.goto('#/batch');
  await chooseFile(page, 'Open a file', 'first.csv', list);
  await expect(statuses(page)).toHaveText(['Question', 'Question']);
  await field(page, 'Unit of “thrust”').selectOption('N');
  await expect(statuses(page)).toHaveText(['Question', 'Pass']);
  await field(page, 'Decimal mark of “thrust”').selectOption('comma');
  await expect(statuses(page)).toHaveText(['Fail', 'Pass']);
  await page.reload();
  await expect(page.locator('[data-row="2"]')).toContainText(/Fail\s*15,000\sN/);
  await page.locator('[data-row="3"]').getByText('Callout').click();
  await expect(page.locator('[data-row="3"]')).toContainText('GROOVE FOR DIN 471 - 20');
  await chooseFile(page, 'Open a file', 'second.csv', list);
  await expect(statuses(page)).toHaveText(['Question', 'Question']);
});

const LONG_LIST = `part,thrust (N)\nDIN 471-20,90000\n${'DIN 471-20,700\n'.repeat(250)}`;

test('Back returns to the same filter, page and place', async ({ page }) => {
  await page.goto('#/batch');
  await chooseFile(page, 'Open a file', 'list.csv', LONG_LIST);
  await button(page, '250 pass').click();
  await button(page, 'Next').click();
  const link = page.locator('[data-row="160"]').getByRole('link');
  await link.click();
  await expectVerdict(page, 'pass');
  await page.goBack();
  await expect(page.getByText('101 to 200 of 250')).toBeVisible();
  await expect(link).toBeInViewport();
});

test('print has every ring, whatever the page shows', async ({ page }) => {
  await page.goto('#/batch');
  await chooseFile(page, 'Open a file', 'list.csv', LONG_LIST);
  await button(page, '250 pass').click();
  await page.emulateMedia({ media: 'print' });
  await expect(statuses(page)).toHaveCount(251);
});

test('a link with no column choices gives its verdict', async ({ page }) => {
  await page.goto('#/batch?material=304&decimal=point&rows=part%2Cthrust%0AMS3217-3050%2C100&v=1');
  await expect(statuses(page)).toHaveText(['Pass']);
});

const HEADER = ['part', 'thrust (lbf)'];
const TWO_SHEETS = workbook([
  { name: 'Light', rows: [HEADER, ['MS3217-3050', 100]] },
  { name: 'Heavy', rows: [HEADER, ['MS3217-3050', 9000], ['MS3217-3050', 100]] },
]);

test('a workbook and its sheet survive a reload, give way to a link, and are forgotten by Clear', async ({
  page,
}) => {
  await page.goto('#/batch');
  await chooseFile(page, 'Open a file', 'list.xlsx', TWO_SHEETS);
  await expect(statuses(page)).toHaveText(['Pass']);
  await field(page, 'Sheet').selectOption('Heavy');
  await expect(statuses(page)).toHaveText(['Fail', 'Pass']);
  await page.reload();
  await expect(statuses(page)).toHaveText(['Fail', 'Pass']);
  await expect(field(page, 'Sheet')).toHaveValue('Heavy');
  await expect(page.getByText(/No shaft material/)).toHaveCount(1);

  await page.goto('#/batch?rows=part%0AMS3217-3050&v=1');
  await page.reload();
  await expect(statuses(page)).toHaveText(['No load']);
  await page.goBack();
  await expect(statuses(page)).toHaveText(['Fail', 'Pass']);
  await button(page, 'Clear the list').click();
  await expect(statuses(page)).toHaveCount(0);
  await page.reload();
  await button(page, 'Try an example').click();
  await expect(statuses(page)).toHaveCount(5);
});

test('a long paste survives a reload, and its workbook is made on demand', async ({ page }) => {
  const fetched = [];
  page.on('request', (request) => fetched.push(request.url()));
  await page.goto('#/batch');
  // A paste is one event; Playwright's fill would make one for each line.
  await field(page, 'Parts list').evaluate(
    (box, text) => {
      box.setRangeText(text);
      box.dispatchEvent(new Event('input', { bubbles: true }));
    },
    `shaft,thrust (lbf)\n${'.375,100\n'.repeat(2000)}`,
  );
  await expect(page.getByText('2,000 rows checked')).toBeVisible();
  await page.reload();
  await expect(page.getByText('2,000 rows checked')).toBeVisible();
  expect(fetched.join()).not.toContain('workbook');
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, 'Export workbook').click()]);
  const rows = await readSheet(await file.path());
  expect([rows.length, ...rows[2000].slice(0, 3)]).toEqual([2001, 0.375, 100, 'pass']);
});

test('a file that cannot be kept is still checked, with a warning', async ({ page }) => {
  await page.addInitScript(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
  });
  await page.goto('#/batch');
  await chooseFile(page, 'Open a file', 'list.md', '| part |\n|---|\n| MS3217-3050 |');
  await expect(statuses(page)).toHaveText(['No load']);
  await expect(page.getByText(/will be lost if the page is reloaded/)).toBeVisible();
});

test.describe('offline', () => {
  test.use({ serviceWorkers: 'allow' });

  test('a workbook is opened and exported', async ({ page, context }) => {
    await page.goto('#/batch');
    await expect(page.getByText('Ready offline')).toBeVisible();
    await context.setOffline(true);
    await page.reload();
    await chooseFile(page, 'Open a file', 'list.xlsx', TWO_SHEETS);
    expect((await downloaded(page, 'Export workbook')).name).toBe('list-checked.xlsx');
  });
});
