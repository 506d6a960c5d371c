import { basename, join } from 'node:path';
import { ROOT, run } from './run.mjs';

/** Bundles a program as the command line is bundled, so that it runs at the product's speed, and runs it. */
export async function runTypeScript(entry, args = process.argv.slice(2)) {
  const { build } = await import('vite');
  const outDir = join(ROOT, 'out', `program-${basename(entry, '.ts')}`);
  const keepsItsPlace = (id) => /(^|\/)scripts\/[\w-]+\.mjs$/.test(id);
  await build({
    root: ROOT,
    configFile: false,
    logLevel: 'warn',
    ssr: { noExternal: ['mathjs'] },
    build: { ssr: entry, outDir, rolldownOptions: { external: keepsItsPlace, output: { entryFileNames: 'main.mjs' } } },
  });
  run(process.execPath, ['--expose-gc', join(outDir, 'main.mjs'), ...args]);
}
