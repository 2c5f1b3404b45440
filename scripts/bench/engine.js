import { build, resolveConfig } from 'vite';
import { median } from './support.js';

function timeRounds(everyDemand) {
  const shafts = [0.25, 0.312, 0.375, 0.438, 0.5, 0.75, 1];
  const loads = {
    thrust: 200,
    yield: 45_000,
    radius: 0.004,
    friction: 0.1,
    rpm: 3600,
    impact: 1,
    weight: 1,
    accel: 5,
  };
  const fits = { widthMin: 0.498, widthMax: 0.502, edge: 0.2, room: 2, temp: 70, bore: 0.1 };
  const designs = shafts.map((shaft) =>
    everyDemand ? { shaft, ...loads, ...fits } : { shaft, thrust: loads.thrust, yield: loads.yield },
  );
  const CALLS = 2000;
  return Array.from({ length: 11 }, () => {
    const start = performance.now();
    for (let call = 0; call < CALLS; call++)
      window.last = window.engine.evaluate(designs[call % designs.length]);
    return (performance.now() - start) / CALLS;
  });
}

/** The engine, built as the app is, for a diameter and a load, and with a demand on every ring check. */
export async function engineTime(browser) {
  const { target } = (await resolveConfig({}, 'build')).build;
  const [{ output }] = await build({
    configFile: 'vite.lib.config.ts',
    logLevel: 'silent',
    plugins: [
      {
        name: 'engine-alone',
        config: (config) =>
          void (config.build.lib = {
            entry: 'src/engine/select/evaluate.ts',
            formats: ['iife'],
            name: 'engine',
          }),
      },
    ],
    build: { write: false, minify: true, target },
  });
  const page = await browser.newPage();
  await page.addScriptTag({ content: output[0].code });
  const plain = median(await page.evaluate(timeRounds, false));
  const crowded = median(await page.evaluate(timeRounds, true));
  await page.close();
  return { plain, crowded };
}
