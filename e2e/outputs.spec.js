import jsQR from 'jsqr';
import { button, downloaded, expect, HEAVY, test } from './support/app.js';
import { printed } from './support/printed.js';

async function scan(code) {
  const { data, size } = await code.evaluate((svg) => {
    const size = svg.viewBox.baseVal.width * 4;
    const canvas = new OffscreenCanvas(size, size).getContext('2d');
    canvas.fillStyle = '#fff';
    canvas.fillRect(0, 0, size, size);
    canvas.scale(4, 4);
    canvas.fillStyle = '#000';
    canvas.fill(new Path2D(svg.querySelector('path').getAttribute('d')));
    return { data: [...canvas.getImageData(0, 0, size, size).data], size };
  });
  return jsQR(new Uint8ClampedArray(data), size, size).data;
}

test('the QR codes, the copied link and the share sheet all hold the permalink', async ({
  page,
  context,
  site,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.addInitScript(() => (navigator.share = async ({ url }) => (window.shared = url)));
  await page.goto(HEAVY);
  await button(page, 'Share').click();
  expect(await scan(page.getByRole('img', { name: /QR code/ }))).toBe(site.url + HEAVY);
  await button(page, 'Copy link').click();
  await button(page, 'Share with…').click();
  expect(await page.evaluate(async () => [await navigator.clipboard.readText(), window.shared])).toEqual([
    site.url + HEAVY,
    site.url + HEAVY,
  ]);
  await button(page, 'Close').click();

  await button(page, 'Copy callout').click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(
    /^GROOVE FOR MS3217-1098 .*Ø\.935-\.939† X \.086-\.091† WIDE/,
  );
  await page.emulateMedia({ media: 'print' });
  expect(await scan(page.locator('.report .qr'))).toBe(site.url + HEAVY);
});

test('downloads come from the same result, and a user’s text stays text', async ({ page }) => {
  const hostile = '../<img src=x onerror=alert(1)>&"';
  await page.goto(HEAVY.replace('v=1', `project=${encodeURIComponent(hostile)}&v=1`));
  const svg = await downloaded(page, 'Download SVG');
  expect(svg.name).toBe('MS3217-1098-groove-img-src-x-onerror-alert-1.svg');
  const lettering = await page.evaluate((text) => {
    const drawing = new DOMParser().parseFromString(text, 'image/svg+xml');
    return drawing.querySelector('parsererror, img')
      ? []
      : [...drawing.querySelectorAll('text')].map((node) => node.textContent);
  }, svg.text);
  expect(lettering).toEqual(expect.arrayContaining(['Ø.939†', hostile]));
  expect((await downloaded(page, 'Download DXF')).text).toMatch(/\$INSUNITS.*%%c\.939†/s);
  expect(JSON.parse((await downloaded(page, 'Download JSON')).text)).toMatchObject({
    inputs: { project: hostile },
    ring: { verdict: 'pass', groove: { diameter: { max: 0.939 } } },
  });
});

test('the inspection record prints on one page', async ({ page }) => {
  const link =
    '#/inspect?part=MS3217-3050&shaft=0.49in&groove=0.468in&width=0.07in&thickness=0.05in&runout=0.001in&radius=0.004in&edge=0.1in&thrust=1000lbf&serial=A-17&inspector=QA+2&v=1';
  await page.goto(link);
  await page.locator('[data-inspection]').waitFor();
  const { pages, text } = await printed(page, link, 'Letter');
  expect(pages).toHaveLength(1);
  expect(text).toMatch(
    /Groove inspection record.*A-17.*QA 2.*OUT OF LIMITS.*too wide to recut.*Capacity as built/,
  );
});
