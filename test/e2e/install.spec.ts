import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { npmCommand, ownEnvironment, ROOT } from '../../scripts/run.mjs';
import { test } from './process.ts';
import { expect, expectMotion } from './support.ts';

/** `LINKWRIGHT_INSTALL=git` installs the last commit by its git URL instead, which builds it anew. */
const FROM_GIT = process.env.LINKWRIGHT_INSTALL === 'git';

const PROGRAM = `
import { type Design, exportDesign, solve } from 'linkwright';

const request = { geometry: 'planar', draft: { kind: 'curve', formula: '60cos(a), 30sin(a)' }, choices: {} } as const;
const design: Design = { name: 'ellipse', ...request, chosen: solve(request).candidates[0] };
export const table: string | Uint8Array = exportDesign(design, 'csv').data;
// @ts-expect-error The types are real, not "any".
export const wrong = () => solve({ ...request, geometry: 'flat' });
`;

test('installed into an empty folder, the command line, the library and the app work', async ({
  folder,
  launch,
  page,
}) => {
  test.setTimeout(900_000);
  const run = (program, words, cwd = folder) =>
    execFileSync(program, words, { cwd, env: ownEnvironment(), encoding: 'utf8', stdio: 'pipe' });
  const [program, ...first] = npmCommand();
  const npm = (words, cwd = folder) => run(program, [...first, ...words], cwd);

  if (!FROM_GIT) npm(['pack', '--pack-destination', folder], ROOT);
  const source = FROM_GIT ? `git+${pathToFileURL(ROOT)}` : `./${readdirSync(folder)[0]}`;
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  npm(['install', '--prefer-offline', '--no-audit', source]);
  const installed = join(folder, 'node_modules', 'linkwright');

  const linkwright = (...words) => npm(['exec', '--no', '--', 'linkwright', ...words]);
  linkwright('design', '--curve', '60cos(a), 30sin(a)', '-o', 'ellipse.linkwright');
  const table = linkwright('export', 'ellipse.linkwright', '--format', 'csv');
  expect(table).toContain('J1');

  linkwright('design', '--curve', '90cos(a), 45sin(a)', '--buildable', '-o', 'machine.linkwright');
  expect(linkwright('verdict', 'machine.linkwright')).toContain('It passes the verdict.');
  expect(linkwright('export', 'machine.linkwright', '--format', 'dxf')).toContain('LWPOLYLINE');

  writeFileSync(join(folder, 'use.ts'), PROGRAM);
  const tsc = join(ROOT, 'node_modules', 'typescript', 'bin', 'tsc');
  run(process.execPath, [tsc, '--strict', '--module', 'nodenext', '--target', 'es2023', 'use.ts']);
  const fromLibrary = `process.stdout.write((await import('./use.js')).table)`;
  expect(run(process.execPath, ['--input-type=module', '--eval', fromLibrary])).toBe(table);
  const library = readFileSync(join(installed, 'out', 'library', 'index.js'), 'utf8');
  expect(library, 'the library imports nothing').not.toMatch(/^import\b|^export .* from /m);
  expect(library, 'and holds neither').not.toMatch(/node_modules\/(pixi\.js|electron)\//);

  const { address, said } = await launch(join(installed, 'out', 'cli', 'linkwright.mjs'), 'ellipse.linkwright');
  await page.goto(address);
  await expect(page).toHaveTitle('ellipse.linkwright – Linkwright');
  await expectMotion(page);
  expect(said()).toBe('There is no display for the Electron window, so Linkwright runs in the browser.\n');
});
