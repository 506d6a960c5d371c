import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { LIMITS } from '../../core/limits.ts';
import { apiPage } from '../../scripts/api.mjs';
import { anchorOf } from '../../scripts/plugins/manual.mjs';
import { emptyFolder } from '../main/folder.ts';
import { linkwright } from '../support/command.ts';

const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => join('docs', name)),
];
const blocksOf = (text) =>
  [...text.matchAll(/^```(\w+)(?: name=(\S+))?\n(.*?)^```/gms)].map(([, language, name, body]) => ({
    language,
    name,
    body,
  }));

/** Opening the app never returns; the launcher's own tests cover it. */
const opensTheApp = (words) => words.length === 0 || words[0] === 'serve' || words[0].endsWith('.linkwright');

/** A command may end in a comment; `# exits 1` states its status. */
function commandsOf(body) {
  return body
    .replaceAll('\\\n', ' ')
    .split('\n')
    .filter((line) => /^linkwright\b/.test(line))
    .map((line) => {
      const words = [...line.matchAll(/#.*|(?:"[^"]*"|'[^']*'|[^\s"'])+/g)].map(([word]) => word);
      const status = Number(/# exits (\d)/.exec(line)?.[1] ?? 0);
      return {
        line,
        status,
        words: words
          .slice(1)
          .filter((word) => word[0] !== '#')
          .map((word) => word.replace(/["']/g, '')),
      };
    })
    .filter(({ words }) => !opensTheApp(words));
}

describe.each(pages)('%s', (page) => {
  const text = readFileSync(page, 'utf8');
  const blocks = blocksOf(text);

  test('its links lead somewhere, and its examples run', () => {
    const links = [...text.matchAll(/\]\((?!https?:|#)([^)#\s]+)/g)].map(([, target]) => target);
    expect(links.filter((target) => !existsSync(join(dirname(page), target)))).toEqual([]);
    for (const [, target, anchor] of text.matchAll(/\]\((?!https?:)([^)#\s]*)#([^)]+)/g)) {
      const headings = readFileSync(target ? join(dirname(page), target) : page, 'utf8').match(/(?<=^#+ ).*/gm);
      expect(headings.map(anchorOf), `${target}#${anchor}`).toContain(anchor);
    }

    const folder = emptyFolder();
    mkdirSync(join(folder, 'node_modules'));
    symlinkSync(resolve('.'), join(folder, 'node_modules', 'linkwright'), 'junction');
    for (const { language, name, body } of blocks) {
      if (name) writeFileSync(join(folder, name), body);
      else if (language === 'js') {
        writeFileSync(join(folder, 'example.mjs'), body);
        const { status, stderr } = spawnSync(process.execPath, ['example.mjs'], { cwd: folder, encoding: 'utf8' });
        expect(status, body + stderr).toBe(0);
      } else if (language === 'sh') {
        for (const { line, words, status } of commandsOf(body)) {
          const result = linkwright(words, { cwd: folder });
          expect(result.status, `${line}\n${result.stderr}`).toBe(status);
        }
      }
    }
  });
});

test('the manual states every limit', () => {
  const page = readFileSync('docs/limits.md', 'utf8').replace(/ +/g, ' ');
  for (const { most, of } of Object.values(LIMITS)) expect(page).toContain(`| ${most.toLocaleString('en')} | ${of} |`);
});

test('the API reference is that of the types', () => {
  expect(readFileSync('docs/api.md', 'utf8'), 'Run node scripts/api.mjs').toBe(apiPage());
});
