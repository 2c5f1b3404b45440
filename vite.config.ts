import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { defineVersion } from './build/app-version.ts';
import { compileHint } from './build/compile-hint-plugin.ts';
import { offlinePlugins } from './build/offline-plugins.ts';
import { ringData } from './build/ring-data-plugin.ts';
import { zipInPlace } from './build/zip-in-place-plugin.ts';

export default defineConfig({
  // Relative addresses let one build run from any sub-path.
  base: './',
  define: defineVersion,
  plugins: [ringData(), react(), compileHint(), offlinePlugins()],
  // Only as a module can the worker load the workbook libraries on demand.
  worker: { format: 'es', plugins: () => [ringData(), zipInPlace()] },
  build: {
    assetsInlineLimit: 0,
    modulePreload: false,
    // One chunk for everything that the first verdict needs compresses best.
    rolldownOptions: { output: { codeSplitting: { groups: [{ name: 'app', tags: ['$initial'] }] } } },
  },
});
