import { defineConfig } from 'vite';
import { defineVersion } from '../../tooling/app-version.ts';
import { ringData } from '../../tooling/ring-data-plugin.ts';

/** Tells the harness which file its next tests come from. */
const nameTestFiles = {
  name: 'name-test-files',
  transform: (code, id) =>
    id.endsWith('.test.js')
      ? `import { inFile } from 'vitest'; inFile(${JSON.stringify(id)}); ${code}`
      : null,
};

/** Bundles the tests with the source that Stryker has instrumented, as a script that can be evaluated again. */
export default defineConfig({
  define: defineVersion,
  plugins: [ringData(), nameTestFiles],
  publicDir: false,
  build: {
    ssr: 'scripts/mutation/examples.js',
    outDir: 'lib',
    rolldownOptions: { output: { format: 'cjs', codeSplitting: false } },
  },
});
