import { readFileSync } from 'node:fs';
import { button, expect, expectVerdict, field, goTo, HEAVY, test, verdict } from './support/app.js';

test('the address follows edits without adding history; reload and Back work', async ({ page }) => {
  await page.goto(HEAVY);
  const entries = await page.evaluate(() => history.length);
  await field(page, 'Thrust load').clear();
  await field(page, 'Thrust load').pressSequentially('8,9 kN');
  await expect(page).toHaveURL(/thrust=8\.9kN&yield=45000psi&part=MS3217-1098&shown=MS3217-1098&v=3$/);
  expect(await page.evaluate(() => history.length)).toBe(entries);
  await page.reload();
  await expect(field(page, 'Thrust load')).toHaveValue('8,9 kN');

  await page.goto('#/design?shaft=0.5in&thrust=9000lbf&v=1');
  await expectVerdict(page, 'fail');
  await expect(field(page, 'Yield strength')).toHaveValue('');
  await page.goBack();
  await expectVerdict(page, 'pass');
  await expect(field(page, 'Shaft diameter')).toHaveValue('1 in');
});

test('Back undoes Clear, and other screens leave the design alone', async ({ page }) => {
  await page.goto(HEAVY);
  await button(page, 'Clear').click();
  await expect(field(page, 'Shaft diameter')).toHaveValue('');
  await page.goBack();
  await goTo(page, 'Tables');
  await goTo(page, 'Design');
  await expect(verdict(page)).toContainText('MS3217-1098');
  await expect(page).toHaveURL(/part=MS3217-1098&v=1$/);
});

test('Back from a pasted link returns to the example', async ({ page }) => {
  await page.goto('');
  await page.locator('.callout').waitFor();
  await page.goto('#/design?shaft=0.5in&thrust=9000lbf&v=1');
  await expectVerdict(page, 'fail');
  await page.goBack();
  await expect(page.getByText('Worked example')).toBeVisible();
  await expectVerdict(page, 'pass');
});

test('a long run of edits ends on the right address', async ({ page }) => {
  await page.goto(HEAVY);
  for (let load = 1; load <= 60; load++) await field(page, 'Thrust load').fill(String(load));
  await expect(page).toHaveURL(/thrust=60lbf/);
});

for (const [link, cause] of [
  [HEAVY.slice(0, -4), /cut off/],
  [HEAVY.replace('v=1', 'v=4'), /newer version/],
  [HEAVY.replace('v=1', 'sideLoad=5&v=1'), /unknown key, “sideLoad”/],
]) {
  test(`a link that is ${cause.source} waits for confirmation`, async ({ page, site }) => {
    await page.goto(link);
    await expect(page.getByRole('alert')).toContainText(cause);
    await expect(field(page, 'Thrust load')).toHaveValue('2000 lbf');
    await field(page, 'Thrust load').fill('2001');
    await expect(verdict(page)).toHaveCount(0);
    await expect(page).toHaveURL(site.url + link);
    await button(page, 'Confirm these inputs').click();
    await expectVerdict(page, 'pass');
    await expect(page).toHaveURL(/thrust=2001lbf.*v=3$/);
  });
}

test('an unreadable value stays in its field; a huge fragment and a cut route are announced', async ({
  page,
}) => {
  await page.goto(HEAVY.replace('v=1', 'rpm=fast&v=1'));
  await expect(field(page, 'Shaft speed')).toHaveValue('fast');
  await button(page, 'Confirm these inputs').click();
  await expect(page.getByRole('alert')).toContainText('“fast” is not a number');
  await expect(verdict(page)).toHaveCount(0);
  await page.goto(`${HEAVY}${'&'.repeat(9000)}`);
  await expect(page.getByRole('alert')).toContainText('over 8 kB');
  await page.goto('#/desi');
  await expect(page.getByRole('alert')).toContainText('names no screen');
});

test('every version 1 link opens with no alert', async ({ page, site }) => {
  for (const link of readFileSync('tests/fixtures/v1/links.txt', 'utf8').trim().split('\n')) {
    await page.goto('about:blank');
    await page.goto(link);
    await expect(
      page.locator('[data-check], [data-reading], [data-grade], [data-row], .deviations').first(),
    ).toBeVisible();
    await expect(page.getByRole('alert')).toHaveCount(0);
    await expect(page).toHaveURL(site.url + link);
  }
});
