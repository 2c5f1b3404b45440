import { writeFileSync } from 'node:fs';
import { workbook } from '../tests/support/workbook.js';
import {
  button,
  chooseFile,
  downloaded,
  expect,
  expectVerdict,
  field,
  goTo,
  pickUnits,
  reopened,
  statuses,
  test,
} from './support/app.js';

/** The ring holds 1,130 lbf, so this fails in pounds and would pass in newtons. */
const UNITLESS = 'part,thrust\nMS3217-3050,2000';

const FAILING = 'part,thrust (lbf)\nMS3217-3050,2000';

async function openFile(page, text, expected) {
  await chooseFile(page, 'Open a file', 'list.csv', text);
  await expect(statuses(page)).toHaveText(expected);
}

test('a list keeps its units through a link, the switch and another locale', async ({
  page,
  browser,
  site,
}) => {
  await page.goto('#/batch');
  await field(page, 'Parts list').fill(UNITLESS);
  await expect(statuses(page)).toHaveText(['Question']);
  await field(page, 'Numbers with no unit').selectOption('in');
  await expect(statuses(page)).toHaveText(['Fail']);
  await page.goto('#/design?shaft=20mm&units=mm&v=2');
  await goTo(page, 'Batch');
  await expect(statuses(page)).toHaveText(['Fail']);
  await pickUnits(page, 'mm');
  await expect(page.locator('[data-row]')).toContainText(/8,89\d|8,900/);
  await expect(statuses(page)).toHaveText(['Fail']);

  const british = await browser.newContext({
    locale: 'en-GB',
    storageState: await page.context().storageState(),
  });
  const tab = await british.newPage();
  await tab.goto(`${site.url}#/batch`);
  await expect(statuses(tab)).toHaveText(['Fail']);
  await british.close();
});

test('a row’s doubt comes along to Design', async ({ page }) => {
  await page.goto('#/batch');
  await field(page, 'Parts list').fill('part,thrust (lbf),Pull (kN)\nMS3217-3050,100,40');
  await expect(statuses(page)).toHaveText(['Question']);
  await page.getByRole('link', { name: 'MS3217-3050' }).click();
  await expectVerdict(page, 'unrated');
  await expect(page.getByText(/Open question\..*Pull/)).toBeVisible();
});

test('each tab keeps its own file', async ({ page }) => {
  await page.goto('#/batch');
  await openFile(page, FAILING, ['Fail']);
  const other = await reopened(page, '#/batch');
  await openFile(other, 'part,thrust (lbf)\nMS3217-3050,100', ['Pass']);
  await page.reload();
  await expect(statuses(page)).toHaveText(['Fail']);
});

test('a stray space keeps the file, and typing over it can be undone', async ({ page }) => {
  await page.goto('#/batch');
  await openFile(page, FAILING, ['Fail']);
  await field(page, 'Parts list').press('Space');
  await expect(statuses(page)).toHaveText(['Fail']);
  await page.keyboard.type('pa');
  await button(page, /^Undo/).click();
  await expect(statuses(page)).toHaveText(['Fail']);
});

test('both ends of a link are told that it leaves the file out', async ({ page, browser }) => {
  await page.goto('#/batch');
  await openFile(page, FAILING, ['Fail']);
  await button(page, 'Share').click();
  await expect(page.getByRole('dialog')).toContainText('do not hold the list');
  expect(await downloaded(page, 'Download the list')).toEqual({ name: 'list.csv', text: FAILING });

  const recipient = await browser.newPage({ serviceWorkers: 'block' });
  const link = await field(page, 'Link').inputValue();
  await recipient.goto(link.replace(/\?.*/, ''));
  await openFile(recipient, 'part,thrust (lbf)\nMS3217-3050,100', ['Pass']);
  await recipient.goto(link);
  await expect(recipient.getByRole('alert')).toContainText('does not hold its list, “list.csv”');
  await expect(statuses(recipient)).toHaveCount(0);
  await recipient.close();
});

test('a workbook that is saved again on disk is still read from the kept copy', async ({ page }, info) => {
  const sheets = (load) => [
    {
      name: 'Light',
      rows: [
        ['part', 'Pull (lbf)'],
        ['MS3217-3050', 100],
      ],
    },
    {
      name: 'Heavy',
      rows: [
        ['part', 'Pull (lbf)'],
        ['MS3217-3050', load],
      ],
    },
  ];
  const path = info.outputPath('list.xlsx');
  writeFileSync(path, workbook(sheets(9000)));
  await page.goto('#/batch');
  await page.getByLabel('Open a file').setInputFiles(path);
  await expect(statuses(page)).toHaveText(['Question']);
  writeFileSync(path, workbook(sheets(1)));
  await field(page, 'Pull (lbf)').selectOption('Thrust load');
  await expect(statuses(page)).toHaveText(['Pass']);
  await field(page, 'Sheet').selectOption('Heavy');
  await expect(statuses(page)).toHaveText(['Fail']);
  await page.reload();
  await expect(statuses(page)).toHaveText(['Fail']);
});

test('a browser that refuses its database gets a warning', async ({ page }) => {
  await page.addInitScript(() => {
    IDBFactory.prototype.open = () => {
      throw new DOMException('Denied', 'SecurityError');
    };
  });
  await page.goto('#/batch');
  await openFile(page, FAILING, ['Fail']);
  await expect(page.getByText(/will be lost if the page is reloaded/)).toBeVisible();
});

test('the list that version 2 kept opens, with its sheet', async ({ page }) => {
  const rows = (load) => [
    ['part', 'thrust (lbf)'],
    ['MS3217-3050', load],
  ];
  const bytes = [
    ...workbook([
      { name: 'Light', rows: rows(100) },
      { name: 'Heavy', rows: rows(9000) },
    ]),
  ];
  await page.goto('icon.svg');
  await page.evaluate(
    (contents) =>
      new Promise((resolve) => {
        const opening = indexedDB.open('ringseat');
        opening.onupgradeneeded = () =>
          opening.result
            .createObjectStore('batch')
            .put({ contents: new Uint8Array(contents).buffer, name: 'old.xlsx', sheet: 'Heavy' }, 'list');
        opening.onsuccess = () => resolve(opening.result.close());
      }),
    bytes,
  );
  await page.goto('./#/batch');
  await expect(statuses(page)).toHaveText(['Fail']);
  await page.reload();
  await expect(statuses(page)).toHaveText(['Fail']);
  await expect(field(page, 'Sheet')).toHaveValue('Heavy');
});
