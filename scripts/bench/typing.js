import {
  chartsDrawn,
  DESIGN,
  heapMegabytes,
  JOB,
  median,
  openDesign,
  percentile,
  slowDown,
} from './support.js';

/**
 * From the key's own timestamp to the first task after the frame in which the banner, the cards, the limits, the
 * drawing and the checks have all changed from what they were before the key.
 */
function timeKeystrokes() {
  const PARTS = ['.verdict', '.families', '.limits', '[data-drawing="groove"]', '.checks'];
  const read = () => PARTS.map((part) => document.querySelector(part)?.textContent);
  let pending;
  let before = read();
  window.times = [];
  addEventListener('keydown', (event) => (pending = event.timeStamp), true);
  new MutationObserver(() => {
    const now = read();
    if (pending === undefined || now.some((text, index) => !text || text === before[index])) return;
    const start = pending;
    [pending, before] = [undefined, now];
    requestAnimationFrame(
      () =>
        void scheduler.postTask(() => window.times.push(performance.now() - start), {
          priority: 'user-blocking',
        }),
    );
  }).observe(document.querySelector('.results'), { subtree: true, childList: true, characterData: true });
}

/** Each key turns 300 into 3000 or back. That changes the ring from plain to heavy duty, and so every part. */
async function flip(page, count, gap) {
  for (let key = 0; key < count; key++) {
    await page.keyboard.press(key % 2 ? 'Backspace' : '0');
    await page.waitForTimeout(gap);
  }
}

async function openForTyping(browser, url, link) {
  const page = await openDesign(browser, url, link);
  if (link === JOB) await page.getByRole('button', { name: 'Schedule' }).click();
  await page.getByLabel('Thrust load').fill('300');
  await page.waitForTimeout(500);
  return page;
}

const KEYS = 60;

export async function keystroke(browser, url, slowdown, gap, link = DESIGN) {
  const page = await openForTyping(browser, url, link);
  await slowDown(page, slowdown);
  await page.evaluate(timeKeystrokes);
  await flip(page, KEYS, gap);
  const times = await page.evaluate(() => window.times);
  await page.close();
  if (times.length !== KEYS)
    throw new Error(`Only ${times.length} of ${KEYS} keys changed the whole result.`);
  return { median: median(times), p95: percentile(times, 0.95) };
}

const ROUNDS = 3;

/** With the schedule open. The two take turns, so that a drift in the machine's speed touches both. */
export async function keystrokeInJob(browser, url) {
  const [single, job] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    single.push((await keystroke(browser, url, 1, 150)).median);
    job.push((await keystroke(browser, url, 1, 150, JOB)).median);
  }
  return { single: median(single), job: median(job) };
}

/** The heap after a forced collection, at the start and after every 250 edits. The charts are open, and redraw every 50. */
export async function heapWhileEditing(browser, url) {
  const page = await openForTyping(browser, url);
  await page.getByRole('button', { name: 'What if: charts' }).click();
  await chartsDrawn(page);
  await page.getByLabel('Thrust load').press('End');
  const heaps = [await heapMegabytes(page)];
  for (let edits = 50; edits <= 1000; edits += 50) {
    await flip(page, 50, 0);
    await chartsDrawn(page);
    if (edits % 250 === 0) heaps.push(await heapMegabytes(page));
  }
  await page.close();
  return heaps;
}
