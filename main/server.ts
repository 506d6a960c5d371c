import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, type IncomingMessage, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { Failure } from '../core/failure.ts';
import { appFile, type Reply, reply } from './app-files.ts';

const HOST = '127.0.0.1';
/** A browser keeps autosaves and recent files by address, so the same few ports are tried first every time. */
const USUAL_PORTS = [41_843, 41_844, 41_845, 41_846, 0];

export interface ServeOptions {
  /** The built app. */
  folder: string;
  /** 0 takes any free port. */
  port?: number;
  /** A file for the app to open. Only the returned address leads to it. */
  opened?: { name: string; bytes: Uint8Array };
}

export interface AppServer {
  address: string;
  close(): Promise<void>;
}

async function listen(server: Server, ports: readonly number[]): Promise<number> {
  let cause = '';
  for (const port of ports) {
    try {
      await once(server.listen(port, HOST), 'listening');
      return (server.address() as AddressInfo).port;
    } catch (error) {
      cause = (error as NodeJS.ErrnoException).code === 'EADDRINUSE' ? 'is in use' : 'is not open to this user';
    }
  }
  throw new Failure('input', `Port ${ports[0]} ${cause}.`, 'Choose another with --port, or leave the option out.');
}

/** Serves the app's own files to this machine alone. */
export async function serveApp({ folder, port, opened }: ServeOptions): Promise<AppServer> {
  if (!existsSync(join(folder, 'index.html'))) {
    throw new Failure('input', 'The app has not been built.', 'Run "npm run build".', { file: folder });
  }
  const openedPath = opened && `/opened/${randomUUID()}/${encodeURIComponent(opened.name)}`;

  async function answer({ method, url = '', headers }: IncomingMessage): Promise<Reply> {
    // Another host name means that a foreign site has pointed its own name at this machine.
    if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/.test(headers.host ?? '')) return reply(403, 'Forbidden');
    if (method !== 'GET' && method !== 'HEAD') return reply(405, 'Method not allowed');
    const [pathname] = url.split('?');
    if (opened && pathname === openedPath) return reply(200, new Uint8Array(opened.bytes));
    return appFile(folder, pathname);
  }

  const server = createServer(async (request, response) => {
    const { status, headers, body } = await answer(request);
    response.writeHead(status, headers).end(body);
  });
  const taken = await listen(server, port === undefined ? USUAL_PORTS : [port]);
  return {
    address: `http://${HOST}:${taken}/${openedPath ? `#${openedPath}` : ''}`,
    async close(): Promise<void> {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
