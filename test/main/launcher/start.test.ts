import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { findElectron, programIn } from '../../../main/launcher/binary.ts';
import { runDesktop } from '../../../main/launcher/index.ts';
import { emptyFolder } from '../folder.ts';

/** A package whose "Electron" is Node itself, which runs the package's index.js as Electron would. */
function installation(app = '') {
  const root = emptyFolder();
  const electron = join(root, 'node_modules', 'electron');
  mkdirSync(electron, { recursive: true });
  const record = `require('fs').writeFileSync(__dirname + '/ran.json', JSON.stringify([process.argv.slice(2), process.env]));`;
  writeFileSync(join(root, 'package.json'), '{}');
  writeFileSync(join(root, 'index.js'), record + app);
  writeFileSync(join(electron, 'package.json'), '{ "version": "45.0.0" }');
  writeFileSync(join(electron, 'path.txt'), relative(join(electron, 'dist'), process.execPath));
  return root;
}

const run = (root, file) => runDesktop(root, file, () => {});
const aborting = (words) => installation(`require('fs').writeSync(2, ${JSON.stringify(words)}); process.exit(133)`);

beforeEach(() => {
  vi.stubEnv('DISPLAY', ':0').stubEnv('SSH_CONNECTION', '').stubEnv('ELECTRON_OVERRIDE_DIST_PATH', '');
  vi.spyOn(process.stderr, 'write').mockReturnValue(true);
});
afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

test('starts Electron with the file, as an app and with its sandbox', async () => {
  const root = installation();
  vi.stubEnv('ELECTRON_RUN_AS_NODE', '1').stubEnv('ELECTRON_DISABLE_SANDBOX', '1');
  expect(await run(root, join(root, 'a b.linkwright'))).toBeUndefined();
  const [words, env] = JSON.parse(readFileSync(join(root, 'ran.json'), 'utf8'));
  expect(words).toEqual([join(root, 'a b.linkwright')]);
  expect([env.ELECTRON_RUN_AS_NODE, env.ELECTRON_DISABLE_SANDBOX, env.DISPLAY]).toEqual([undefined, undefined, ':0']);
});

test.each([
  'FATAL:setuid_sandbox_host.cc:166] The SUID sandbox helper binary was found, but is not configured correctly.',
  'FATAL:zygote_host_impl_linux.cc:128] No usable sandbox!',
])('recognises “%s”', async (words) => {
  const helper = join(dirname(process.execPath), 'chrome-sandbox');
  const { reason, remedy } = await run(aborting(words));
  expect(reason).toContain('sandbox');
  expect(remedy).toContain(`sudo chown root:root '${helper}' && sudo chmod 4755 '${helper}'`);
  expect(process.stderr.write).toHaveBeenCalledWith(words);
});

test.each([
  ['Running as root without --no-sandbox is not supported.', 'Electron has no sandbox for root'],
  ['electron: error while loading shared libraries: libnss3.so: cannot open', 'Electron needs libnss3.so'],
  ['', 'Electron could not start on this system'],
])('after “%s” says why there is no window', async (words, reason) => {
  expect(await run(aborting(words))).toMatchObject({ reason });
});

test('ELECTRON_OVERRIDE_DIST_PATH is obeyed, also when it is wrong', async () => {
  const [root, chosen] = [installation(), emptyFolder()];
  vi.stubEnv('ELECTRON_OVERRIDE_DIST_PATH', chosen);
  expect(await run(root)).toMatchObject({ reason: `There is no Electron at ${programIn(chosen)}` });
  mkdirSync(dirname(programIn(chosen)), { recursive: true });
  writeFileSync(programIn(chosen), '');
  expect(findElectron(root)).toBe(programIn(chosen));
});

test('starts nothing where there is no display', async () => {
  vi.stubEnv('DISPLAY', '').stubEnv('WAYLAND_DISPLAY', '').stubEnv('SSH_CONNECTION', 'remote');
  expect((await run(installation())).reason).toMatch(/no display/);
});
