import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { chromium } from '@playwright/test';
import { launchOptions } from '../chromium.js';
import { startSite } from '../static-site.js';
import { launchBare } from './bare-browser.js';
import { DESIGN, median } from './support.js';

const SETTLE_MS = 2000;

/** Only the scripts that the page's HTML names are served; the verdict and drawing must appear with those. */
export async function firstScript(browser, url) {
  const html = await (await fetch(url)).text();
  const page = await browser.newPage({ serviceWorkers: 'block' });
  let bytes = 0;
  await page.route('**/*.js', async (route) => {
    if (!html.includes(route.request().url().split('/').pop())) return route.abort();
    const response = await route.fetch();
    // Awaited first: `+=` would read the total before the wait, and lose a script that arrives meanwhile.
    const body = await response.body();
    bytes += gzipSync(body).length;
    return route.fulfill({ response });
  });
  await page.goto(url + DESIGN);
  await page.waitForSelector('[data-verdict]');
  await page.waitForSelector('[data-drawing="groove"]');
  await page.close();
  return bytes / 1000;
}

function timeFirstVerdict() {
  window.verdictPainted = new Promise((resolve) => {
    new MutationObserver((_, observer) => {
      if (!document.querySelector('[data-verdict]')) return;
      observer.disconnect();
      requestAnimationFrame(() => window.setTimeout(() => resolve(performance.now())));
    }).observe(document, { childList: true, subtree: true });
  });
}

/** Each start is a new browser process on a profile that visited once, with the server stopped. */
export async function offlineStart(runs = 7) {
  const profile = mkdtempSync(join(tmpdir(), 'ringseat-bench-'));
  const site = await startSite();
  const online = await chromium.launchPersistentContext(profile, launchOptions());
  await online.pages()[0].goto(site.url);
  await online.pages()[0].waitForSelector('[data-offline="ready"]');
  await online.close();
  await site.stop();

  const times = [];
  for (let run = 0; run < runs; run++) {
    const { send, close } = await launchBare(profile);
    // The browser's own start-up is not the app's.
    await setTimeout(SETTLE_MS);
    await send('Emulation.setDeviceMetricsOverride', {
      width: 1024,
      height: 768,
      deviceScaleFactor: 1,
      mobile: false,
    });
    await send('Page.enable');
    await send('Page.addScriptToEvaluateOnNewDocument', { source: `(${timeFirstVerdict})()` });
    await send('Emulation.setCPUThrottlingRate', { rate: 4 });
    await send('Page.navigate', { url: site.url + DESIGN });
    await setTimeout(SETTLE_MS);
    const { result } = await send('Runtime.evaluate', { expression: 'verdictPainted', awaitPromise: true });
    times.push(result.value);
    await close();
  }
  rmSync(profile, { recursive: true });
  return median(times);
}
