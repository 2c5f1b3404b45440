import {
  button,
  chartsDrawn,
  checkRow,
  designLoaded,
  expect,
  expectVerdict,
  field,
  HEAVY,
  test,
  unfold,
  verdict,
} from './support/app.js';

test('the first visit shows a labelled example, and results follow typing', async ({ page }) => {
  await page.goto('');
  await expect(page.getByText('Worked example')).toBeVisible();
  await expect(page.getByRole('status')).toContainText(
    /Pass\s*MS16624-3100 plain, also named 5100-100\s*Holds 2,120\slbf; the groove wall governs/,
  );
  await expect(page.locator('button[data-family]')).toContainText([
    /^Plain.*2\.12×/,
    /^Heavy duty.*4\.38×/,
    /^E-ring.*by estimate/,
    /^Bowed/,
  ]);
  await page.getByText('Not available in this size (1)').click();
  await expect(page.getByText(/Prong-lock, MS3216\.\s*No ring for this shaft/)).toBeVisible();

  await page.getByLabel('Thrust load').fill('3,000');
  await expect(verdict(page)).toContainText('MS3217-3098');
  await page.getByLabel('Thrust load').fill('5,000');
  await expect(page.getByText('Worked example')).toHaveCount(0);
  await button(page, /^Heavy duty/).click();
  await expectVerdict(page, 'fail');
  await expect(page.getByText(/yield strength of at least 51,341\spsi/)).toBeVisible();
  await page.getByLabel('Shaft diameter').fill('1 1/4"');
  await expectVerdict(page, 'pass');
  await expect(verdict(page)).toContainText('MS3217-3125');
});

test.describe('outside the US', () => {
  test.use({ locale: 'de-DE' });

  test('the example is metric, and a bore takes its own labels and ring', async ({ page }) => {
    await page.goto('');
    await expect(verdict(page)).toContainText(/DIN 471 - 20 x 1\.2.*Seeger/);
    await button(page, 'In a bore').click();
    await field(page, 'Bore diameter').fill('47');
    await expect(field(page, 'Housing material')).toBeVisible();
    await expect(verdict(page)).toContainText('DIN 472 - 47');
    await expect(page.locator('[data-drawing="groove"]')).toContainText('Ø49.5 H12');
  });
});

test('the banner and the ring’s card never disagree', async ({ page }) => {
  await page.goto(HEAVY);
  await designLoaded(page);
  await page.evaluate(() => {
    const word = (part) => document.querySelector(`${part} .status`).textContent;
    window.seen = new Set();
    new MutationObserver(() =>
      window.seen.add(
        ['.verdict', '.family[aria-pressed="true"]', '[data-check="groove-thrust"]'].map(word).join(),
      ),
    ).observe(document.querySelector('.results'), { subtree: true, childList: true, characterData: true });
  });
  await field(page, 'Thrust load').fill('900');
  for (const key of ['9', 'Backspace', '9', 'Backspace']) await page.keyboard.press(key);
  expect(await page.evaluate(() => [...window.seen].sort())).toEqual(['Fail,Fail,Fail', 'Pass,Pass,Pass']);
});

test('for a diameter and a load the page is short, and an idle check leads to its input', async ({
  page,
}) => {
  const fetched = [];
  page.on('request', (request) => fetched.push(request.url()));
  await page.goto('#/design?shaft=1in&thrust=1000lbf&v=2');
  await designLoaded(page);
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBeLessThanOrEqual(2000);
  expect(fetched.filter((url) => /lookup|charts/.test(url))).toEqual([]);
  await expect(page.locator('[data-check]:visible')).toHaveCount(3);
  await page.getByText('More can be checked').click();
  await expect(checkRow(page, 'speed')).toContainText('20,000');
  await button(page, 'Enter speed').click();
  await expect(field(page, 'Shaft speed')).toBeFocused();
});

