import { encode } from '../tests/support/encodings.js';
import { chooseFile, downloaded, expect, field, statuses, test } from './support/app.js';

test('the open file is named, and only one that is not Unicode has a choice of encoding', async ({
  page,
}) => {
  const list = 'Part,Thrust (N),Notes\nDIN 471-20,2000,Я';
  await page.goto('#/batch');
  await chooseFile(page, 'Open a file', 'winch.csv', encode(list, 'windows-1251'));
  await expect(page.getByText('Open file: winch.csv')).toBeVisible();
  await expect(field(page, 'Encoding')).toHaveValue('windows-1252');
  await field(page, 'Encoding').selectOption('windows-1251');
  await page.reload();
  await expect(page.getByText('read as Windows-1251')).toBeVisible();
  expect((await downloaded(page, 'Export CSV')).text).toContain(',Я,');

  await chooseFile(page, 'Open a file', 'drum.csv', list);
  await expect(page.getByText('Open file: drum.csv')).toBeVisible();
  await expect(statuses(page)).toHaveText(['Pass']);
  await expect(field(page, 'Encoding')).toHaveCount(0);
});

test('a list of too many columns is refused', async ({ page }) => {
  await page.goto('#/batch');
  await chooseFile(
    page,
    'Open a file',
    'wide.csv',
    `Part${',x'.repeat(2000)}\nDIN 471-20${',1'.repeat(2000)}`,
  );
  await expect(page.getByRole('alert').first()).toContainText('500 filled columns');
});
