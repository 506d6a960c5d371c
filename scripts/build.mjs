// Installs what is missing and builds everything into out/, unless that is up to date. Other scripts import it.
import { createHash } from 'node:crypto';
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { installDependencies, QUIET, ROOT, say, tool } from './run.mjs';

const SOURCES = ['core', 'main', 'renderer', 'assets', 'docs', 'scripts/plugins'];
const SETTINGS = /^(.*\.md|package.*\.json|tsconfig.*\.json|.*vite\..*config\.ts)$/;
const PRODUCTS = [
  'cli/linkwright.mjs',
  'library/index.js',
  'main/index.js',
  'preload/index.cjs',
  'renderer/index.html',
];
const STAMP = join(ROOT, 'out', 'sources.sha256');

function fingerprint() {
  const inFolder = (folder) => readdirSync(join(ROOT, folder), { recursive: true }).map((path) => join(folder, path));
  const paths = [...readdirSync(ROOT).filter((name) => SETTINGS.test(name)), ...SOURCES.flatMap(inFolder)];
  const hash = createHash('sha256');
  for (const path of paths.sort()) {
    if (statSync(join(ROOT, path)).isFile()) hash.update(path).update(readFileSync(join(ROOT, path)));
  }
  return hash.digest('hex');
}

function isBuilt(sources) {
  const complete = existsSync(STAMP) && PRODUCTS.every((path) => existsSync(join(ROOT, 'out', path)));
  return complete && readFileSync(STAMP, 'utf8') === sources;
}

installDependencies();
const sources = fingerprint();
if (!isBuilt(sources)) {
  say('Building Linkwright…');
  rmSync(STAMP, { force: true });
  tool('electron-vite', 'electron-vite', ['build', '--logLevel', 'warn'], QUIET);
  tool('vite', 'vite', ['build', '--config', 'vite.cli.config.ts'], QUIET);
  tool('vite', 'vite', ['build', '--config', 'vite.library.config.ts'], QUIET);
  tool('typescript', 'tsc', ['--project', 'tsconfig.library.json'], QUIET);
  // npm marks the command as executable only when it links it, and a later build would undo that.
  chmodSync(join(ROOT, 'out', 'cli', 'linkwright.mjs'), 0o755);
  writeFileSync(STAMP, sources);
}
