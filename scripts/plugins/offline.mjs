import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';

/** Runs as the service worker. A new build is fetched whole, and takes over once every page of the old one has closed. */
function serveFromCache(version, files) {
  const prefix = `linkwright ${self.registration.scope} `;
  const name = prefix + version;
  self.addEventListener('install', (event) => {
    event.waitUntil(
      caches.open(name).then((cache) => cache.addAll(files.map((file) => new Request(file, { cache: 'no-cache' })))),
    );
  });
  self.addEventListener('activate', (event) => {
    const dropOld = (names) =>
      Promise.all(names.filter((old) => old.startsWith(prefix) && old !== name).map((old) => caches.delete(old)));
    event.waitUntil(
      caches
        .keys()
        .then(dropOld)
        .then(() => self.clients.claim()),
    );
  });
  self.addEventListener('fetch', (event) => {
    const { request } = event;
    const kept = caches.match(request.url.replace(/index\.html(?=$|[?#])/, ''), {
      cacheName: name,
      ignoreSearch: true,
      ignoreVary: true,
    });
    event.respondWith(kept.then((response) => response ?? fetch(request)));
  });
}

const REGISTER =
  "addEventListener('load', () => navigator.serviceWorker?.register('service-worker.js').catch(console.warn));\n";
/** Browsers that run the app all take WOFF2. */
const NEVER_FETCHED = /\.(ttf|woff)$|^service-worker\.js$/;

/** Lets the app on a web host start without a network, once it has been visited. */
export const offline = () => ({
  name: 'offline',
  apply: 'build',
  transformIndexHtml: {
    order: 'post',
    handler: () => [{ tag: 'script', attrs: { src: './offline.js', defer: true }, injectTo: 'head' }],
  },
  writeBundle({ dir }) {
    writeFileSync(join(dir, 'offline.js'), REGISTER);
    const files = readdirSync(dir, { recursive: true })
      .filter((file) => statSync(join(dir, file)).isFile() && !NEVER_FETCHED.test(file))
      .sort();
    const hash = createHash('sha256');
    for (const file of files) hash.update(readFileSync(join(dir, file)));
    // Some hosts redirect index.html to its folder, and a page cannot be served from a redirect.
    const addresses = files.map((file) => (file === 'index.html' ? './' : file.replaceAll(sep, '/')));
    writeFileSync(
      join(dir, 'service-worker.js'),
      `(${serveFromCache})('${hash.digest('hex').slice(0, 16)}', ${JSON.stringify(addresses)});\n`,
    );
  },
});
