// Renders the PNG icons in public/ from icon.svg.
import { readFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { launchOptions } from './chromium.js';

const svg = readFileSync('public/icon.svg', 'utf8');
const background = /fill="(#\w+)"/.exec(svg)[1];

// A launcher may crop a maskable icon to a circle of 80 %, so the ring shrinks inside a full-bleed square.
const ICONS = [
  ['icon-192', 192],
  ['icon-512', 512],
  ['icon-maskable-192', 192, 0.8],
  ['icon-maskable-512', 512, 0.8],
  ['apple-touch-icon', 180, 0.95],
];

const browser = await chromium.launch(launchOptions());
for (const [name, size, inset] of ICONS) {
  const page = await browser.newPage({ viewport: { width: size, height: size } });
  await page.setContent(
    `<body style="margin:0;background:${inset ? background : 'none'}"><div style="display:grid;scale:${inset ?? 1}">${svg}</div>`,
  );
  await page.screenshot({ path: `public/${name}.png`, omitBackground: true });
}
await browser.close();
