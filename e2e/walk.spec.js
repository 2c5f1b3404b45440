import fc from 'fast-check';
import { assessLink } from '../lib/api.js';
import { button, expect, field, goTo, pickUnits, test } from './support/app.js';

const typing = (label, texts) =>
  fc.constantFrom(...texts).map((text) => [
    `type “${text}”`,
    async (page) => {
      const box = page.getByLabel(label);
      await box.clear();
      await box.pressSequentially(text);
      await box.blur();
    },
  ]);

const anyOf = (name, selector) =>
  fc.nat(5).map((index) => [
    `${name} ${index}`,
    async (page) => {
      const all = await page.locator(selector).all();
      await all[index % all.length]?.click();
    },
  ]);

const choosing = (choices, act) =>
  fc.constantFrom(...choices).map((choice) => [choice, (page) => act(page, choice)]);

const STEPS = fc.oneof(
  typing(/^(Shaft|Bore) diameter$/, ['.75', '1 1/4 in', '25 mm', '47 mm', '6205']),
  typing(/^Thrust load$/, ['300', '2 kN', '9000 lbf']),
  choosing(['On a shaft', 'In a bore'], (page, side) => button(page, side).click()),
  choosing(['in', 'mm'], pickUnits),
  choosing(['6061-t6', 'c45-n'], (page, id) =>
    page.getByLabel(/^(Shaft|Housing) material$/).selectOption(id),
  ),
  choosing(
    [
      '#/design?shaft=1in&thrust=3000lbf&chamfer=0.05in&v=1',
      '#/design?shaft=20mm&thrust=4kN&torque=40Nm&material=c45-n&units=mm&v=2',
      '#/design?side=bore&bearing=6204&thrust=5kN&material=6061-t6&v=3',
    ],
    (page, link) => page.goto(link),
  ),
  choosing(['Batch', 'Inspect'], async (page, screen) => {
    await goTo(page, screen);
    await page.goBack();
  }),
  choosing(['reload'], (page) => page.reload()),
  anyOf('card', 'button[data-family]:visible'),
  anyOf('remedy', '.remedies button'),
  anyOf('way back', '.earlier > .earlier-row > button:first-child'),
);

/** What is on show, and the link to it, read at one instant. */
const onShow = (page) =>
  page.evaluate(() => ({
    link: location.href,
    verdict: document.querySelector('[data-verdict]')?.dataset.verdict,
    banner: document.querySelector('main [role="status"]')?.textContent,
    capacity: document.querySelector('[data-check="groove-thrust"]')?.dataset.capacity,
  }));

for (const seed of [1, 2]) {
  test(`random walk ${seed}: the screen always gives its link’s answer`, async ({ page }) => {
    await page.goto('');
    await field(page, 'Thrust load').fill('500');
    let verdicts = 0;
    for (const [name, step] of fc.sample(STEPS, { seed, numRuns: 40 })) {
      await step(page);
      await expect(async () => {
        const { link, verdict, banner, capacity } = await onShow(page);
        expect(banner).toBeTruthy();
        if (/^No result/.test(banner)) return expect(() => assessLink(link)).toThrow();
        const { ring } = assessLink(link);
        expect(verdict ?? null).toBe(ring?.verdict ?? null);
        const rated = ring?.checks.find(({ id }) => id === 'groove-thrust')?.capacity ?? undefined;
        expect(capacity && Number(capacity)).toBe(rated);
        if (verdict) verdicts++;
      }, name).toPass({ timeout: 10_000 });
    }
    expect(verdicts).toBeGreaterThan(20);
  });
}
