import { dashNumbers, ROWS } from '../tests/support/tables.js';
import { button, expect, test } from './support/app.js';
import { drawingFaults } from './support/drawing-faults.js';

const inches = (value) => `${value.toFixed(4)}in`;

const CASES = {
  plain: () => '',
  'with a stack, bore, corner and long shaft end': ({ shaft, corner_radius_max: corner = 0.01 }) =>
    `&shaftTol=0.0005in&bore=${inches(shaft / 3)}&radius=${inches(corner)}&widthMin=3in&widthMax=3.001in&edge=2in`,
  'with every fit failing': ({ shaft }) =>
    `&bore=${inches(shaft * 0.97)}&chamfer=0.2in&play=0.001in&widthMin=0.01in&widthMax=0.05in&endPlay=0.001in&edge=0.001in&room=0.01in&service=food`,
};

for (const units of ['in', 'mm', 'dual']) {
  for (const [name, inputs] of Object.entries(CASES)) {
    test(`all 96 sizes in ${units}, ${name}: nothing overlaps or is clipped`, async ({ page }) => {
      test.slow();
      await page.route('**/charts-*.js', () => {});
      await page.goto('');
      if (units === 'dual') await button(page, 'Dual').click();
      const faults = [];
      for (const row of ROWS) {
        const part = `${row.id}-${dashNumbers(row)[0]}`;
        const link = `#/design?shaft=${row.shaft}in${inputs(row)}&part=${part}&units=${units === 'mm' ? 'mm' : 'in'}&v=1`;
        await page.evaluate(
          (hash) =>
            new Promise((resolve) => {
              addEventListener('hashchange', () => setTimeout(resolve), { once: true });
              location.hash = hash;
            }),
          link,
        );
        for (const kind of ['groove', 'ring']) {
          const found = await page
            .locator(`[data-drawing="${kind}"][aria-label*="${part}"]`)
            .evaluate(drawingFaults);
          faults.push(...found.map((fault) => `${part} ${row.shaft} ${kind}: ${fault}`));
        }
      }
      expect(faults).toEqual([]);
    });
  }
}

test('the measurement does find an overlap', async ({ page }) => {
  await page.goto('');
  const drawing = page.locator('[data-drawing="groove"]');
  await drawing
    .getByText('RETAINED PART')
    .evaluate((text) => ['x', 'y'].forEach((name) => text.setAttribute(name, -40)));
  expect(await drawing.evaluate(drawingFaults)).toContain('“RETAINED PART” on ink-hatch');
});
