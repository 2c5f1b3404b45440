import { defineConfig } from 'vitest/config';
import { defineVersion } from './tooling/app-version.ts';
import { ringData } from './tooling/ring-data-plugin.ts';

export default defineConfig({
  define: defineVersion,
  plugins: [ringData()],
  // The engine is pure, and loading it afresh for each file would take longer than most of the tests.
  test: { include: ['tests/**/*.test.js'], testTimeout: 240_000, isolate: false },
});
