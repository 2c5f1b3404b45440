import { chartsDrawn, heapMegabytes, median, openDesign, percentile, slowDown } from './support.js';

/** From the key's own timestamp to the first task after the frame that shows the changed verdict. */
function timeKeystrokes() {
  window.times = [];
  let pressed;
  addEventListener('keydown', (event) => (pressed = event.timeStamp), true);
  new MutationObserver(() => {
    const start = pressed;
    pressed = undefined;
    if (start === undefined) return;
    requestAnimationFrame(
      () =>
        void scheduler.postTask(() => window.times.push(performance.now() - start), {
          priority: 'user-blocking',
        }),
    );
  }).observe(document.querySelector('.verdict-slot'), {
    subtree: true,
    childList: true,
    characterData: true,
  });
}

const KEY_GAP_MS = 150;

/** Each key turns 2000 into 20009 or back, so that each one flips the verdict between pass and fail. */
async function flip(page, count, gap) {
  for (let key = 0; key < count; key++) {
    await page.keyboard.press(key % 2 ? 'Backspace' : '9');
    await page.waitForTimeout(gap);
  }
}

async function openForTyping(browser, url) {
  const page = await openDesign(browser, url);
  await page.getByLabel('Thrust load').fill('2000');
  await chartsDrawn(page);
  return page;
}

/** Bursts of six keys, with a pause after each in which the charts redraw. */
export async function keystroke(browser, url, slowdown) {
  const page = await openForTyping(browser, url);
  await slowDown(page, slowdown);
  await page.evaluate(timeKeystrokes);
  for (let burst = 0; burst < 15; burst++) {
    await flip(page, 6, KEY_GAP_MS);
    await chartsDrawn(page);
    await page.waitForTimeout(KEY_GAP_MS * slowdown);
  }
  const times = await page.evaluate(() => window.times);
  await page.close();
  return { median: median(times), p95: percentile(times, 0.95) };
}

/** The heap after a forced collection, at the start and after every 250 edits. The charts redraw every 50. */
export async function heapWhileEditing(browser, url) {
  const page = await openForTyping(browser, url);
  const heaps = [await heapMegabytes(page)];
  for (let edits = 50; edits <= 1000; edits += 50) {
    await flip(page, 50, 0);
    await chartsDrawn(page);
    if (edits % 250 === 0) heaps.push(await heapMegabytes(page));
  }
  await page.close();
  return heaps;
}
