import { spawn } from 'node:child_process';
import { dirname, join } from 'node:path';
import { electronPackage, findElectron, type Obstacle, programIn } from './binary.ts';
import { fetchElectron } from './fetch.ts';

/** An exit with an error sooner than this means that the window never opened. */
const START_MS = 15_000;
/** A helper process that outlives Electron would hold its output open. */
const LAST_WORDS_MS = 300;
const KEPT_CHARACTERS = 8_000;

export function hasDisplay(): boolean {
  if (process.platform === 'darwin' || process.platform === 'win32') return !process.env.SSH_CONNECTION;
  return Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

/** Passes on what the program says. Gives the last of it if the program failed, and undefined if it ended well. */
function complaintOf(program: string, args: string[], env: NodeJS.ProcessEnv): Promise<string | undefined> {
  return new Promise((resolve) => {
    const child = spawn(program, args, { stdio: ['inherit', 'inherit', 'pipe'], env });
    let said = '';
    child.stderr.setEncoding('utf8').on('data', (text: string) => {
      process.stderr.write(text);
      said = (said + text).slice(-KEPT_CHARACTERS);
    });
    child.on('error', ({ message }) => resolve(message));
    child.on('exit', () => setTimeout(() => child.stderr.destroy(), LAST_WORDS_MS).unref());
    child.on('close', (status, signal) => resolve(status === 0 || signal === 'SIGINT' ? undefined : said));
  });
}

const quoted = (path: string): string => `'${path.replaceAll("'", "'\\''")}'`;

/** No remedy here switches the sandbox off: the app opens files from anywhere. */
function startObstacle(complaint: string, binary: string): Obstacle {
  if (/SUID sandbox helper|No usable sandbox/.test(complaint)) {
    const helper = quoted(join(dirname(binary), 'chrome-sandbox'));
    return {
      reason: 'This system does not let Electron set up its sandbox',
      remedy: `For the window, give its helper the rights once: sudo chown root:root ${helper} && sudo chmod 4755 ${helper}`,
    };
  }
  if (/Running as root/.test(complaint)) {
    return { reason: 'Electron has no sandbox for root', remedy: 'For the window, start it as an ordinary user.' };
  }
  const [, library] = /error while loading shared libraries: ([^:\s]+)/.exec(complaint) ?? [];
  if (library)
    return { reason: `Electron needs ${library}`, remedy: 'For the window, install the package that has it.' };
  return { reason: 'Electron could not start on this system' };
}

async function obtainElectron(root: string, tell: (line: string) => void): Promise<string | Obstacle> {
  const found = findElectron(root);
  if (found) return found;
  const chosen = process.env.ELECTRON_OVERRIDE_DIST_PATH;
  if (chosen) {
    return {
      reason: `There is no Electron at ${programIn(chosen)}`,
      remedy: 'Correct ELECTRON_OVERRIDE_DIST_PATH, or unset it to have Electron fetched.',
    };
  }
  const electron = electronPackage(root);
  if (electron) return fetchElectron(electron, tell);
  return { reason: 'The package “electron” is missing', remedy: 'Install Linkwright again.' };
}

/** Runs the desktop window until it closes. Where there can be none, says why. `tell` gets the download's progress. */
export async function runDesktop(
  root: string,
  file: string | undefined,
  tell: (line: string) => void,
): Promise<Obstacle | undefined> {
  if (!hasDisplay()) return { reason: 'There is no display for the Electron window' };
  const binary = await obtainElectron(root, tell);
  if (typeof binary !== 'string') return binary;
  // Editors built on Electron set the first in their terminals, and it would turn the binary into plain Node.
  const { ELECTRON_RUN_AS_NODE: _, ELECTRON_DISABLE_SANDBOX: __, ...env } = process.env;
  const started = Date.now();
  const complaint = await complaintOf(binary, file ? [root, file] : [root], env);
  if (complaint === undefined) return undefined;
  if (Date.now() - started < START_MS) return startObstacle(complaint, binary);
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
