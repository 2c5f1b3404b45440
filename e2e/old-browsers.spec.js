import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'acorn';
import { test as plainTest } from '@playwright/test';
import { BROWSER_FLOOR } from '../tooling/browser-floor.ts';
import { startSite } from '../scripts/static-site.js';
import { expect, HEAVY } from './support/app.js';
import { tooNewInScript, tooNewInStyles } from './support/too-new.js';

/** Newer features that do no harm where they are missing. */
const HARMLESS = [
  // The libraries look before they use these, or use them only for what we never ask.
  'Error.captureStackTrace',
  'navigator.connection',
  '.startViewTransition()',
  // Other things of the same name: CSS.escape, and a method of the DXF library.
  '.escape()',
  '.fromHex()',
  // These fall back to the browser's own look.
  '@page',
  'print-color-adjust: exact',
  'font-family: ui-monospace',
  'scrollbar-width',
  'user-select: all',
  // Old in grids, and the default in a flex box, where it is new.
  'align-content: start',
  'justify-content: start',
  'place-content: start',
];

plainTest('the built files use nothing that the oldest browsers lack', () => {
  const found = readdirSync('dist', { recursive: true })
    .filter((name) => /\.(js|css)$/.test(name))
    .flatMap((name) =>
      (name.endsWith('.js') ? tooNewInScript : tooNewInStyles)(readFileSync(join('dist', name), 'utf8'))
        .filter((feature) => !HARMLESS.includes(feature))
        .map((feature) => `${name}: ${feature}`),
    );
  expect(found).toEqual([]);
});

plainTest('the search for newer features finds them, and only them', () => {
  for (const code of [
    '/(?<=a)b/',
    'RegExp(`(?<!a)${b}`)',
    'RegExp("[a]","v")',
    'class A { static {} }',
    'a.toSorted()',
    'a.union(b)',
    'a.values().map(b)',
    'Object.groupBy(a, b)',
    'Promise.withResolvers()',
    'URL.canParse(a)',
    'new CompressionStream(a)',
    'requestIdleCallback(a)',
  ])
    expect(tooNewInScript(code), code).not.toEqual([]);
  for (const code of [
    'a:has(b){top:0}',
    'a{color:color-mix(in srgb,red,blue)}',
    'a{& b{top:0}}',
    '@container (min-width:1px){a{top:0}}',
    '@media (width<=1px){a{top:0}}',
    'a{grid-template-columns:subgrid}',
    'a{height:9dvh}',
  ])
    expect(tooNewInStyles(code), code).not.toEqual([]);
  expect(tooNewInScript('Object.values(a).map(b).findLast(c).at(/(?<d>e)/)')).toEqual([]);
  expect(tooNewInStyles('@media (max-width:1px){a:is(b){inset:0}}')).toEqual([]);
});

plainTest('an older browser gets a sentence, not a blank page', async ({ page }) => {
  expect(() => parse(readFileSync('dist/browser-check.js', 'utf8'), { ecmaVersion: 5 })).not.toThrow();
  const site = await startSite();
  await page.addInitScript(() => delete Array.prototype.findLast);
  await page.goto(site.url + HEAVY);
  await expect(page.getByRole('alert')).toContainText(
    `Safari ${BROWSER_FLOOR.safari} or Chrome ${BROWSER_FLOOR.chrome}`,
  );
  await expect(page.getByRole('main')).toBeHidden();
  await site.stop();
});
