import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';
import { manualPages } from './scripts/plugins/manual.mjs';
import { notices } from './scripts/plugins/notices.mjs';
import { offline } from './scripts/plugins/offline.mjs';

const fromRoot = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

// One build of the app serves the desktop window and the browser.
export default defineConfig({
  logLevel: 'warn',
  root: fromRoot('renderer'),
  base: './',
  plugins: [manualPages(), notices({ writes: true }), offline()],
  worker: { format: 'es', plugins: () => [notices()] },
  build: {
    target: 'es2023',
    outDir: fromRoot('out/renderer'),
    emptyOutDir: true,
    minify: true,
    // The content security policy admits no inlined fonts.
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 2_000,
    reportCompressedSize: false,
    modulePreload: { polyfill: false },
    rolldownOptions: { input: fromRoot('renderer/index.html'), checks: { pluginTimings: false } },
  },
});
