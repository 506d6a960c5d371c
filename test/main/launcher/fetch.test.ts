// Electron's real downloader, against a mirror and a proxy that these tests run on 127.0.0.1.
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { dirname, join } from 'node:path';
import { crc32 } from 'node:zlib';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { electronPackage, fetchedFolder, findElectron, programIn } from '../../../main/launcher/binary.ts';
import { fetchElectron } from '../../../main/launcher/fetch.ts';
import { emptyFolder } from '../folder.ts';

const CONTENT = 'a stand-in '.repeat(100_000);

/** A zip archive of one file, not compressed. */
function zipOf(path: string, text: string): Buffer {
  const [name, data] = [Buffer.from(path), Buffer.from(text)];
  const words = (...values) => Buffer.from(Uint16Array.from(values).buffer);
  const longs = (...values) => Buffer.from(Uint32Array.from(values).buffer);
  const entry = Buffer.concat([
    words(20, 0, 0, 0, 33),
    longs(crc32(data), data.length, data.length),
    words(name.length, 0),
  ]);
  const file = Buffer.concat([longs(0x04034b50), entry, name, data]);
  const list = Buffer.concat([longs(0x02014b50), words(20), entry, words(0, 0, 0), longs(0, 0), name]);
  return Buffer.concat([file, list, longs(0x06054b50), words(0, 0, 1, 1), longs(list.length, file.length), words(0)]);
}

const ZIP = zipOf(programIn('').replaceAll('\\', '/'), CONTENT);
const real = electronPackage(process.cwd());
const checksums = {
  [`electron-v${real.version}-${process.platform}-${process.arch}.zip`]: createHash('sha256').update(ZIP).digest('hex'),
};
const electron = { ...real, require: (name) => (name === './checksums.json' ? checksums : real.require(name)) };

async function listening(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return server.address().port;
}

async function mirror(answer = (response) => response.setHeader('Content-Length', ZIP.length).end(ZIP)) {
  const port = await listening(createServer((_, response) => answer(response)));
  // Of all the names for a mirror, this one is read first.
  vi.stubEnv('npm_config_electron_mirror', `http://127.0.0.1:${port}/`);
  return port;
}

beforeEach(() => {
  for (const name of Object.keys(process.env)) if (/proxy$|electron/i.test(name)) vi.stubEnv(name, undefined);
  vi.stubEnv('https_proxy', undefined).stubEnv('http_proxy', undefined).stubEnv('XDG_CACHE_HOME', emptyFolder());
});
afterEach(() => {
  vi.unstubAllEnvs();
});

const leftBehind = () => readdirSync(dirname(fetchedFolder(electron)));

test('fetches into the user’s own folder, tells its progress, and finds the binary afterwards', async () => {
  await mirror();
  const lines = [];
  const binary = await fetchElectron(electron, (line) => lines.push(line));
  expect(binary.startsWith(process.env.XDG_CACHE_HOME)).toBe(true);
  expect(readFileSync(binary, 'utf8')).toBe(CONTENT);
  expect(leftBehind()).toHaveLength(1);
  expect(lines.length).toBeGreaterThan(1);
  expect(lines.at(-1)).toBe(`Fetching Electron ${real.version}, once: 100% of 2 MB`);
  expect(readFileSync(findElectron(process.cwd())).length).toBeGreaterThanOrEqual(CONTENT.length);
});

test.each([
  ['a missing file', (response) => response.writeHead(404).end(), /404/, /ELECTRON_MIRROR/],
  ['a changed file', (response) => response.end(zipOf('electron', 'other')), /checksum/, /damaged/],
  ['a broken connection', (response) => response.destroy(), /closed|ECONNRESET/, /HTTPS_PROXY/],
])('%s is named as the cause, and leaves nothing', async (_, answer, reason, remedy) => {
  await mirror(answer);
  const obstacle = await fetchElectron(electron, () => {});
  expect(obstacle).toEqual({ reason: expect.stringMatching(reason), remedy: expect.stringMatching(remedy) });
  expect(leftBehind()).toEqual([]);
});

test('a folder that cannot be written is named', async () => {
  await mirror();
  writeFileSync(join(process.env.XDG_CACHE_HOME, 'linkwright'), 'a file is in the way');
  const { reason, remedy } = await fetchElectron(electron, () => {});
  expect([reason, remedy]).toEqual([
    expect.stringContaining(process.env.XDG_CACHE_HOME),
    expect.stringContaining('XDG'),
  ]);
});

// These come last: a proxy stays set for the whole process.
test.each(['HTTP_PROXY', 'npm_config_https_proxy'])('goes through the proxy in %s', async (name) => {
  const port = await mirror();
  const tunnels = [];
  const proxy = createServer().on('connect', ({ url }, client) => {
    tunnels.push(url);
    const server = connect(port, '127.0.0.1', () => client.write('HTTP/1.1 200 OK\r\n\r\n'));
    client
      .on('error', () => {})
      .pipe(server.on('error', () => {}))
      .pipe(client);
  });
  vi.stubEnv(name, `http://127.0.0.1:${await listening(proxy)}`);
  expect(readFileSync(await fetchElectron(electron, () => {}), 'utf8')).toBe(CONTENT);
  expect(tunnels).toEqual([`127.0.0.1:${port}`]);
});

test('a proxy that refuses is named, without its password', async () => {
  await mirror();
  const port = await listening(createServer().on('connect', (_, client) => client.end('HTTP/1.1 407 No\r\n\r\n')));
  vi.stubEnv('HTTP_PROXY', `http://user:secret@127.0.0.1:${port}`);
  const { reason, remedy } = await fetchElectron(electron, () => {});
  expect([reason, remedy]).toEqual([expect.stringContaining('407'), `Check the proxy 127.0.0.1:${port}.`]);
});