test('each check carries its hooks and opens to its working', async ({ page }) => {
  await page.goto(
    '#/design?shaft=0.75in&thrust=500lbf&yield=45000psi&widthMin=0.498in&widthMax=0.502in&part=MS16628-3075&v=1',
  );
  expect(Number(await checkRow(page, 'groove-thrust').getAttribute('data-capacity'))).toBeCloseTo(1219.33, 2);
  await expect(checkRow(page, 'speed')).toHaveAttribute('data-status', 'idle');
  await expect(checkRow(page, 'groove-location')).toHaveAttribute('data-min', '0.551');
  await expect(checkRow(page, 'groove-location')).toHaveAttribute('data-max', '0.558');
  await expect(page.getByRole('row', { name: /^Location L/ })).toContainText(/†\s*\.551\s*\.5545\s*\.558$/);
  await expect(page.getByText(/bow then takes up \.005\sin to \.020/)).toBeVisible();

  await button(page, 'Groove thrust').click();
  await expect(page.locator('.working')).toContainText(
    /π × \.750\sin × \.023\sin × 45,000\spsi \/ 2 = 1,219\.3\slbf.*MS16628 usage \(c\)/,
  );
  await page.getByText('More can be checked').click();
  await checkRow(page, 'speed')
    .getByRole('button', { name: /Inferred/ })
    .click();
  await expect(page.getByRole('dialog')).toContainText(/Speed/);
});

for (const [text, message] of [
  ['1,250', /two ways/],
  ['-1', /negative/],
  ['0', /more than zero/],
  ['5 lbf', /for a force/],
  ['junk', /not a number/],
  ['900', /Too large/],
]) {
  test(`a shaft of “${text}” gets a message, keeps its text and leaves no verdict`, async ({ page }) => {
    await page.goto(HEAVY);
    await field(page, 'Shaft diameter').fill(text);
    await expect(page.getByRole('alert')).toHaveText(message);
    await expect(field(page, 'Shaft diameter')).toHaveValue(text);
    await expect(page.locator('[data-verdict], [data-check], [data-drawing]')).toHaveCount(0);
  });
}

test('switching units never changes the design', async ({ page }) => {
  await page.goto('');
  await field(page, 'Shaft diameter').fill('3/4');
  await field(page, 'Thrust load').fill('1000');
  await expect(page.getByRole('row', { name: /^Diameter/ })).toContainText('.701');
  const capacity = await checkRow(page, 'groove-thrust').getAttribute('data-capacity');
  const units = page.getByRole('group', { name: 'Display units' });
  for (const [unit, limit] of [
    ['mm', '17.806'],
    ['in', '.701'],
    ['mm', '17.806'],
  ]) {
    await button(units, unit).click();
    await expect(page.getByRole('row', { name: /^Diameter/ })).toContainText(limit);
    await expect(checkRow(page, 'groove-thrust')).toHaveAttribute('data-capacity', capacity);
  }
  await expect(field(page, 'Shaft diameter')).toHaveValue('3/4 in');
  await expect(page).toHaveURL(/shaft=0\.75in&thrust=1000lbf.*units=mm&v=3$/);
});

test('a chosen family follows the shaft, and the filters release it', async ({ page }) => {
  await page.goto('');
  await button(page, /^Bowed/).click();
  await expect(page).toHaveURL(/family=MS16628/);
  await field(page, 'Shaft diameter').fill('.75');
  await expect(verdict(page)).toContainText('MS16628-3075');
  await field(page, 'Must fit from the side').check();
  await expect(verdict(page)).toContainText('MS16633-3075');
  await expect(page.locator('[data-family="MS16628"]')).toContainText('Fits only over the shaft end');
});

test('material and yield strength replace each other', async ({ page }) => {
  await page.goto(HEAVY);
  await field(page, 'Shaft material').selectOption('c360-h02');
  await expect(field(page, 'Yield strength')).toHaveValue('');
  await expect(page.getByText(/20,000\spsi, specified minimum/)).toBeVisible();
  await expectVerdict(page, 'fail');
  await field(page, 'Yield strength').fill('45 ksi');
  await expectVerdict(page, 'pass');
});

