import { defineConfig } from 'vite';
import { defineVersion } from './tooling/app-version.ts';
import { licencePlugins } from './tooling/licence-plugins.ts';
import { ringData } from './tooling/ring-data-plugin.ts';
import { zipInPlace } from './tooling/zip-in-place-plugin.ts';

/** The engine API and the `ringseat` command. */
export default defineConfig({
  define: defineVersion,
  plugins: [ringData(), zipInPlace(), licencePlugins('licences.txt').write()],
  publicDir: false,
  build: {
    outDir: 'lib',
    minify: false,
    lib: { entry: { api: 'src/api.ts', cli: 'src/cli/cli.ts' }, formats: ['es'] },
    rolldownOptions: { external: [/^node:/] },
  },
});
