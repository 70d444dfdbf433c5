import react from '@vitejs/plugin-react';
import type { Plugin } from 'vite';
import { defineConfig } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { preloadOnlyInPage, workersAsEntries } from './scripts/shared-workers.ts';
import { guidePages } from './scripts/guide/plugin.ts';

const POLICY = [
  "default-src 'none'",
  ...['script', 'style', 'worker', 'connect', 'manifest'].map((kind) => `${kind}-src 'self'`),
  // CodeMirror draws its underlines with data: images.
  "img-src 'self' data:",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** In the page itself, so that it holds on any static host. The development server needs inline code. */
const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: () => [
    { tag: 'meta', attrs: { 'http-equiv': 'Content-Security-Policy', content: POLICY } },
  ],
};

/** One file for each format with its overlays, rather than a request for each block of tags. */
const output = {
  codeSplitting: {
    groups: [
      {
        debugName: 'formats',
        name: (id: string) => /fieldspecs\/(?:overlays\/\w+\/)?((?:marc21|unimarc)-\w+)\//.exec(id)?.[1],
      },
    ],
  },
};

export default defineConfig({
  base: './',
  build: { outDir: 'dist/app', chunkSizeWarningLimit: 900, rolldownOptions: { output } },
  plugins: [
    react(),
    workersAsEntries,
    preloadOnlyInPage,
    guidePages,
    contentSecurityPolicy,
    VitePWA({
      registerType: 'prompt',
      injectRegister: false,
      manifest: false,
      workbox: {
        globPatterns: ['**/*.{html,js,css,svg,png,webp,txt,webmanifest}'],
        ignoreURLParametersMatching: [/./],
        // The search routes are the server's to answer, under whatever path the app stands.
        navigateFallbackDenylist: [/\/api\/(?:catalogues|search)(?:\?|$)/],
        clientsClaim: true,
        inlineWorkboxRuntime: true,
      },
    }),
  ],
});
