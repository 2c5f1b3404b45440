import { heapMegabytes, median } from './support.js';

function partsList(rows) {
  const lines = Array.from({ length: rows }, (_, row) => {
    const thrust = 50 + (row % 3000);
    return (
      [
        `MS3217-3098,1,${thrust} lbf,1045-hr`,
        `,0.375,${thrust} lbf,304`,
        `MS16633-50,,${thrust} lbf,`,
        `,12.7 mm,${thrust} N,7075-t6`,
        `DIN 472 - 47 x 1.75,,${thrust} N,C45`,
        `,25 mm,${thrust} N,304 SS`,
        `External circlip 20 mm (bag ${row}),,${thrust} N,`,
        `5100-50,,${thrust} lbf,4140`,
      ][row % 8] + `,Item ${row}`
    );
  });
  return Buffer.from(['part,shaft,thrust,material,Remarks', ...lines].join('\n'));
}

/** From the file being chosen to the results being on the page. */
function timeRun() {
  window.finished = new Promise((resolve) => {
    let start;
    let longest = 0;
    addEventListener('change', () => (start = performance.now()), true);
    new PerformanceObserver((list) => {
      for (const task of list.getEntries())
        if (task.startTime >= start) longest = Math.max(longest, task.duration);
    }).observe({ type: 'longtask' });
    new MutationObserver((_, observer) => {
      if (!document.querySelector('[data-row]')) return;
      observer.disconnect();
      const seconds = (performance.now() - start) / 1000;
      setTimeout(() => resolve({ seconds, longest }), 200);
    }).observe(document.body, { childList: true, subtree: true });
  });
}

export async function batch(browser, url, rows, runs) {
  const results = [];
  for (let run = 0; run < runs; run++) {
    const page = await browser.newPage({ serviceWorkers: 'block' });
    await page.goto(`${url}#/batch`);
    await page.getByLabel('Parts list').waitFor();
    const before = await heapMegabytes(page);
    await page.evaluate(timeRun);
    await page
      .getByLabel('Open a file')
      .setInputFiles({ name: 'list.csv', mimeType: 'text/csv', buffer: partsList(rows) });
    results.push({
      ...(await page.evaluate(() => window.finished)),
      heap: (await heapMegabytes(page)) - before,
    });
    await page.close();
  }
  return Object.fromEntries(
    ['seconds', 'longest', 'heap'].map((key) => [key, median(results.map((result) => result[key]))]),
  );
}
