import { button, chooseFile, expect, field, test, verdict } from './support/app.js';

test('Find shows the families, and asks about a name that reads two ways', async ({ page }) => {
  await page.goto('#/find');
  await expect(page.locator('[data-family] svg')).toHaveCount(9);
  await field(page, 'Part number').fill('stainless 10mm circlip');
  await expect(page.getByRole('status')).toContainText('more than one way');
  await page.getByRole('link', { name: /^DIN 472 - 10/ }).click();
  await expect(page.getByRole('main')).toContainText(/Stainless.*Groove in a .* bore/s);
});

test('Design takes a description as it is typed, and its link holds the number', async ({ page }) => {
  await page.goto('#/design?thrust=20lbf&v=2');
  await page.getByText('A particular ring').click();
  await field(page, 'Part number').pressSequentially('1/4 e-clip, stainless');
  await expect(verdict(page)).toContainText('MS16633-4025');
  await expect(page.locator('[data-drawing="groove"]').first()).toBeVisible();
  await expect(page).toHaveURL(/finish=cres&part=5133-25/);
  await field(page, 'Part number').fill('10mm circlip');
  await button(page, 'DIN 472 - 10 x 1').click();
  await expect(verdict(page)).toContainText('DIN 472 - 10');
  await expect(page.getByRole('main')).toContainText('phosphated carbon steel is assumed');
});

test('a link that describes its ring opens on it', async ({ page }) => {
  await page.goto('#/inspect?part=Circlip+for+75mm+shaft&v=2');
  await expect(page).toHaveURL(/part=DIN471-75/);
  await expect(page.getByRole('main')).not.toContainText('damaged');
});

test('Batch answers the rings of a bill of materials first, and counts the rest', async ({ page }) => {
  await page.goto('#/batch');
  await chooseFile(page, 'Open a file', 'bom.csv', 'Qty,Thing\n8,Cap screw\n2,Circlip internal 26mm');
  await expect(page.locator('[data-row] .status')).toHaveText(['No load', 'Skipped']);
  await expect(button(page, '1 skipped')).toBeVisible();
});
