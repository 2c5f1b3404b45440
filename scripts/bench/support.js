export const DESIGN = '#/design?shaft=1in&thrust=2000lbf&material=1045-hr&rpm=3600&v=2';

const grooveOf = (number) =>
  number === 1
    ? DESIGN.split('?')[1]
    : `shaft=${20 + number}mm&thrust=${number}kN&material=c45-n&rpm=3600&v=3`;

/** Twelve different grooves, with `DESIGN` on show. */
export const JOB = `#/design?grooves=12&${Array.from({ length: 12 }, (_, index) => grooveOf(index + 1).replace(/^|(?<=&)/g, `${index + 1}.`)).join('&')}&v=3`;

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

export async function openDesign(browser, url, link = DESIGN) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 1000 }, serviceWorkers: 'block' });
  await page.goto(url + link);
  await page.waitForSelector('.further');
  return page;
}
