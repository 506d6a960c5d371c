import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

const PACKAGE = /^\0?(.*node_modules\/(?:@[^/]+\/)?[^/]+)\//;
const NOTICE_FILE = /^(licen[cs]e|notice|copying)/i;
const RULE = '='.repeat(78);

/** What all builds of this process have bundled: the desktop shell, the workers and the page share one list. */
const folders = new Set();
const fonts = new Set();

/** A TrueType font's copyright and licence, from records 0 and 13 of its table of names. */
function fontNotice(path) {
  const font = readFileSync(path);
  const entries = Array.from({ length: font.readUInt16BE(4) }, (_, n) => 12 + 16 * n);
  const table = font.readUInt32BE(entries.find((at) => font.toString('latin1', at, at + 4) === 'name') + 8);
  const records = Array.from({ length: font.readUInt16BE(table + 2) }, (_, n) => table + 6 + 12 * n);
  return records
    .filter((at) => font.readUInt16BE(at) === 3 && [0, 13].includes(font.readUInt16BE(at + 6)))
    .map((at) => {
      const from = table + font.readUInt16BE(table + 4) + font.readUInt16BE(at + 10);
      return new TextDecoder('utf-16be').decode(font.subarray(from, from + font.readUInt16BE(at + 8)));
    })
    .join('\n');
}

/** For a package that names its licence and leaves the text out. Licence texts are meant to be copied word for word. */
function standardText(license, author) {
  if (license !== 'ISC' || !author) return undefined;
  return `Copyright (c) ${author} and contributors

Permission to use, copy, modify, and/or distribute this software for any purpose with or without fee is hereby granted,
provided that the above copyright notice and this permission notice appear in all copies.

THE SOFTWARE IS PROVIDED "AS IS" AND THE AUTHOR DISCLAIMS ALL WARRANTIES WITH REGARD TO THIS SOFTWARE INCLUDING ALL
IMPLIED WARRANTIES OF MERCHANTABILITY AND FITNESS. IN NO EVENT SHALL THE AUTHOR BE LIABLE FOR ANY SPECIAL, DIRECT,
INDIRECT, OR CONSEQUENTIAL DAMAGES OR ANY DAMAGES WHATSOEVER RESULTING FROM LOSS OF USE, DATA OR PROFITS, WHETHER IN AN
ACTION OF CONTRACT, NEGLIGENCE OR OTHER TORTIOUS ACTION, ARISING OUT OF OR IN CONNECTION WITH THE USE OR PERFORMANCE OF
THIS SOFTWARE.`;
}

function packageNotice(folder) {
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const texts = readdirSync(folder)
    .filter((file) => NOTICE_FILE.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8').trim());
  const readme = readdirSync(folder).find((file) => /^readme/i.test(file));
  const inReadme =
    readme && /^#+ *licen[cs]e\s+([^#]*copyright[^#]*)/im.exec(readFileSync(join(folder, readme), 'utf8'))?.[1];
  const bare = standardText(license, author?.name ?? author);
  if (texts.length === 0 && !inReadme && !bare) throw new Error(`${name} is bundled, and holds no licence text.`);
  const own = [...fonts].filter((font) => font.startsWith(`${folder}/`));
  const ofFonts = [...new Set(own.map(fontNotice))].map((notice) => `Of its fonts:\n${notice}`);
  return [
    `${name} ${version} (${license ?? 'see below'})`,
    ...(texts.length ? texts : [inReadme || bare]),
    ...ofFonts,
  ].join('\n\n');
}

/** Notes each package of which code, styles or fonts are in the output. With `writes`, it adds NOTICES.txt to that. */
export function notices({ writes = false } = {}) {
  let root;
  return {
    name: 'notices',
    apply: 'build',
    configResolved(config) {
      root = config.root;
    },
    generateBundle(_, bundle) {
      const sources = Object.values(bundle).flatMap(
        (file) => file.moduleIds ?? file.originalFileNames.map((name) => resolve(root, name)),
      );
      for (const path of sources.map((source) => source.replaceAll('\\', '/'))) {
        const folder = PACKAGE.exec(path)?.[1];
        if (folder) folders.add(folder);
        if (folder && path.endsWith('.ttf')) fonts.add(path);
      }
      if (!writes) return;
      const all = [...new Set([...folders].map(packageNotice))].sort();
      const source = ['Linkwright holds the following code and fonts of others.', ...all].join(`\n\n${RULE}\n`);
      this.emitFile({ type: 'asset', fileName: 'NOTICES.txt', source: `${source}\n` });
    },
  };
}
