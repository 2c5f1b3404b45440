import { defineConfig } from 'vitest/config';
import { defineVersion } from './build/app-version.ts';
import { ringData } from './build/ring-data-plugin.ts';

export default defineConfig({
  define: defineVersion,
  plugins: [ringData()],
  test: { include: ['tests/**/*.test.js'], testTimeout: 60_000 },
});
