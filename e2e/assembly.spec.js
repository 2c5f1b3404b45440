import {
  button,
  checkRow,
  downloaded,
  expect,
  expectVerdict,
  field,
  pickUnits,
  test,
  unfold,
  verdict,
} from './support/app.js';
import { drawingFaults } from './support/drawing-faults.js';

const location = (page) => page.getByRole('row', { name: /^Location L/ });

async function expectCleanDrawings(page) {
  for (const kind of ['groove', 'stack'])
    expect(await page.locator(`[data-drawing="${kind}"]`).evaluate(drawingFaults)).toEqual([]);
}

test('a gearbox shaft is typed part by part, shimmed, and survives the units switch and a reload', async ({
  page,
}) => {
  await page.goto('#/design?thrust=900N&material=c45-n&units=mm&v=3');
  await unfold(page, 'Stack, room');
  const parts = [
    ['', '6206'],
    ['Spacer', '6 ±0.05'],
    ['Big gear', '30 +0/-0.1'],
    ['Spacer', '6 ±0.05'],
    ['', '6206'],
  ];
  for (const [index, [name, width]] of parts.entries()) {
    await field(page, `Name of part ${index + 1}`).pressSequentially(name);
    await field(page, `Width of part ${index + 1}`).pressSequentially(width);
  }
  await expect(location(page)).toContainText(/75\.6.*75\.7$/);
  await field(page, 'Least end play').fill('0.05');
  await field(page, 'End play allowed').fill('0.15');
  await expectVerdict(page, 'fail');
  await button(page, 'Use shims').click();
  await expectVerdict(page, 'pass');
  await expect(page.locator('.shims tbody tr').last()).toHaveText(/0\.65 to 0\.75\s*0\.6/);
  await expectCleanDrawings(page);

  const least = await checkRow(page, 'groove-location').getAttribute('data-min');
  await pickUnits(page, 'in');
  await expect(field(page, 'Width of part 3')).toHaveValue('30 +0/-0.1 mm');
  await page.reload();
  await expect(field(page, 'Name of part 3')).toHaveValue('Big gear');
  await expect(checkRow(page, 'groove-location')).toHaveAttribute('data-min', least);
});

test('a bad part gets its message at its row, and the others stay', async ({ page }) => {
  await page.goto('#/design?shaft=20mm&stack=A:+5+mm;+B:+7+mm;+C:+9+mm&v=3');
  await field(page, 'Width of part 2').fill('wide');
  await expect(field(page, 'Width of part 2')).toHaveAccessibleDescription(/not a number/);
  await expect(verdict(page)).toHaveCount(0);
  await button(page, 'Move part 3 up').click();
  await button(page, 'Remove part 3').click();
  await expect(page).toHaveURL(/stack=A%3A\+5\+mm%3B\+C%3A\+9\+mm&/);
  await expectVerdict(page, 'pass');
});

test('a clevis pin has both grooves in its drawing and its DXF, and Inspect holds L to the same limits', async ({
  page,
}) => {
  await page.goto(
    '#/design?shaft=0.375in&family=MS16633&widthMin=1.25in&widthMax=1.26in&endPlayMin=0.005in&v=3',
  );
  await field(page, 'The stack sits against').selectOption('A second ring');
  await expect(page.locator('[data-drawing="groove"]')).toContainText(/L 1\.342.*L 1\.339.*1\.486† MIN/);
  await expectCleanDrawings(page);
  expect((await downloaded(page, 'Download DXF')).text).toMatch(/1\.486.*MIN/);
  await page.getByRole('link', { name: 'Check a cut groove' }).click();
  await expect(page.locator('[data-reading="location"]')).toContainText(/1\.339.*1\.342/);
});

test('a spring’s figures wait while shims are tried', async ({ page }) => {
  await page.goto('#/design?side=bore&bearing=608&material=6061-t6&v=3');
  await unfold(page, 'Stack, room');
  await field(page, 'Take up end play with').selectOption('A wave spring');
  await expect(verdict(page)).toHaveCount(0);
  for (const [label, text] of Object.entries({
    'Free height': '3',
    'Working height': '1.5',
    'Solid height': '0.4',
    'Spring rate': '20',
  }))
    await field(page, label).fill(text);
  await expect(page.getByText(/^27\.2\sN to 32\.8\sN$/)).toBeVisible();
  await expectCleanDrawings(page);
  await field(page, 'Take up end play with').selectOption('Shims at assembly');
  await expect(field(page, 'Spring rate')).toHaveCount(0);
  await page.reload();
  await field(page, 'Take up end play with').selectOption('A wave spring');
  await expect(page.getByText(/^27\.2\sN to 32\.8\sN$/)).toBeVisible();
});

test('a pressure that is typed as the load is offered as one', async ({ page }) => {
  await page.goto('#/design?shaft=2in&material=4140-ht&v=3');
  await field(page, 'Thrust load').fill('1500 psi');
  await button(page, 'Use it as the pressure on a plug').click();
  await expect(field(page, 'Bore diameter')).toHaveValue('2 in');
  await expect(checkRow(page, 'ring-thrust')).toContainText('4,713');
  await expect(page.getByText('No pressure-vessel code is checked')).toBeVisible();
});

test('a diameter is read with its tolerance, in the units that it was typed in', async ({ page }) => {
  await page.goto('#/design?thrust=1kN&units=mm&v=3');
  await field(page, 'Shaft diameter').pressSequentially('30 +0/-0.1');
  await expect(page.locator('.callout')).toContainText('Ø29.9-30.0 SHAFT');
  await pickUnits(page, 'in');
  await expect(field(page, 'Shaft diameter')).toHaveValue('30 +0/-0.1 mm');
  await expect(verdict(page)).toContainText('DIN 471 - 30');
});
