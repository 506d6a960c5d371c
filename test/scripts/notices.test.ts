import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import { expect, test } from 'vitest';

const IMPORTED =
  /(?:^import (?!type )(?:[^;'"]*? from )?|\bimport\(|@import |url\()['"]((?:@[\w-]+\/)?\w[\w.-]*)[^'"]*['"]/gm;

/** By the sources, and not by the bundler's own account, from which the notices are made. */
function packagesIn(...folders) {
  const files = folders.flatMap((folder) =>
    readdirSync(folder, { recursive: true })
      .filter((file) => /\.(tsx?|css)$/.test(file))
      .map((file) => join(folder, file)),
  );
  const names = files.flatMap((file) => [...readFileSync(file, 'utf8').matchAll(IMPORTED)].map(([, name]) => name));
  return [...new Set(names)].filter((name) => !isBuiltin(name) && !['node', 'data', 'electron'].includes(name));
}

const noticesIn = (build) =>
  readFileSync(`out/${build}/NOTICES.txt`, 'utf8')
    .split(/^={78}\n/m)
    .slice(1);

test.each([
  ['renderer', ['core', 'renderer', 'main/desktop']],
  ['cli', ['core', 'main/cli']],
  ['library', ['core']],
])('every package in the %s has its notice, with a licence’s text', (build, folders) => {
  const [notices, packages] = [noticesIn(build), packagesIn(...folders)];
  expect(packages.length).toBeGreaterThan(8);
  expect(packages.filter((name) => !notices.some((notice) => notice.startsWith(`${name} `)))).toEqual([]);
  expect(notices.filter((notice) => notice.length < 400).map((notice) => notice.split('\n')[0])).toEqual([]);
});

test('the app’s notices hold the fonts’ own, and the NOTICE of mathjs', () => {
  const all = noticesIn('renderer').join('');
  for (const words of [
    'The Inter Project Authors',
    'Reserved Font Name KaTeX_Main',
    readFileSync('node_modules/mathjs/NOTICE', 'utf8').trim(),
  ])
    expect(all).toContain(words);
});
