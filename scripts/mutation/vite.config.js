import { resolve } from 'node:path';
import { defineConfig } from 'vite';
import { defineVersion } from '../../build/app-version.ts';
import { ringData } from '../../build/ring-data-plugin.ts';

/** Bundles the tests with the source that Stryker has instrumented. */
export default defineConfig({
  define: defineVersion,
  plugins: [ringData()],
  publicDir: false,
  resolve: { alias: { vitest: resolve('scripts/mutation/vitest-on-mocha.js') } },
  ssr: { noExternal: ['zod'] },
  build: { ssr: 'scripts/mutation/examples.js', outDir: 'lib' },
});
