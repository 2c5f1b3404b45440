import { CROWDED, expect, HEAVY, test } from './support/app.js';
import { printed } from './support/printed.js';

/** The right margin's edge, in points. */
const RIGHT_EDGE = { Letter: 578, A4: 562 };

const stackLink = (parts, rest) =>
  `#/design?stack=${encodeURIComponent(parts.join('; '))}&thrust=900N&material=c45-n&${rest}&v=3`;

const SHIMMED = stackLink(
  ['6206', 'Spacer: 6 ±0.05 mm', 'Gear: 30 +0/-0.1 mm', 'Spacer: 6 ±0.05 mm', '6206'],
  'endPlayMin=0.05mm&endPlay=0.15mm&takeUpBy=shim&drawing=GB40-1120&revision=B&checker=M.+Ruiz',
);

const LONGEST_TITLES = ['project', 'item', 'author', 'checker', 'drawing', 'revision']
  .map((key) => `${key}=${'W'.repeat(80)}`)
  .join('&');

const LONGEST = stackLink(Array(30).fill(`${'W'.repeat(40)}: 2 ±0.01 mm`), `shaft=30mm&${LONGEST_TITLES}`);

function expectSoundPages(pages, format) {
  for (const [index, { text, runs }] of pages.entries()) {
    expect(text.match(/Page \d+ of \d+/g)).toEqual([`Page ${index + 1} of ${pages.length}`]);
    expect(runs.filter(({ size, right }) => size < 8 || right > RIGHT_EDGE[format])).toEqual([]);
    expect(text.split(/Page \d+ of \d+/)[1].trim()).not.toBe('');
  }
}

for (const format of ['Letter', 'A4']) {
  test(`a plain design prints on two ${format} pages`, async ({ page }) => {
    const { pages, text } = await printed(page, HEAVY, format);
    expect(pages).toHaveLength(2);
    expect(text.replaceAll(' ', '')).toContain(HEAVY);
    expectSoundPages(pages, format);
    for (const words of [
      'PASS',
      'MS3217-1098',
      'Thrust load 2,000 lbf',
      'DETAIL B',
      'Margins',
      'Pg = 2 × π × S × d × Y / F',
      'A dagger (†) marks',
      'Ringseat 0.',
    ]) {
      expect(text).toContain(words);
    }
  });

  test(`a crowded design takes more ${format} pages, at full size`, async ({ page }) => {
    const { pages, text } = await printed(page, CROWDED, format);
    expect(pages.length).toBeGreaterThan(2);
    expectSoundPages(pages, format);
    expect(text).toMatch(/FAIL.*To fix:.*Open this design/);
    expect(pages[0].text).toMatch(/DETAIL B.*Groove limits/);
    for (const { text } of pages) expect(text).toMatch(/^Conveyor retrofit/);
  });
}

test('a stack prints with its parts, tolerances and shims, under the drawing number', async ({ page }) => {
  const { pages, text } = await printed(page, SHIMMED, 'A4');
  expectSoundPages(pages, 'A4');
  expect(text).toMatch(/Checker M\. Ruiz.*3\. Gear 29\.90 30\.00.*worst case 73\.56 74\.10.*STACK M/);
  expect(text).toMatch(/What each tolerance adds.*Measured gap/);
  for (const { text } of pages) expect(text).toMatch(/^GB40-1120 · Rev\. B/);
});

test('the longest stack and titles print whole, even from a phone', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 700 });
  const { pages, text } = await printed(page, LONGEST, 'Letter');
  expectSoundPages(pages, 'Letter');
  expect(text.match(/1\.99 2\.01/g)).toHaveLength(30);
});
