// Measures the production build in dist/. docs/measurements.md gives the method and the current figures.
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { chromium } from '@playwright/test';
import { launchOptions } from '../chromium.js';
import { startSite } from '../static-site.js';
import { batch } from './batch.js';
import { compared } from './compare.js';
import { engineTime } from './engine.js';
import { nameTimes } from './names.js';
import { firstScript, offlineStart } from './start-up.js';
import { heapWhileEditing, keystroke, keystrokeInJob } from './typing.js';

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

const { values: flags, positionals: asked } = parseArgs({
  options: { against: { type: 'string' } },
  allowPositionals: true,
});

const MEASURES = {
  size: async () => report('First script, gzipped', await firstScript(browser, site.url), 'kB', 200),
  async typing() {
    const fast = await keystroke(browser, site.url, 1, 150);
    report(
      'Keystroke to whole result',
      fast.median,
      'ms',
      undefined,
      `95th percentile ${fast.p95.toFixed(1)} ms`,
    );
    const slow = await keystroke(browser, site.url, 4, 400);
    report('The same at 4× slowdown', slow.median, 'ms');
    report('Its 95th percentile', slow.p95, 'ms');
  },
  async job() {
    const { single, job } = await keystrokeInJob(browser, site.url);
    report(
      'Keystroke in a job of 12 grooves',
      job / single,
      '×',
      1.2,
      `${job.toFixed(1)} ms against ${single.toFixed(1)} ms`,
    );
  },
  offline: async () => report('Offline start, 4× slowdown', await offlineStart(), 'ms', 1000),
  async engine() {
    const { plain, crowded } = await engineTime(browser);
    report('Engine, a diameter and a load', plain, 'ms');
    report('Engine, every demand', crowded, 'ms');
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
      [10_000, 5, 2.5],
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
for (const [name, measure] of Object.entries(MEASURES))
  if (!(asked.length || flags.against) || asked.includes(name)) await measure();
if (flags.against) {
  for (const { name, ours, theirs } of await compared(browser, site.url, flags.against))
    report(
      `${name}, slower by`,
      100 * (ours / theirs - 1),
      '%',
      25,
      `${ours.toPrecision(3)} against ${theirs.toPrecision(3)}`,
    );
}
await browser.close();
await site.stop();
