import { defineConfig } from 'vite';
import { notices } from './scripts/plugins/notices.mjs';

// One module with no imports, for Node and browsers alike.
export default defineConfig({
  logLevel: 'warn',
  plugins: [notices({ writes: true })],
  build: {
    target: 'es2023',
    outDir: 'out/library',
    emptyOutDir: true,
    minify: false,
    lib: { entry: 'core/index.ts', formats: ['es'], fileName: 'index' },
  },
});
