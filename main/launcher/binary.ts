import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';

/** Why there is no window, as the start of a sentence, and what would bring one, as whole sentences. */
export interface Obstacle {
  reason: string;
  remedy?: string;
}

/** npm's `electron` package, which holds no binary until one is fetched. */
export interface ElectronPackage {
  folder: string;
  version: string;
  /** Loads a file or a dependency of the package. */
  require: NodeJS.Require;
}

const PROGRAMS: Partial<Record<NodeJS.Platform, string>> = {
  darwin: 'Electron.app/Contents/MacOS/Electron',
  win32: 'electron.exe',
};

/** The program within an unpacked Electron. */
export const programIn = (folder: string): string => join(folder, PROGRAMS[process.platform] ?? 'electron');

/** Loading the package itself would start its own download, so only its folder is looked up. */
export function electronPackage(root: string): ElectronPackage | undefined {
  try {
    const manifest = createRequire(join(root, 'package.json')).resolve('electron/package.json');
    const require = createRequire(manifest);
    return { folder: dirname(manifest), version: require(manifest).version, require };
  } catch {
    return undefined;
  }
}

function cacheFolder(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (XDG_CACHE_HOME) return XDG_CACHE_HOME;
  if (process.platform === 'win32') return LOCALAPPDATA || join(homedir(), 'AppData', 'Local');
  return join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache');
}

/** Where a fetched Electron is kept. It is the user's own folder, since a global install may belong to root. */
export const fetchedFolder = ({ version }: ElectronPackage): string =>
  join(cacheFolder(), 'linkwright', `electron-${version}-${process.arch}`);

/** The Electron binary for the Linkwright package at `root`: the user's own choice, the package's, or one fetched earlier. */
export function findElectron(root: string): string | undefined {
  const chosen = process.env.ELECTRON_OVERRIDE_DIST_PATH;
  if (chosen) return [programIn(chosen)].find(existsSync);
  const electron = electronPackage(root);
  if (!electron) return undefined;
  // The package's own installer writes this file last, so it marks a complete binary.
  const mark = join(electron.folder, 'path.txt');
  const installed = existsSync(mark) ? [join(electron.folder, 'dist', readFileSync(mark, 'utf8').trim())] : [];
  return [...installed, programIn(fetchedFolder(electron))].find(existsSync);
}
