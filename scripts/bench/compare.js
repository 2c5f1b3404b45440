import { startSite } from '../static-site.js';
import { batch } from './batch.js';
import { median } from './support.js';
import { keystroke } from './typing.js';

const MEASURES = {
  'Keystroke (ms)': async (browser, url) => (await keystroke(browser, url, 1, 150)).median,
  '10,000 rows (s)': async (browser, url) => (await batch(browser, url, 10_000, 3)).seconds,
};

const ROUNDS = 3;

/** Times this build and the one in `folder` turn about, so that a change in the machine's speed falls on both. */
export async function compared(browser, url, folder) {
  const other = await startSite({ folder });
  const results = [];
  for (const [name, measure] of Object.entries(MEASURES)) {
    const [ours, theirs] = [[], []];
    for (let round = 0; round < ROUNDS; round++) {
      ours.push(await measure(browser, url));
      theirs.push(await measure(browser, other.url));
    }
    results.push({ name, ours: median(ours), theirs: median(theirs) });
  }
  await other.stop();
  return results;
}
