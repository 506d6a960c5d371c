import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';

const fromRoot = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

// One build of the app serves the desktop window and the browser.
export default defineConfig({
  logLevel: 'warn',
  root: fromRoot('renderer'),
  base: './',
  worker: { format: 'es' },
  build: {
    target: 'es2023',
    outDir: fromRoot('out/renderer'),
    emptyOutDir: true,
    minify: true,
    license: { fileName: 'LICENSES.md' },
    // The content security policy admits no inlined fonts.
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 2_000,
    reportCompressedSize: false,
    modulePreload: { polyfill: false },
    rolldownOptions: { input: fromRoot('renderer/index.html'), checks: { pluginTimings: false } },
  },
});
