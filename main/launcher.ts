import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

/** An exit with an error sooner than this means that the window never opened. */
const START_MS = 15_000;
const FETCH_MS = 600_000;

export function hasDisplay(): boolean {
  if (process.platform === 'darwin' || process.platform === 'win32') return !process.env.SSH_CONNECTION;
  return Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

/** Tells whether the program ran and ended well. */
function succeeds(...[program, args, options]: Parameters<typeof spawn>): Promise<boolean> {
  return new Promise((resolve) => {
    spawn(program, args, options)
      .on('error', () => resolve(false))
      .on('exit', (status, signal) => resolve(status === 0 || signal === 'SIGINT'));
  });
}

/** Loading the package itself would start its download, so only its folder is looked up. */
function electronPackage(root: string): string | undefined {
  try {
    return dirname(createRequire(join(root, 'package.json')).resolve('electron/package.json'));
  } catch {
    return undefined;
  }
}

/** The Electron binary of the Linkwright package at `root`, if it has been fetched. */
export function findElectron(root: string): string | undefined {
  const folder = electronPackage(root);
  if (!folder || !existsSync(join(folder, 'path.txt'))) return undefined;
  const binary = join(folder, 'dist', readFileSync(join(folder, 'path.txt'), 'utf8').trim());
  return existsSync(binary) ? binary : undefined;
}

async function fetchElectron(root: string, tell: (line: string) => void): Promise<string | undefined> {
  const folder = electronPackage(root);
  if (!folder) return undefined;
  // A refusal comes at once, and should then be the only line.
  const slow = setTimeout(tell, 2_000, 'Fetching Electron, once…');
  await succeeds(process.execPath, [join(folder, 'install.js')], { stdio: 'ignore', timeout: FETCH_MS });
  clearTimeout(slow);
  return findElectron(root);
}

/** Runs the desktop window until it closes. Where there can be none, gives the reason, as the start of a sentence. */
export async function runDesktop(
  root: string,
  file: string | undefined,
  tell: (line: string) => void,
): Promise<string | undefined> {
  if (!hasDisplay()) return 'There is no display for the Electron window';
  const binary = findElectron(root) ?? (await fetchElectron(root, tell));
  if (!binary) return 'The Electron binary could not be fetched';
  // Editors built on Electron set this in their terminals, and it would turn the binary into plain Node.
  const { ELECTRON_RUN_AS_NODE: _, ...env } = process.env;
  const started = Date.now();
  if (await succeeds(binary, file ? [root, file] : [root], { stdio: 'inherit', env })) return undefined;
  if (Date.now() - started < START_MS) return 'Electron could not start on this system';
  process.exitCode = 1;
  return undefined;
}

const OPENERS: Partial<Record<NodeJS.Platform, readonly string[]>> = {
  darwin: ['open'],
  // `start` would need a shell, which would read the address as a command line.
  win32: ['rundll32', 'url.dll,FileProtocolHandler'],
};

/** Tries the user's browser. The caller prints the address in any case. */
export function openInBrowser(address: string): void {
  if (!hasDisplay()) return;
  const [program, ...args] = OPENERS[process.platform] ?? ['xdg-open'];
  spawn(program, [...args, address], { stdio: 'ignore', detached: true })
    .on('error', () => {})
    .unref();
}
