// Measures the production build in dist/. docs/measurements.md gives the method and the current figures.
import { cpus } from 'node:os';
import { chromium } from '@playwright/test';
import { launchOptions } from '../chromium.js';
import { startSite } from '../static-site.js';
import { batch } from './batch.js';
import { engineTime } from './engine.js';
import { nameTimes } from './names.js';
import { firstScript, offlineStart } from './start-up.js';
import { heapWhileEditing, keystroke } from './typing.js';

const site = await startSite();
const browser = await chromium.launch(launchOptions());

function report(measure, value, unit, target, more = '') {
  const verdict = target === undefined ? '' : `${value <= target ? 'meets' : 'MISSES'} ${target} ${unit}`;
  console.log(
    measure.padEnd(36),
    `${value.toPrecision(value >= 100 ? 4 : 3)} ${unit}`.padEnd(12),
    verdict.padEnd(16),
    more,
  );
}

const MEASURES = {
  size: async () => report('First script, gzipped', await firstScript(browser, site.url), 'kB', 140),
  async typing() {
    const fast = await keystroke(browser, site.url, 1, 150);
    report('Keystroke to whole result', fast.median, 'ms', 25, `95th percentile ${fast.p95.toFixed(1)} ms`);
    const slow = await keystroke(browser, site.url, 4, 400);
    report('The same at 4× slowdown', slow.median, 'ms', 100);
    report('Its 95th percentile', slow.p95, 'ms', 200);
  },
  offline: async () => report('Offline start, 4× slowdown', await offlineStart(), 'ms', 1000),
  async engine() {
    const { plain, crowded } = await engineTime(browser);
    report('Engine, a diameter and a load', plain, 'ms', 0.1);
    report('Engine, every demand', crowded, 'ms', 0.1);
  },
  async heap() {
    const heaps = await heapWhileEditing(browser, site.url);
    report(
      'Heap after 1,000 edits',
      heaps.at(-1),
      'MB',
      50,
      `every 250: ${heaps.map((heap) => heap.toFixed(1)).join(', ')}`,
    );
  },
  async names() {
    const [short, long] = await nameTimes([100_000, 1_000_000]);
    report('Name of 1,000,000 characters', long, 'ms', undefined, `${short.toFixed(0)} ms for 100,000`);
  },
  async batch() {
    for (const [rows, runs, target] of [
      [10_000, 5, 2],
      [100_000, 1],
    ]) {
      const { seconds, longest, heap } = await batch(browser, site.url, rows, runs);
      const task = longest ? `${longest} ms` : 'under 50 ms';
      report(
        `Batch of ${rows} rows`,
        seconds,
        's',
        target,
        `longest page task ${task}, heap +${heap.toFixed(1)} MB`,
      );
    }
  },
};

console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}`);
const asked = process.argv.slice(2);
for (const [name, measure] of Object.entries(MEASURES))
  if (!asked.length || asked.includes(name)) await measure();
await browser.close();
await site.stop();
