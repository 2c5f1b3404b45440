import { button, expect, test } from './support/app.js';
import { drawingFaults } from './support/drawing-faults.js';

// Every size is measured on the drawing's model, in tests/drawing. These hold a real browser's lettering to that.
const DESIGNS = [
  'shaft=0.125in&family=MS16624',
  'shaft=0.75in&family=MS16628&shaftTol=0.0005in&bore=0.25in&widthMin=3in&widthMax=3.001in&edge=2in',
  'shaft=0.25in&family=MS3216',
  'shaft=0.625in&family=MS16633&bore=0.61in&chamfer=0.2in&edge=0.001in&room=0.01in&service=food',
  'shaft=2in&family=MS3217&radius=0.05in',
  'housing=1in&family=MS16625&housingOd=1.5in&widthMin=0.5in&widthMax=0.502in&edge=0.2in',
  'shaft=3mm&family=DIN471',
  'shaft=300mm&family=DIN471',
  'housing=8mm&family=DIN472&housingOd=8.2mm&room=8mm',
  'housing=300mm&family=DIN472&housingOd=900mm&widthMin=500mm&widthMax=500.1mm',
  'shaft=8mm&family=DIN6799',
  'bearing=6204&fit=k5&washer=2mm&family=DIN471',
  'side=bore&bearing=6220&fit=H7&family=DIN472',
  'bearing=R24&family=MS16624',
];

for (const units of ['in', 'mm', 'dual']) {
  test(`each family in ${units}: nothing overlaps or is clipped`, async ({ page }) => {
    await page.route('**/charts-*.js', () => {});
    await page.goto('');
    if (units === 'dual') await button(page, 'Dual').click();
    for (const design of DESIGNS) {
      await page.evaluate(
        (hash) =>
          new Promise((resolve) => {
            addEventListener('hashchange', () => setTimeout(resolve), { once: true });
            location.hash = hash;
          }),
        `#/design?${design}&units=${units === 'mm' ? 'mm' : 'in'}&v=2`,
      );
      const family = new URLSearchParams(design).get('family').replace('DIN', 'DIN ');
      for (const kind of ['groove', 'ring']) {
        const drawing = page.locator(`[data-drawing="${kind}"][aria-label*="${family}"]`);
        expect(await drawing.evaluate(drawingFaults), `${design} ${kind}`).toEqual([]);
      }
    }
  });
}

test('the measurement does find an overlap', async ({ page }) => {
  await page.goto('');
  const drawing = page.locator('[data-drawing="groove"]');
  await drawing
    .getByText('RETAINED PART')
    .evaluate((text) => ['x', 'y'].forEach((name) => text.setAttribute(name, -40)));
  expect(await drawing.evaluate(drawingFaults)).toContain('“RETAINED PART” on ink-hatch');
});
