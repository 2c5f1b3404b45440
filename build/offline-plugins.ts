import type { PluginOption } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { CONTENT_SECURITY_POLICY } from '../src/cli/content-security-policy.ts';

const icon = (size: number, purpose: 'any' | 'maskable') => ({
  src: `icon-${purpose === 'maskable' ? 'maskable-' : ''}${size}.png`,
  sizes: `${size}x${size}`,
  type: 'image/png',
  purpose,
});

/** The manifest, the service worker with its list of every file, and the policy that bars other origins. */
export const offlinePlugins = (): PluginOption => [
  VitePWA({
    strategies: 'injectManifest',
    srcDir: 'src/app/service-worker',
    filename: 'sw.ts',
    injectRegister: false,
    includeManifestIcons: false,
    injectManifest: { globPatterns: ['**/*.{html,js,css,svg,png}'], rollupFormat: 'iife' },
    manifest: {
      name: 'Ringseat',
      short_name: 'Ringseat',
      description: 'Select and verify external retaining rings, offline.',
      start_url: './',
      scope: './',
      display: 'standalone',
      theme_color: '#0b5cad',
      background_color: '#f3f5f7',
      icons: [icon(192, 'any'), icon(512, 'any'), icon(192, 'maskable'), icon(512, 'maskable')],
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
