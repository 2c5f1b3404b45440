import { button, checkRow, expect, expectVerdict, field, test, unfold, verdict } from './support/app.js';

const LOADED = '#/design?thrust=2kN&material=c45-n&units=mm&v=3';

test('a bearing typed as the diameter fills the design, takes a washer, and goes to its housing', async ({
  page,
}) => {
  await page.goto(LOADED);
  await field(page, 'Shaft diameter').pressSequentially('6204-2RS');
  await expect(verdict(page)).toContainText(/Fail\s*DIN 471 - 20/);
  await field(page, 'Thrust load').focus();
  for (const [label, text] of [
    ['Shaft diameter', '20 mm'],
    ['Stack width, least', '13.88 mm'],
    ['Corner chamfer', '1.5 mm'],
  ]) {
    await expect(field(page, label)).toHaveValue(text);
    await expect(field(page, label)).toHaveAccessibleDescription('From the bearing');
  }
  await expect(button(page, /^Add a .* support washer/)).toBeVisible();
  await field(page, 'Support washer').fill('2');
  await expect(verdict(page)).toContainText(/Pass\s*DIN 471 - 20/);
  await expect(page.getByRole('row', { name: /^Location L/ })).toContainText(/17\.2.*17\.3$/);
  await button(page, 'In a bore').click();
  await expect(verdict(page)).toContainText('DIN 472 - 47');
  await expect(page).toHaveURL(/side=bore&bearing=6204-2RS.*washer=2mm&shown=DIN472-47/);
  await page.reload();
  await expect(field(page, 'Bore diameter')).toHaveValue('47 mm');
});

test('a filled figure can be overruled and given back, and an unknown bearing names the series', async ({
  page,
}) => {
  await page.goto(LOADED.replace('?', '?bearing=6204&'));
  await field(page, 'Corner chamfer').fill('1');
  await expect(verdict(page)).toContainText(/Pass\s*DIN 471 - 20/);
  await field(page, 'Corner chamfer').clear();
  await expectVerdict(page, 'fail');
  await field(page, 'Bearing').fill('6404');
  await expect(page.getByRole('alert')).toContainText('6000, 6200, 6300');
  await field(page, 'Bearing').clear();
  await expect(field(page, 'Bearing')).toBeFocused();
  await expect(field(page, 'Shaft diameter')).toHaveValue('');
});

test('a fit is read with its diameter, drawn and called out', async ({ page }) => {
  await page.goto(LOADED);
  await field(page, 'Shaft diameter').fill('25k6');
  await expect(page.locator('[data-drawing="groove"]')).toContainText(/Ø25 k6.*25\.015.*25\.002/);
  await expect(page.locator('.callout')).toContainText('Ø25 k6 (25.002-25.015)');
  await expect(page).toHaveURL(/shaft=25mm&fit=k6/);
  await field(page, 'Shaft diameter').fill('25 H7');
  await expect(page.getByRole('alert')).toContainText('a bore’s class');
});

test('bending joins the verdict, the cards and the margins, and is not offered for a housing', async ({
  page,
}) => {
  await page.goto('#/design?shaft=1in&material=1045-cd&part=MS3217-3098&v=2');
  await unfold(page, 'Torque, bending');
  await field(page, 'Steady torque').fill('50 ft-lb');
  await field(page, 'Bending moment').fill('250');
  await expectVerdict(page, 'pass');
  expect(Number(await checkRow(page, 'shaft-fatigue').getAttribute('data-capacity'))).toBeCloseTo(1.6908, 4);
  await expect(button(page, /^Heavy duty/)).toContainText('Shaft factor 1.69');
  await expect(page.locator('.margin-plot')).toHaveAccessibleName(/Shaft fatigue: 1\.12×/);
  await button(page, 'In a bore').click();
  await expect(page.getByText('Torque, bending')).toHaveCount(0);
  await button(page, 'On a shaft').click();
  await expect(field(page, 'Bending moment')).toHaveValue('250');
});

test('Find takes a bearing, and leads to either of its rings', async ({ page }) => {
  await page.goto('#/find?q=6205+2RS&v=2');
  await expect(page.getByRole('main')).toContainText(/DIN 471 - 25.*DIN 472 - 52/);
  await page.getByRole('link', { name: 'Hold it in its housing' }).click();
  await expect(field(page, 'Bore diameter')).toHaveValue('52 mm');
});

test('Inspect keeps the bearing’s corner and the load, there and back', async ({ page }) => {
  await page.goto('#/design?side=bore&bearing=6205&thrust=12kN&material=6061-t6&family=DIN472&units=mm&v=2');
  await expectVerdict(page, 'fail');
  await page.getByRole('link', { name: 'Check a cut groove' }).click();
  await expect(page.getByRole('status')).toContainText('Overloaded');
  await page.getByRole('link', { name: 'Open in Design' }).click();
  await expectVerdict(page, 'fail');
});

test('a metric ring that is shown in inches offers millimetres', async ({ page }) => {
  await page.goto('#/design?bearing=6204&washer=2mm&thrust=100lbf&v=2');
  await button(page, 'A metric ring: show millimetres').click();
  await expect(page.getByRole('row', { name: /^Diameter/ })).toContainText(/18\.87.*19\.00/);
});
