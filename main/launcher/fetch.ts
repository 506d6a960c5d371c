import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { type ElectronPackage, fetchedFolder, type Obstacle, programIn } from './binary.ts';

/** Progress is told each time this share more has come. */
const PROGRESS_STEP = 0.1;
const NOT_FETCHED = 'The Electron binary could not be fetched';
const NETWORK_REMEDY = 'Behind a proxy, set HTTPS_PROXY. ELECTRON_MIRROR names another source.';

/** Electron's downloader reads only the system's variables, and npm hands its own setting down under another name. */
function useProxy(downloader: typeof import('@electron/get')): string | undefined {
  const { env } = process;
  const system = env.https_proxy || env.HTTPS_PROXY || env.http_proxy || env.HTTP_PROXY;
  const proxy = system || env.npm_config_https_proxy || env.npm_config_proxy;
  if (!proxy) return undefined;
  if (!system) Object.assign(env, { https_proxy: proxy, http_proxy: proxy });
  downloader.initializeProxy();
  // The address may hold a password.
  return URL.canParse(proxy) && URL.parse(proxy)?.host ? URL.parse(proxy)?.host : 'that is set, which is no URL';
}

/** `fetch` says only that it failed, and keeps the cause further down. */
function rootCause(error: unknown): NodeJS.ErrnoException {
  const { cause, errors } = error as { cause?: unknown; errors?: unknown[] };
  const inner = cause ?? errors?.[0];
  return inner instanceof Error ? rootCause(inner) : (error as NodeJS.ErrnoException);
}

function obstacleOf(error: unknown, proxy: string | undefined): Obstacle {
  const { message, path } = rootCause(error);
  const reason = `${NOT_FETCHED} (${String(message).split('\n')[0].replace(/\.$/, '')})`;
  if (path)
    return { reason, remedy: 'Free some space there, or name a folder that you can write to in XDG_CACHE_HOME.' };
  if (/checksum/i.test(message))
    return { reason, remedy: 'The download was damaged or changed on its way. Try again.' };
  return { reason, remedy: proxy ? `Check the proxy ${proxy}.` : NETWORK_REMEDY };
}

function progressTo(tell: (line: string) => void, version: string) {
  let told = -1;
  return async ({ percent: share, total }: { percent: number; total: number | null }): Promise<void> => {
    const step = Math.floor(share / PROGRESS_STEP);
    if (step <= told) return;
    const size = total ? ` of ${Math.ceil(total / 1e6)} MB` : '';
    tell(`Fetching Electron ${version}, once: ${Math.floor(100 * share)}%${size}`);
    told = step;
  };
}

/**
 * Fetches the package's version with its own downloader, and checks it against the package's checksums. The binary
 * gets its place only once it is whole. The package's installer would show neither progress nor a cause.
 */
export async function fetchElectron(
  electron: ElectronPackage,
  tell: (line: string) => void,
): Promise<string | Obstacle> {
  const { version, require } = electron;
  const folder = fetchedFolder(electron);
  let [partial, proxy]: (string | undefined)[] = [];
  try {
    mkdirSync(dirname(folder), { recursive: true });
    partial = mkdtempSync(`${folder}-partial-`);
    const downloader: typeof import('@electron/get') = require('@electron/get');
    proxy = useProxy(downloader);
    const zip = await downloader.downloadArtifact({
      version,
      artifactName: 'electron',
      checksums: require('./checksums.json'),
      cacheMode: downloader.ElectronDownloadCacheMode.ReadOnly,
      tempDirectory: partial,
      downloadOptions: { quiet: true, getProgressCallback: progressTo(tell, version) },
    });
    await require('@electron-internal/extract-zip').extract(zip, { dir: `${partial}/unpacked` });
    // Another start may have been quicker.
    if (!existsSync(programIn(folder))) {
      rmSync(folder, { recursive: true, force: true });
      renameSync(`${partial}/unpacked`, folder);
    }
    return programIn(folder);
  } catch (error) {
    return obstacleOf(error, proxy);
  } finally {
    if (partial) rmSync(partial, { recursive: true, force: true });
  }
}
