import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { extractText } from 'unpdf';
import {
  button,
  chooseFile,
  downloaded,
  expect,
  expectVerdict,
  field,
  goTo,
  saveAs,
  test,
} from './support/app.js';

const PUMP = readFileSync('tests/fixtures/v3/job-links.txt', 'utf8').trim();
const DESIGN = '#/design?shaft=20mm&thrust=2kN&material=c45-n&v=3';

const tab = (page, name) => page.getByRole('tab', { name });
const expectTabs = (page, texts) => expect(page.getByRole('tab')).toHaveText(texts);
const expectJob = (page, verdict) =>
  expect(page.locator('[data-job-verdict]')).toHaveAttribute('data-job-verdict', verdict);

test('a job is built, edited on another tab, reloaded, and a deletion undone', async ({ page }) => {
  await page.goto(DESIGN);
  await button(page, '+ Add a second groove').click();
  await expectJob(page, 'incomplete');
  await field(page, 'Groove name').fill('Idler');
  await field(page, 'Shaft diameter').fill('25 mm');
  await expectJob(page, 'no load');
  await field(page, 'Thrust load').fill('300 kN');
  await tab(page, 'Groove 1').click();
  await expect(field(page, 'Thrust load')).toHaveValue('2 kN');
  await expectVerdict(page, 'pass');
  await expectJob(page, 'fail');

  await tab(page, 'Groove 1').press('ArrowRight');
  await expect(tab(page, 'Idler')).toBeFocused();
  await button(page, 'Move groove left').click();
  await page.reload();
  await expectTabs(page, ['Idler Fail', 'Groove 1 Pass']);
  await button(page, 'Delete groove').click();
  await expectTabs(page, []);
  await field(page, 'Thrust load').fill('1/');
  await page.reload();
  await button(page, 'Undo delete').click();
  await expectTabs(page, ['Idler Fail', 'Groove 1 Input error']);
});

test('Clear, Close job and a design’s link each leave a way back to the whole job', async ({ page }) => {
  await page.goto(PUMP);
  await button(page, 'Clear').click();
  await expectTabs(page, ['Shaft Pass', 'Idler Incomplete']);
  await button(page, /^Undo/).click();
  await expectJob(page, 'pass');
  await button(page, 'Close job').click();
  await expectTabs(page, []);
  await page.goBack();
  await expectJob(page, 'pass');
  await page.goto(DESIGN);
  await expectTabs(page, []);
  await button(page, /^Back to your job/).click();
  await expectTabs(page, ['Shaft Pass', 'Idler Pass']);
});

test('a job is saved, backed up, restored, exported and printed', async ({ page }) => {
  await page.goto(PUMP);
  await button(page, 'Save job').click();
  await button(page, 'Save').click();
  await button(page, 'Close job').click();
  await goTo(page, 'Saved');
  const backup = await downloaded(page, 'Export all');
  await button(page, 'Delete Pump').press('Enter');
  await chooseFile(page, 'Import', backup.name, backup.text);
  await page.getByRole('link', { name: /Job of 2 grooves/ }).click();
  await button(page, 'Schedule').click();
  await expect(page.locator('[data-groove]')).toHaveText([/DIN 471 - 20.*18\.87 to 19\.00/, /MS3217-3098/]);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

  const csv = await downloaded(page, 'Export CSV');
  expect(csv.text).toMatch(/Shaft,DIN 471 - 20 x 1.2,1,1,18.87,19.00,.*\r\nIdler,MS3217-3098,2,2,/);
  expect((await downloaded(page, 'Export workbook')).name).toBe('Pump-ring-schedule.xlsx');

  const { text } = await extractText(new Uint8Array(await page.pdf()));
  expect(text[0]).toMatch(/Job: Pass[^]*Shaft[^]*Idler/);
  expect(text.at(-1)).toContain(`Page ${text.length} of ${text.length}`);
  expect(text.join()).toContain('Groove 2 of 2');
});

test('a job that is too long for a link travels as a file', async ({ page, browser }) => {
  const file = JSON.parse(readFileSync('tests/fixtures/v3/job.json', 'utf8'));
  const [groove] = file.designs[0].grooves;
  groove.design.inputs.stack = 'Spacer: 6 ±0.05 mm; Gear: 30 +0/-0.1 mm; Collar: 8 ±0.1 mm';
  file.designs[0].grooves = Array(50).fill(groove);
  await page.goto('#/saved');
  await chooseFile(page, 'Import', 'job.json', JSON.stringify(file));
  await page.getByRole('link', { name: /Job of 50 grooves/ }).click();
  await button(page, 'Share').click();
  await expect(page.getByRole('dialog')).toContainText('too long for a link');
  const sent = await downloaded(page, 'Download the job’s file');

  const other = await browser.newPage();
  await other.goto(page.url());
  await expect(other.getByRole('alert')).toContainText('This job needs its file');
  await chooseFile(other, 'Open a job’s file', sent.name, sent.text);
  await expect(other.getByRole('tab')).toHaveCount(50);
  await other.close();
});

test('a job starts from ticked saved designs', async ({ page }) => {
  await page.goto(DESIGN);
  await saveAs(page, 'Light');
  await field(page, 'Thrust load').fill('300 kN');
  await saveAs(page, 'Heavy');
  await goTo(page, 'Saved');
  await field(page, 'Tick Light for a job').check();
  await field(page, 'Tick Heavy for a job').check();
  await button(page, 'Start a job').click();
  await expectTabs(page, ['Light Pass', 'Heavy Fail']);
  await expect(button(page, /^Back to your design/)).toBeVisible();
});

test('a job starts from a list’s ring rows, and an unreadable row keeps it from passing', async ({
  page,
}) => {
  const rows = 'Part,Thrust\nMS16624-1100,100 lbf\nMS16624-1050,lots';
  await page.goto(`#/batch?${new URLSearchParams({ rows })}&v=3`);
  await button(page, 'Start a job').click();
  await expectTabs(page, [/^Row 2.*Pass$/, /^Row 3.*Incomplete$/]);
  await expectJob(page, 'incomplete');
});
