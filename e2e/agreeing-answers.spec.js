import { button, checkRow, expect, expectVerdict, field, test, unfold, verdict } from './support/app.js';

const open = (page, query) => page.goto(`#/design?${query}&v=2`);
const remedy = (page, text) => page.locator('.remedies li', { hasText: text });

test('a shimmed stack counts its washer once', async ({ page }) => {
  await open(
    page,
    'shaft=1in&thrust=500lbf&material=1045-hr&takeUp=1&widthMin=0.49in&widthMax=0.51in&washer=0.062in',
  );
  await expect(remedy(page, 'Shim each stack')).toContainText('.510');
  await remedy(page, 'Shim each stack').getByRole('button').click();
  await expect(checkRow(page, 'groove-location')).toHaveAttribute('data-status', 'pass');
  await expect(page).toHaveURL(/washer=0\.062in&widthMin=0\.51in&widthMax=0\.51in/);
});

test('an unrated check shows no margin in the chart or on a card', async ({ page }) => {
  await open(page, 'shaft=0.5in&material=1045-cd&torque=100inlbf&impact=0.5inlbf');
  await expect(page.locator('.margin-plot')).toHaveAccessibleName(/Shaft yield: unrated/i);
  await expect(page.locator('.margin-plot')).not.toContainText('5.96');
  await open(page, 'shaft=0.5in&material=304&torque=100inlbf&moment=20inlbf');
  await expect(checkRow(page, 'shaft-fatigue')).toHaveAttribute('data-status', 'unrated');
  await expect(page.locator('button[data-family]').first()).not.toContainText(/factor \d/);
});

test('no offer is made again once it has been taken', async ({ page }) => {
  await open(page, 'shaft=0.25in&thrust=50lbf&material=1045-hr&play=0.01in&family=MS3216');
  await expectVerdict(page, 'unrated');
  await page.locator('.remedies button').first().click();
  await expectVerdict(page, 'pass');
  await expect(button(page, /^Add a/)).toHaveCount(0);
});

test('a load that is typed as offered passes', async ({ page }) => {
  await open(page, 'shaft=0.5in&thrust=1kN&material=1045-cd&chamfer=0.5mm&family=DIN6799&units=mm');
  const [offered] = (await remedy(page, /thrust/i).innerText()).match(/[\d,]+\sN/);
  await field(page, 'Thrust load').fill(offered);
  await expectVerdict(page, 'pass');
});

test('an unrated design gets a sentence, and a failing impact a way forward', async ({ page }) => {
  await open(page, 'shaft=25mm&material=c45-n&moment=30Nm&sideFit=1&units=mm');
  await expect(page.getByRole('status')).toContainText(/\w+\./);
  await expect(page.getByRole('status')).not.toContainText('of thrust alone');
  await open(page, 'shaft=0.25in&thrust=200N&material=c45-n&impact=0.5J&family=MS16624');
  await expect(page.locator('.remedies li').first()).toBeVisible();
});

test('“No ring” names the chosen family, and a part overrules the example’s diameter', async ({ page }) => {
  await page.goto('');
  await button(page, /^E-ring/).click();
  await field(page, 'Shaft diameter').fill('40 mm');
  await expect(page.getByRole('status')).toContainText(/E-ring|MS16633/);

  await page.evaluate(() => [localStorage, sessionStorage].forEach((storage) => storage.clear()));
  await page.goto('about:blank');
  await page.goto('');
  await unfold(page, 'A particular ring');
  await field(page, 'Part number').pressSequentially('MS3217-1200');
  await expect(verdict(page)).toContainText(/Pass\s*MS3217-1200/);
});

test('a brittle shaft’s ultimate strength is not held against the assumed yield', async ({ page }) => {
  await open(page, 'shaft=1in&thrust=100lbf&brittle=1&ultimate=30ksi&torque=10inlbf');
  await expectVerdict(page, 'unrated');
});