test('the CRES remedy is one tap away', async ({ page }) => {
  await page.goto(HEAVY);
  await unfold(page, 'Service');
  await field(page, 'Service').selectOption('food');
  await expectVerdict(page, 'fail');
  await button(page, 'Use MS3217-4098').click();
  await expectVerdict(page, 'pass');
  await expect(field(page, 'Ring finish')).toHaveValue('cres');
});

test('a half-entered vibration stops the verdict, and an unrated one is no pass', async ({ page }) => {
  await page.goto(HEAVY);
  await unfold(page, 'Speed, shock');
  await field(page, 'Weight of the parts').fill('2');
  await expect(verdict(page)).toHaveCount(0);
  await field(page, 'Peak acceleration').fill('10');
  await expect(verdict(page)).toContainText(/Pass.*estimate/);
  await unfold(page, 'Service');
  await field(page, "Use the standards' own ratings only").check();
  await expectVerdict(page, 'unrated');
  await expect(page.locator('.margin-plot text', { hasText: 'Unrated' })).toHaveCount(2);
});

test('no load, a near size, no ring, and a part with two shafts', async ({ page }) => {
  await page.goto('#/design?shaft=8mm&v=1');
  await expect(page.getByRole('status')).toContainText(/near size, so unrated: the ring is for a \.312/);
  await expect(verdict(page)).toHaveCount(0);
  await page.goto('#/design?shaft=0.53in&thrust=1lbf&v=1');
  await expect(page.getByRole('status')).toContainText(/Nearest listed: \.500\sin and \.551/);
  await field(page, 'Shaft diameter').fill('19.05');
  await button(page, 'I meant 19.05 mm').click();
  await expectVerdict(page, 'pass');
  await page.goto('#/design?thrust=1lbf&part=MS3217-1098&v=1');
  await button(page, /^\.984\sin shaft/).click();
  await expectVerdict(page, 'pass');
});

test('the charts arrive without moving anything, each with its text', async ({ page }) => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route('**/charts-*.js', (route) => held.then(() => route.continue()));
  await page.goto(HEAVY);
  await button(page, 'What if: charts').click();
  await expect(page.locator('.chart-slot')).toHaveCount(3);
  await expect(page.locator('.margin-plot')).toHaveAccessibleName(
    /Groove thrust: 2\.19×, or 2\.15×† at the worst tolerances; this governs/,
  );
  const tops = () =>
    page.locator('.panel').evaluateAll((panels) => panels.map((panel) => panel.getBoundingClientRect().top));
  const before = await tops();
  release();
  await chartsDrawn(page);
  expect(await tops()).toEqual(before);
  await expect(page.locator('.chart ul')).toContainText([
    /Heavy duty: from 969\slbf at \.473/,
    /The ring governs from 11,900\slbf at 122,661\spsi/,
    /The ring governs from 4,380\slbf at \.0570/,
  ]);
});

test('the margin chart stays readable from 0.2 to 500', async ({ page }) => {
  await page.goto('#/design?shaft=1in&thrust=21900lbf&yield=45000psi&rpm=60&part=MS3217-1098&v=1');
  const plot = page.locator('.margin-plot');
  const frame = await plot.boundingBox();
  for (const label of ['0.20× fails', '500×']) {
    const { x, width } = await plot.getByText(label, { exact: true }).first().boundingBox();
    expect(x + width).toBeLessThanOrEqual(frame.x + frame.width);
  }
  for (const bar of await plot.locator('rect[fill^="var"]').all())
    expect((await bar.boundingBox()).width).toBeGreaterThan(8);
});

test('the example’s inputs are marked once another is changed, and an unchecked subject leads to its input', async ({
  page,
}) => {
  await page.goto('');
  await field(page, 'Thrust load').fill('900');
  await expect(page.getByText('from the example')).toHaveCount(2);
  await page.locator('.idle-checks').getByRole('button', { name: 'speed' }).click();
  await expect(field(page, 'Shaft speed')).toBeFocused();
});
