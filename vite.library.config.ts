import { defineConfig } from 'vite';

// One module with no imports, for Node and browsers alike.
export default defineConfig({
  logLevel: 'warn',
  build: {
    target: 'es2023',
    outDir: 'out/library',
    emptyOutDir: true,
    minify: false,
    license: { fileName: 'LICENSES.md' },
    lib: { entry: 'core/index.ts', formats: ['es'], fileName: 'index' },
  },
});
