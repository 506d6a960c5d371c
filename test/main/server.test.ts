import { mkdirSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { serveApp } from '../../main/server.ts';
import { emptyFolder } from './folder.ts';

async function served(options = {}) {
  const outer = emptyFolder();
  const folder = join(outer, 'app');
  mkdirSync(join(folder, 'assets'), { recursive: true });
  writeFileSync(join(folder, 'index.html'), 'page');
  writeFileSync(join(folder, 'assets', 'main-a_1.js'), 'script');
  writeFileSync(join(folder, '.hidden.json'), 'private');
  writeFileSync(join(outer, 'beside.json'), 'private');
  const server = await serveApp({ folder, port: 0, ...options });
  onTestFinished(server.close);
  const { hostname, port, hash } = new URL(server.address);
  // Unlike fetch, this sends the path as it is written.
  const get = (path, more = {}) =>
    new Promise((resolve, reject) => {
      request({ hostname, port, path, ...more }, async (response) =>
        resolve({ status: response.statusCode, headers: response.headers, body: await text(response) }),
      )
        .on('error', reject)
        .end();
    });
  return { get, folder, hostname, port: Number(port), hash };
}

test('gives the app to this machine, under a strict policy', async () => {
  const { get, hostname } = await served();
  expect(hostname).toBe('127.0.0.1');
  const page = await get('/?any');
  expect(page).toMatchObject({ status: 200, body: 'page' });
  expect(page.headers['content-security-policy']).toContain("default-src 'none'; script-src 'self';");
  expect((await get('/assets/main-a_1.js')).headers['content-type']).toMatch(/^text\/javascript/);
});

test('gives nothing but the app’s own files', async () => {
  const { get } = await served();
  const paths = [
    '/../beside.json',
    '/assets/../../beside.json',
    '/%2e%2e/beside.json',
    '/..%2fbeside.json',
    '/..\\beside.json',
    '/.hidden.json',
    '/assets',
    '/assets/',
    '/%',
    '/missing.js',
  ];
  for (const path of paths) expect(await get(path), path).toMatchObject({ status: 404, body: 'Not found' });
  expect((await get('/', { method: 'PUT' })).status).toBe(405);
  expect((await get('/', { headers: { host: 'other.invalid' } })).status).toBe(403);
});

test('offers an opened file at its own address alone', async () => {
  const { get, hash } = await served({ opened: { name: 'Tür #1.linkwright', bytes: Buffer.from('design') } });
  expect(await get(hash.slice(1))).toMatchObject({ status: 200, body: 'design' });
  expect((await get(hash.slice(1).replace(/opened\/[^/]+/, 'opened/other'))).status).toBe(404);
});

test('names a port that is taken, and an app that is not built', async () => {
  const { folder, port } = await served();
  await expect(serveApp({ folder, port })).rejects.toThrow(`Port ${port} is in use.`);
  await expect(serveApp({ folder: emptyFolder(), port: 0 })).rejects.toThrow('has not been built');
});
