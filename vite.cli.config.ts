import { defineConfig, type Plugin } from 'vite';
import { notices } from './scripts/plugins/notices.mjs';

/** The command itself only hands the first chunk to the loader in main/cli/start.ts. */
const command: Plugin = {
  name: 'command',
  generateBundle(_, bundle) {
    const [start, index] = ['start', 'index'].map(
      (name) =>
        Object.values(bundle).find((file) => file.type === 'chunk' && file.isEntry && file.name === name)?.fileName,
    );
    const source = `#!/usr/bin/env node
import { createRequire } from 'node:module';

createRequire(import.meta.url)('./${start}').load('./${index}');
`;
    this.emitFile({ type: 'asset', fileName: 'linkwright.mjs', source });
  },
};

/** A chunk of the modules whose paths match. One that is `closed` also takes all that these import. */
const chunk = (name: string, paths: string, closed = true) => ({
  name,
  test: new RegExp(paths.replaceAll('/', '[\\\\/]')),
  includeDependenciesRecursively: closed,
});

const isInKernel = (id: string): boolean => {
  const path = id.replaceAll('\\', '/');
  return (
    /core\/(numbers|algebra|factor|geometry|draft|linkage)\//.test(path) && !/linkage\/(geared|dyads\/\w+)\//.test(path)
  );
};

/**
 * Each module goes to the first chunk that takes it. The loader reads a chunk on demand when something in it is first
 * used, so commands that never call it do not pay for it. Calls within a chunk are the quickest, hence one kernel.
 */
const CHUNKS = [
  chunk('on-demand-mathjs', 'node_modules/mathjs/'),
  { name: 'kernel', test: isInKernel, includeDependenciesRecursively: true },
  chunk('settings', 'core/parts/(gears/)?settings'),
  chunk('on-demand-parts', 'core/(analysis|parts)/'),
  chunk('on-demand-machines', 'core/(linkage|design)/(geared|dyads|mechanism)/', false),
  chunk('on-demand-drawing-parsers', 'node_modules/(dxf|saxes|css-select|css-what)/'),
  chunk('on-demand-drawings', 'core/files/(svg|dxf)/', false),
];

// Everything is bundled: loading mathjs from node_modules takes over a second.
export default defineConfig({
  logLevel: 'warn',
  plugins: [command, notices({ writes: true })],
  ssr: { noExternal: true, external: ['electron'] },
  build: {
    ssr: true,
    ssrEmitAssets: true,
    target: 'node20',
    outDir: 'out/cli',
    emptyOutDir: true,
    rolldownOptions: {
      input: { start: 'main/cli/start.ts', index: 'main/cli/index.ts' },
      preserveEntrySignatures: 'allow-extension',
      // Node 20 can keep the compiled code of scripts, but not of modules.
      output: {
        format: 'cjs',
        strict: true,
        codeSplitting: { groups: CHUNKS },
        dynamicImportInCjs: false,
        entryFileNames: '[name]-[hash].cjs',
        chunkFileNames: '[name]-[hash].cjs',
      },
    },
  },
});
