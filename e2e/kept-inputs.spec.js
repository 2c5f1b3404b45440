import {
  button,
  expect,
  expectInspection,
  expectVerdict,
  field,
  goTo,
  HEAVY,
  pickUnits,
  reopened,
  saveAs,
  test,
  unfold,
  verdict,
} from './support/app.js';

const follow = (page, name) => page.getByRole('link', { name }).first().click();

async function retype(box, text) {
  await box.clear();
  await box.pressSequentially(text);
}

test.describe('Design', () => {
  test('a slip in the diameter leaves the chamfer and the stack', async ({ page }) => {
    await page.goto(
      '#/design?shaft=0.625in&thrust=700lbf&material=1045-hr&chamfer=0.04in&widthMin=1in&widthMax=1.01in&family=MS16624&v=2',
    );
    await expectVerdict(page, 'fail');
    await retype(field(page, 'Shaft diameter'), '625');
    await page.keyboard.press('Home');
    await page.keyboard.type('.');
    await field(page, 'Thrust load').focus();
    await expectVerdict(page, 'fail');
    await expect(page).toHaveURL(/shaft=0\.625in.*chamfer=0\.04in&widthMin=1in&widthMax=1\.01in/);
  });

  test('torque waits for the shaft, through a reload', async ({ page }) => {
    await page.goto('#/design?shaft=25mm&thrust=1kN&material=c45-n&torque=900Nm&units=mm&v=2');
    await expectVerdict(page, 'fail');
    await button(page, 'In a bore').click();
    await expectVerdict(page, 'pass');
    await page.reload();
    await expect(page.getByText(/Kept for.*steady torque/)).toBeVisible();
    await button(page, 'On a shaft').click();
    await expectVerdict(page, 'fail');
  });

  test('Clear takes the other side’s diameter too, and can be undone', async ({ page }) => {
    await page.goto('#/design?shaft=25mm&units=mm&v=3');
    await button(page, 'In a bore').click();
    await field(page, 'Bore diameter').fill('47');
    await button(page, 'On a shaft').click();
    await button(page, 'Clear').click();
    await button(page, /^Undo/).click();
    await expect(field(page, 'Shaft diameter')).toHaveValue('25 mm');
    await button(page, 'Clear').click();
    await field(page, 'Shaft diameter').fill('30');
    await button(page, 'In a bore').click();
    await expect(field(page, 'Bore diameter')).toHaveValue(/^30/);
  });

  test('a title that is too long for a moment does not change the ring', async ({ page }) => {
    await page.goto('#/design?shaft=1in&thrust=1000lbf&material=1045-hr&v=1');
    await expect(verdict(page)).toContainText('MS3217-3098');
    await unfold(page, 'Title block');
    await field(page, 'Project').fill('x'.repeat(81));
    await page.keyboard.press('Backspace');
    await expect(verdict(page)).toContainText('MS3217-3098');
    await expect(page).toHaveURL(/v=1$/);
  });

  test('an edit upgrades an older design, and says that the ring changed', async ({ page }) => {
    await page.goto('#/design?shaft=1in&thrust=1000lbf&material=1045-hr&v=1');
    await field(page, 'Thrust load').fill('900');
    await expect(page.getByText(/version 1.*gave MS3217-3098.*gives MS16624-3100/)).toBeVisible();
  });

  test('there is a way back from a link that was then edited', async ({ page }) => {
    await page.goto('');
    await field(page, 'Shaft diameter').fill('5/8');
    await page.goto(HEAVY);
    await button(page, /^Bowed/).click();
    const tab = await reopened(page, './');
    await button(tab, /^Back to your design/).click();
    await expect(field(tab, 'Shaft diameter')).toHaveValue(/^5\/8/);
  });

  test('the last key counts, however soon the page is reloaded', async ({ page }) => {
    await page.goto(HEAVY);
    await retype(field(page, 'Thrust load'), '123456');
    await page.reload();
    await expect(field(page, 'Thrust load')).toHaveValue(/^123456/);
  });

  test('the display units change no verdict', async ({ page }) => {
    await page.goto('');
    await field(page, 'Thrust load').fill('9000');
    await pickUnits(page, 'mm');
    await expect(field(page, 'Thrust load')).toHaveValue('9000 lbf');
    await expectVerdict(page, 'fail');
  });
});

