import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { PluginOption } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { CONTENT_SECURITY_POLICY } from '../src/cli/content-security-policy.ts';

const integrityOf = (path: string) =>
  `sha256-${createHash('sha256').update(readFileSync(path)).digest('base64')}`;

/** The service worker with the hash of every file, and the policy that bars other origins. */
export function offlinePlugins(): PluginOption {
  let outDir = '';
  return [
    {
      name: 'find-out-dir',
      configResolved: ({ root, build }) => void (outDir = resolve(root, build.outDir)),
    },
    VitePWA({
      strategies: 'injectManifest',
      srcDir: 'src/app/service-worker',
      filename: 'sw.ts',
      injectRegister: false,
      // A generated manifest would get no hash. Ours is public/manifest.json, a type that every host serves.
      manifest: false,
      injectManifest: {
        globPatterns: ['**/*.{html,js,json,css,svg,png}'],
        rollupFormat: 'iife',
        manifestTransforms: [
          (files) => ({
            manifest: files.map((file) => ({ ...file, integrity: integrityOf(resolve(outDir, file.url)) })),
          }),
        ],
      },
    }),
    {
      name: 'content-security-policy',
      // The development server injects inline scripts, which the policy forbids.
      apply: 'build',
      transformIndexHtml: (html) =>
        html.replace(
          /<meta charset[^>]*>/,
          `$&\n    <meta http-equiv="Content-Security-Policy" content="${CONTENT_SECURITY_POLICY}" />`,
        ),
    },
  ];
}
