import { getDocumentProxy } from 'unpdf';
import { button, expect } from './app.js';

async function readPage(pdf, number) {
  const { items } = await (await pdf.getPage(number)).getTextContent();
  return {
    text: items
      .map(({ str, hasEOL }) => str + (hasEOL ? ' ' : ''))
      .join('')
      .replace(/\s+/g, ' '),
    /** Each run of text, with its size and the place of its right end in points. */
    runs: items
      .filter(({ str }) => str.trim())
      .map(({ str, width, transform: [, , c, d, x] }) => ({ str, size: Math.hypot(c, d), right: x + width })),
  };
}

/** Opens a link, prints it, and reads the PDF. */
export async function printed(page, link, format) {
  await page.goto('about:blank');
  await page.goto(link);
  await page.evaluate(() => (window.print = () => (document.body.dataset.printed = 'yes')));
  await button(page, 'Print').click();
  await expect(page.locator('body')).toHaveAttribute('data-printed');
  const pdf = await getDocumentProxy(new Uint8Array(await page.pdf({ format })));
  const pages = await Promise.all(
    Array.from({ length: pdf.numPages }, (_, index) => readPage(pdf, index + 1)),
  );
  return { pages, text: pages.map(({ text }) => text).join(' ') };
}
