import { defineConfig } from 'vitest/config';
import { defineVersion } from './build/app-version.ts';
import { ringData } from './build/ring-data-plugin.ts';

export default defineConfig({
  define: defineVersion,
  plugins: [ringData()],
  // The engine is pure, and loading it afresh for each file would take longer than most of the tests.
  test: { include: ['tests/**/*.test.js'], testTimeout: 240_000, isolate: false },
});
