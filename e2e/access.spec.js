import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import {
  button,
  chartsDrawn,
  chooseFile,
  CROWDED,
  expect,
  expectVerdict,
  field,
  HEAVY,
  test,
  verdict,
} from './support/app.js';

const LIST = encodeURIComponent('part,thrust\nMS16633-50,100\nMS3217-1098,\njunk,\nMS3216-3025,9000');
const shows = (selector) => (page) => page.locator(selector).first().waitFor();

/** Each screen with as much on it as it can hold. */
const STATES = [
  [
    CROWDED.replace('v=1', 'units=mm&v=1'),
    async (page) => {
      await chartsDrawn(page);
      for (const name of ['Speed', 'Specification', 'Notes and sources']) await button(page, name).click();
    },
  ],
  [
    '#/design?fit=k5&bearing=6204&thrust=2kN&material=42crmo4-qt&moment=10Nm&units=mm&v=2',
    (page) => page.getByText('More can be checked').click(),
  ],
  [HEAVY.slice(0, -4), shows('.link-warning')],
  ['#/find?q=SHR-98&shaft=4mm&groove=3.2mm&units=mm&v=1', shows('.deviations')],
  [
    '#/inspect?part=MS3217-3098&size=1in&groove=0.93in&width=0.088in&thrust=9000lbf&units=mm&v=1',
    shows('[data-reading]'),
  ],
  ['#/tables?standard=MS3216&v=1', shows('[data-grade]')],
  [`#/batch?rows=${LIST}&v=1`, shows('[data-row]')],
  [
    '#/saved',
    async (page) => {
      await chooseFile(page, 'Import', 'designs.json', readFileSync('tests/fixtures/v1/export.json'));
      await shows('.saved-row')(page);
    },
  ],
  [
    HEAVY,
    async (page) => {
      await button(page, 'Share').click();
      await shows('dialog .qr')(page);
    },
  ],
];

async function onEachScreen(page, action) {
  for (const [link, prepare] of STATES) {
    await page.goto(link);
    await prepare(page);
    await action(link);
  }
}

for (const [colorScheme, width] of [
  ['light', 1366],
  ['dark', 1366],
  ['light', 360],
  ['dark', 768],
]) {
  test(`axe finds no WCAG 2.2 AA violation, ${colorScheme} at ${width} px`, async ({ page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 900 });
    await onEachScreen(page, async (link) => {
      await page.evaluate(() => scrollTo(0, 0));
      const { violations } = await new AxeBuilder({ page })
        .withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'])
        .analyze();
      expect(
        violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
        link,
      ).toEqual([]);
    });
  });
}

function smallTargets() {
  // A tick box or file input is hit through its label, and a dagger through a larger area of its own.
  const targets = document.querySelectorAll(
    'button:not(.dagger), a, summary, select, label:has(input), input:not(label input)',
  );
  return [...targets].flatMap((target) => {
    const { width, height } = target.getBoundingClientRect();
    return width > 0 && Math.min(width, height) < 43.9 ? target.outerHTML.slice(0, 100) : [];
  });
}

for (const [width, height] of [
  [360, 740],
  [768, 1024],
  [1024, 768],
]) {
  test(`at ${width} × ${height} nothing scrolls sideways, and touch targets are 44 px`, async ({ page }) => {
    await page.setViewportSize({ width, height });
    await onEachScreen(page, async (link) => {
      expect(await page.evaluate(() => document.documentElement.scrollWidth), link).toBeLessThanOrEqual(
        width,
      );
      expect(await page.evaluate(smallTargets), link).toEqual([]);
    });
  });
}

test('on a phone the verdict stays in view, and the keyboard allows a fraction and a unit', async ({
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 500 });
  await page.goto(CROWDED);
  await field(page, 'Highest temperature').fill('20 C');
  await expect(verdict(page)).toBeInViewport({ ratio: 1 });
  await expect(field(page, 'Highest temperature')).toBeInViewport();
  await expect(field(page, 'Shaft diameter')).toHaveAttribute('inputmode', 'text');
});

test('a design can be made with the keyboard alone, and its verdict is in a live region', async ({
  page,
}) => {
  const tabTo = async (target) => {
    for (
      let presses = 0;
      presses < 90 && !(await target.evaluate((node) => node === document.activeElement));
      presses++
    )
      await page.keyboard.press('Tab');
    await expect(target).toBeFocused();
  };
  await page.goto('');
  await tabTo(field(page, 'Thrust load'));
  await page.keyboard.type('3000');
  await tabTo(button(page, /^Bowed/));
  await page.keyboard.press('Enter');
  await expectVerdict(page, 'fail');
  await expect(page.getByRole('status')).toContainText(/Fail\s*MS16628-3100/);
  await page.evaluate(() => document.querySelector('.skip-link').focus());
  await tabTo(button(page, 'Save design'));
  await page.keyboard.press('Enter');
  await expect(field(page, 'Name')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(page.getByText('Saved on this device')).toBeVisible();
  await expect(button(page, 'Save design')).toBeFocused();
});
