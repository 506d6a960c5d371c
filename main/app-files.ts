import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';

const MEDIA_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.gif': 'image/gif',
  '.txt': 'text/plain; charset=utf-8',
  '.woff2': 'font/woff2',
  '.woff': 'font/woff',
  '.ttf': 'font/ttf',
};

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "worker-src 'self'",
  "style-src 'self'",
  // KaTeX places glyphs with style attributes.
  "style-src-attr 'unsafe-inline'",
  "img-src 'self' blob: data:",
  "media-src 'self' blob:",
  "font-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

const HEADERS = {
  'Content-Security-Policy': CONTENT_SECURITY_POLICY,
  'X-Content-Type-Options': 'nosniff',
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'no-referrer',
  'Cache-Control': 'no-cache',
};

/** The build names its files with these characters alone, so no path that passes can leave its folder. */
const BUILT_PATH = /^(\/[\w-][\w.-]*)+$/;

export interface Reply {
  status: number;
  headers: Record<string, string>;
  body: string | Uint8Array<ArrayBuffer>;
}

export function reply(status: number, body: Reply['body'], mediaType = 'text/plain; charset=utf-8'): Reply {
  return { status, headers: { ...HEADERS, 'Content-Type': mediaType }, body };
}

/** One file of the built app, for the desktop window and the browser alike. `pathname` is still percent-encoded. */
export async function appFile(folder: string, pathname: string): Promise<Reply> {
  const path = pathname === '/' ? '/index.html' : pathname;
  const mediaType = MEDIA_TYPES[extname(path)];
  // Only a copy on a web host needs to keep itself for use without a network.
  if (path === '/offline.js') return reply(200, '', mediaType);
  const body = mediaType && BUILT_PATH.test(path) && (await readFile(join(folder, path)).catch(() => undefined));
  return body ? reply(200, body, mediaType) : reply(404, 'Not found');
}
