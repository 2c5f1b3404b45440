export const DESIGN = '#/design?shaft=1in&thrust=2000lbf&material=1045-hr&rpm=3600&v=2';

export const percentile = (values, share) =>
  [...values].sort((a, b) => a - b)[Math.floor(share * (values.length - 1))];
export const median = (values) => percentile(values, 0.5);

export async function slowDown(page, rate) {
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setCPUThrottlingRate', { rate });
}

export async function heapMegabytes(page) {
  const session = await page.context().newCDPSession(page);
  await session.send('HeapProfiler.collectGarbage');
  const { usedSize } = await session.send('Runtime.getHeapUsage');
  await session.detach();
  return usedSize / 1e6;
}

export const chartsDrawn = (page) =>
  page.waitForFunction(
    () => document.querySelectorAll('.chart-slot[aria-busy="false"] .recharts-surface').length === 3,
  );

export async function openDesign(browser, url) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 1000 }, serviceWorkers: 'block' });
  await page.goto(url + DESIGN);
  await page.waitForSelector('.further');
  return page;
}
