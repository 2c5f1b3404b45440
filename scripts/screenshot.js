// Takes the README's picture from the production build.
import { chromium } from '@playwright/test';
import { launchOptions } from './chromium.js';
import { startSite } from './static-site.js';

const site = await startSite();
const browser = await chromium.launch(launchOptions());
const page = await browser.newPage({ viewport: { width: 1440, height: 1000 }, locale: 'en-GB' });
await page.goto(site.url);
await page.waitForSelector('[data-offline="ready"]');
await page.screenshot({ path: 'docs/screenshot.png' });
await browser.close();
await site.stop();
