import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { runDesktop } from '../../main/launcher.ts';
import { emptyFolder } from './folder.ts';

/** A package whose "Electron" is Node itself, which runs the package's index.js as Electron would. */
function installation({ fetches = true, app = '' }) {
  const root = emptyFolder();
  const electron = join(root, 'node_modules', 'electron');
  mkdirSync(electron, { recursive: true });
  const binary = relative(join(electron, 'dist'), process.execPath);
  const install = `require('fs').writeFileSync(__dirname + '/path.txt', ${JSON.stringify(binary)})`;
  const record = `require('fs').writeFileSync(__dirname + '/ran.json', JSON.stringify([process.argv.slice(2), process.env.ELECTRON_RUN_AS_NODE]));`;
  writeFileSync(join(root, 'package.json'), '{}');
  writeFileSync(join(root, 'index.js'), record + app);
  writeFileSync(join(electron, 'package.json'), '{}');
  writeFileSync(join(electron, 'install.js'), fetches ? install : 'process.exit(1)');
  return { root, electron };
}

const run = (root, file) => runDesktop(root, file, () => {});

beforeEach(() => {
  vi.stubEnv('DISPLAY', ':0').stubEnv('SSH_CONNECTION', '');
});
afterEach(() => {
  vi.unstubAllEnvs();
});

test('fetches Electron once, and starts it with the file', async () => {
  const { root, electron } = installation({});
  vi.stubEnv('ELECTRON_RUN_AS_NODE', '1');
  expect(await run(root, join(root, 'a b.linkwright'))).toBeUndefined();
  expect(JSON.parse(readFileSync(join(root, 'ran.json'), 'utf8'))).toEqual([[join(root, 'a b.linkwright')], null]);
  writeFileSync(join(electron, 'install.js'), `require('fs').rmSync(__dirname + '/path.txt')`);
  expect(await run(root)).toBeUndefined();
});

test('says why there is no window', async () => {
  expect(await run(installation({ fetches: false }).root)).toBe('The Electron binary could not be fetched');
  expect(await run(installation({ app: 'process.exit(1)' }).root)).toBe('Electron could not start on this system');
});

test('fetches nothing where there is no display', async () => {
  const { root, electron } = installation({});
  vi.stubEnv('DISPLAY', '').stubEnv('WAYLAND_DISPLAY', '').stubEnv('SSH_CONNECTION', 'remote');
  expect(await run(root)).toMatch(/no display/);
  expect(existsSync(join(electron, 'path.txt'))).toBe(false);
});