test.describe('Find', () => {
  for (const name of ['5100-50 316 stainless', '5100-50 bronze', '5100-50H']) {
    test(`“${name}” does not pass as an ordinary ring`, async ({ page }) => {
      await page.goto('#/find');
      await field(page, 'Part number').fill(name);
      await follow(page, /^Design with/);
      await field(page, 'Thrust load').fill('300');
      await expect(page).toHaveURL(/finish=austenitic|doubt=/);
      await expect(verdict(page)).toContainText(/Unrated|estimate/);
    });
  }

  test('an E-ring keeps the shaft that was measured', async ({ page }) => {
    await page.goto('#/find?shaft=12mm&groove=8mm&thickness=1mm&units=mm&v=3');
    await follow(page, /^Design with/);
    await expect(field(page, 'Shaft diameter')).toHaveValue(/^12/);
  });

  test('the last design’s bearing stays behind', async ({ page }) => {
    await page.goto('');
    await field(page, 'Shaft diameter').fill('6205');
    await goTo(page, 'Find');
    await field(page, 'Part number').fill('4 mm E-clip');
    await follow(page, /^DIN 6799 - 4/);
    await follow(page, /^Design with/);
    await expect(page.getByRole('status')).toContainText('DIN 6799');
    await expect(field(page, 'Bearing')).toHaveCount(0);
  });
});

test.describe('Inspect', () => {
  test('a finish in the name leaves the fit', async ({ page }) => {
    await page.goto('#/inspect?units=mm&v=3');
    await field(page, 'Part number').fill('DIN 472 47');
    await field(page, 'Size on the drawing').fill('47 H7');
    await field(page, 'Bore diameter').fill('47.1');
    await expectInspection(page, 'out');
    await field(page, 'Part number').press('End');
    await page.keyboard.type(' zinc');
    await expectInspection(page, 'out');
  });

  test('a shaft’s reading is not judged as a bore', async ({ page }) => {
    await page.goto('#/inspect?units=mm&v=3');
    await field(page, 'Part number').fill('DIN 471 20');
    await field(page, 'Shaft diameter').fill('19.98');
    await field(page, 'Part number').fill('DIN 472 20');
    await expect(field(page, 'Bore diameter')).toHaveValue('');
    await field(page, 'Part number').fill('DIN 471 20');
    await expect(field(page, 'Shaft diameter')).toHaveValue(/^19\.98/);
  });

  test('Design gets the size as drawn', async ({ page }) => {
    await page.goto('#/inspect?part=DIN472-47&units=mm&v=3');
    await field(page, 'Size on the drawing').fill('47 H7');
    await field(page, 'Bore diameter').fill('47.01');
    await follow(page, 'Open in Design');
    await expect(page.locator('.callout')).toContainText('Ø47 H7');
  });

  test('a cleared form stays cleared', async ({ page }) => {
    await page.goto('#/inspect');
    await field(page, 'Part number').fill('MS16628-3100');
    await field(page, 'Groove width').fill('.065');
    await button(page, 'Clear').click();
    const tab = await reopened(page, '#/inspect');
    await expect(field(tab, 'Part number')).toHaveValue('');
    await expect(button(tab, /^Undo/)).toBeVisible();
  });
});

test('a double tap deletes one saved design', async ({ page }) => {
  await page.goto(HEAVY);
  for (const name of ['First', 'Second', 'Third']) await saveAs(page, name);
  await goTo(page, 'Saved');
  await button(page, 'Delete Third').click();
  await expect(page.getByText('2 designs on this device')).toBeVisible();
  // With the notice already there, the next row moves under the finger.
  await button(page, 'Delete Second').dblclick({ delay: 40 });
  await expect(page.locator('.saved-row strong')).toHaveText(['First']);
});

test('a screen that failed to load comes with “Try again”', async ({ page, site }) => {
  await page.goto('');
  await field(page, 'Thrust load').fill('777');
  site.intercept = (request, response) =>
    /TablesScreen.*\.js/.test(request.url) && response.writeHead(503).end();
  await goTo(page, 'Tables');
  await expect(page.getByRole('alert')).toContainText('could not be shown');
  site.intercept = () => false;
  await button(page, 'Try again').click();
  await expect(field(page, 'Standard')).toBeVisible();
  await goTo(page, 'Design');
  await expect(field(page, 'Thrust load')).toHaveValue(/^777/);
});
