import { defineConfig } from 'vite';
import { defineVersion } from '../../build/app-version.ts';
import { ringData } from '../../build/ring-data-plugin.ts';

/** Bundles the tests with the source that Stryker has instrumented, as a script that can be evaluated again. */
export default defineConfig({
  define: defineVersion,
  plugins: [ringData()],
  publicDir: false,
  build: {
    ssr: 'scripts/mutation/examples.js',
    outDir: 'lib',
    rolldownOptions: { output: { format: 'cjs', codeSplitting: false } },
  },
});
