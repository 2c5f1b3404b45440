import { button, designLoaded, downloaded, expect, field, goTo, test, verdict } from './support/app.js';

test('a screen loads only when it is opened', async ({ page }) => {
  const screens = [];
  page.on('request', (request) => screens.push(...(/\w+Screen(?=-.*\.js)/.exec(request.url()) ?? [])));
  await page.goto('');
  await designLoaded(page);
  await goTo(page, 'Find');
  await field(page, 'Part number').waitFor();
  expect(screens).toEqual(['FindScreen']);
});

test.describe('Find', () => {
  test('from an inactive number to a design', async ({ page }) => {
    await page.goto('#/find');
    await field(page, 'Part number').fill('ms 16633–50');
    await expect(page.getByRole('status')).toContainText('is inactive');
    await page.getByRole('link', { name: /^MS16633-2050/ }).click();
    await expect(page.getByRole('main')).toContainText(
      /E-ring.*Zinc-coated.*47–52 HRC.*\.396.*other finishes/s,
    );
    await page.getByRole('link', { name: 'Design with MS16633-2050' }).click();
    await field(page, 'Thrust load').fill('100');
    await expect(verdict(page)).toContainText('MS16633-2050');
  });

  test('trying a ring starts a new design, with a way back', async ({ page }) => {
    await page.goto('');
    await field(page, 'Thrust load').fill('900');
    await goTo(page, 'Find');
    await field(page, 'Part number').fill('MS16628-1075');
    await page.getByRole('link', { name: /^Design with/ }).click();
    await expect(page.getByRole('status')).toContainText('MS16628-1075');
    await expect(field(page, 'Thrust load')).toHaveValue('');
    await button(page, /^Back to your design/).click();
    await expect(field(page, 'Thrust load')).toHaveValue(/^900/);
  });

  test('two grooves for one ring; a missing and an uncovered number', async ({ page }) => {
    await page.goto('#/find?q=MS3217-1098&v=1');
    await expect(page.getByRole('heading', { name: /^Groove on a/ })).toHaveText([/\.984/, /1\.000/]);
    await field(page, 'Part number').fill('MS16633-1004');
    await expect(page.getByRole('link', { name: /^MS16633-5004/ })).toBeVisible();
    await field(page, 'Part number').fill('MS3215-1025');
    await expect(page.getByRole('status')).toContainText('does not cover');
    await expect(page.getByRole('main').getByRole('link')).toHaveCount(0);
  });

  test('from caliper readings', async ({ page }) => {
    await page.goto('#/find');
    for (const [label, text] of [
      ['Shaft diameter', '1/2'],
      ['Groove diameter', '.396'],
      ['Groove width', '.046'],
    ])
      await field(page, label).fill(text);
    await expect(
      page.getByRole('heading', { name: /MS16633-3050 \(5133-50\) E-ring, for a \.500/ }),
    ).toBeVisible();
    await expect(page.getByText(/\.001\sin under the limit, and is the commercial width/)).toBeVisible();
    await page.goto('#/find?shaft=4mm&groove=3.2mm&thickness=0.6mm&units=mm&v=1');
    await expect(page.getByRole('heading', { name: /^DIN 6799 - 3\.2/ })).toBeVisible();
    await page.goto('#/find?shaft=0.5in&groove=0.468in&thickness=0.035in&v=2');
    await expect(page.getByRole('status')).toContainText('The groove’s width decides');
    await field(page, 'Groove width').fill('.040');
    await expect(page.getByRole('status')).toContainText('One ring');
  });
});

test('Inspect judges each reading, re-rates, and leads to Design', async ({ page }) => {
  const reading = (id) => page.locator(`[data-reading="${id}"]`);
  await page.goto('#/inspect');
  await field(page, 'Part number').fill('MS16628-3100');
  await field(page, 'Groove width').fill('.070');
  await expect(reading('width')).toContainText(/Over by \.005\sin: too wide to recut/);
  await field(page, 'Groove width').fill('.065');
  await field(page, 'Runout (FIM)').fill('.004');
  await expect(page.locator('[data-inspection]')).toHaveAttribute('data-inspection', 'in');
  await expect(reading('runout').getByRole('button', { name: /Inferred/ })).toHaveCount(1);

  await field(page, 'Part number').fill('MS3217-3098');
  await expect(reading('width')).toHaveCount(0);
  await button(page, /^1\.000\sin shaft/).click();
  await expect(reading('groove')).toContainText('.939');

  await page.goto('#/inspect?part=MS3217-3050&shaft=0.49in&thrust=500lbf&v=1');
  await expect(page.locator('[data-rerating="groove-thrust"]')).toContainText(/1,130lbf761lbf−33%/);
  await page.getByRole('link', { name: 'Open in Design' }).click();
  await expect(field(page, 'Shaft diameter')).toHaveValue(/^0?\.50* ?in$/);
  await expect(field(page, 'Thrust load')).toHaveValue('500 lbf');
});

