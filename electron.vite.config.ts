import { defineConfig } from 'electron-vite';
import { notices } from './scripts/plugins/notices.mjs';
import renderer from './vite.renderer.config.ts';

export default defineConfig({
  main: {
    plugins: [notices()],
    build: { externalizeDeps: false, rolldownOptions: { input: { index: 'main/desktop/index.ts' } } },
  },
  // A sandboxed preload script must be one CommonJS file.
  preload: {
    plugins: [notices()],
    build: {
      externalizeDeps: false,
      rolldownOptions: {
        input: { index: 'main/desktop/preload.ts' },
        output: { format: 'cjs', entryFileNames: '[name].cjs' },
      },
    },
  },
  renderer,
});
