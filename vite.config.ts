import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { defineVersion } from './tooling/app-version.ts';
import { BUILD_TARGET } from './tooling/browser-floor.ts';
import { licencePlugins } from './tooling/licence-plugins.ts';
import { offlinePlugins } from './tooling/offline-plugins.ts';
import { ringData } from './tooling/ring-data-plugin.ts';
import { zipInPlace } from './tooling/zip-in-place-plugin.ts';

const licences = licencePlugins('licences.html', ['workbox-precaching']);

export default defineConfig({
  // Relative addresses let one build run from any sub-path.
  base: './',
  define: defineVersion,
  plugins: [ringData(), react(), licences.write(), offlinePlugins()],
  // Only as a module can the worker load the workbook libraries on demand.
  worker: { format: 'es', plugins: () => [ringData(), zipInPlace(), licences.collect()] },
  build: {
    // Styles and workers follow this too.
    target: BUILD_TARGET,
    assetsInlineLimit: 0,
    // The bundler keeps its helpers in a file of their own, which must not cost the first verdict a round trip.
    modulePreload: {
      polyfill: false,
      resolveDependencies: (_, files, { hostType }) => (hostType === 'html' ? files : []),
    },
    // The benchmark holds the first script to its limit, gzipped.
    chunkSizeWarningLimit: 700,
    // One chunk for everything that the first verdict needs compresses best.
    rolldownOptions: { output: { codeSplitting: { groups: [{ name: 'app', tags: ['$initial'] }] } } },
  },
});