test('Inspect takes the shaft from its reading, and checks the location and the ring’s grip', async ({
  page,
}) => {
  await page.goto(
    '#/inspect?part=MS3217-3098&shaft=1.001in&groove=0.935in&location=0.59in&widthMin=0.498in&widthMax=0.502in&v=1',
  );
  await expect(page.getByText('Which is yours?')).toHaveCount(0);
  await expect(page.locator('[data-reading="edge"]')).toContainText('.099');
  await expect(page.locator('[data-reading="location"]')).toContainText('too far from the shoulder');
  await field(page, 'Ring loose in its groove').selectOption('1');
  await expect(page.locator('[data-reading="loose"]')).toContainText('over-expanded');
});

test('an unsourced width says “confirm before cutting” on every screen', async ({ page }) => {
  for (const link of [
    'design?shaft=1.25in&family=MS16628',
    'find?q=MS16628-3125',
    'find?groove=1.176in&width=0.071in',
    'inspect?part=MS16628-3125',
    'tables?standard=MS16628&filter=1.25',
    'batch?rows=part%0AMS16628-3125',
  ]) {
    await page.goto('about:blank');
    await page.goto(`#/${link}&v=1`);
    await expect(page.getByText('confirm before cutting').first()).toBeVisible();
  }
});

test('Inspect never shows a margin that Design would not give, nor green on an overload', async ({
  page,
}) => {
  await page.goto('#/design?shaft=0.75in&thrust=1600lbf&material=4140-ht&radius=1mm&part=MS16628-3075&v=1');
  await page.getByRole('link', { name: 'Check a cut groove' }).click();
  await expect(page).toHaveURL(
    /inspect\?part=MS16628-3075&size=0\.75in&cornerRadius=1mm&thrust=1600lbf&material=4140-ht&v=1$/,
  );
  await expect(page.getByRole('status')).toContainText('Overloaded');
  await page.goto('#/design?shaft=0.75in&thrust=1000lbf&temp=300F&part=MS16628-3075&v=1');
  await page.getByRole('link', { name: 'Check a cut groove' }).click();
  await expect(field(page, 'Highest temperature')).toHaveValue(/^300/);
  await page.goto('#/inspect?part=MS16628-3075&groove=0.704in&thrust=9000lbf&v=1');
  await expect(page.getByRole('status')).toContainText('Overloaded');
});

test('Tables sort, filter, explain a cell, export and lead to Design', async ({ page }) => {
  await page.goto('#/tables');
  await field(page, 'Standard').selectOption('MS16628');
  const table = page.locator('.size-table');
  await table.evaluate((scroller) => scroller.scrollTo(600, 600));
  await expect(table.getByRole('columnheader').first()).toBeInViewport();
  await expect(table.getByRole('rowheader', { name: '.469' })).toBeInViewport();

  await field(page, 'Filter').fill('3/4 to 7/8');
  await button(page, /^Shaft diameter/).click();
  await expect(table.getByRole('rowheader')).toHaveText(['.875', '.812', '.781', '.750']);
  await field(page, 'Shaft material').selectOption('304');
  await expect(table.getByRole('row').last()).toContainText('812'); // 1,219.3 × 30 / 45
  await table.getByRole('rowheader').last().getByRole('button').focus();
  for (const key of [...Array(5).fill('ArrowRight'), 'Enter']) await page.keyboard.press(key);
  await expect(page.getByRole('dialog')).toContainText(/Groove diameter.*\.704.*Published.*MS16624/);
  await page.keyboard.press('Escape');

  await button(page, 'mm').click();
  await expect(table.getByRole('rowheader').last()).toHaveText('19.05');
  expect((await downloaded(page, 'Export CSV')).text).toMatch(
    /\r\nMS16628-3075,19\.05,16500,3610,26600,17\.8816,0\.0762,/,
  );
  await table.getByRole('link', { name: 'MS16628-3075' }).click();
  await expect(field(page, 'Shaft material')).toHaveValue('304');
});

test('readings in the wrong unit can be read again in the right one', async ({ page }) => {
  await page.goto('#/inspect?part=DIN471-20&v=2');
  await field(page, 'Groove diameter').fill('18.95');
  await button(page, 'Read them as millimetres').click();
  await expect(page.getByRole('status')).toContainText('Good so far');
  await field(page, 'Groove width').fill('1.35');
  await expect(page.getByRole('status')).toContainText('In limits');

  await page.goto('#/find?v=2');
  await field(page, 'Shaft diameter').fill('8');
  await field(page, 'Groove diameter').fill('7');
  await button(page, 'Read them as millimetres').click();
  await expect(page.getByRole('heading', { name: /^DIN 6799 - 7/ })).toBeVisible();
});
