import type { Recovery, Work } from './platform.ts';
import { newestFirst, put, remove, type Stored } from './storage.ts';

const DELAY_MS = 300;
const SESSION_KEY = 'linkwright-session';

/** Every page load keeps its own record, so it never writes over work that is still to be recovered. */
const session = crypto.randomUUID();
const sessionBeforeReload = swapSession();
let pending: (() => Promise<boolean>) | undefined;

// The system releases the lock however the page ends. That tells abandoned work from another window's.
navigator.locks.request(session, () => new Promise(() => {})).catch(() => {});
addEventListener('pagehide', flush);
document.addEventListener('visibilitychange', flush);

function swapSession(): string | null {
  try {
    const earlier = sessionStorage.getItem(SESSION_KEY);
    sessionStorage.setItem(SESSION_KEY, session);
    // A duplicated tab inherits the entry too, while its original lives on.
    const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
    return navigation?.type === 'reload' ? earlier : null;
  } catch {
    return null;
  }
}

/** Tells whether all is stored. */
async function flush(): Promise<boolean> {
  const write = pending;
  pending = undefined;
  return write?.() ?? true;
}

export function autosave(snapshot: () => Work, onFailure: (error: unknown) => void = reportError): void {
  if (!pending) setTimeout(flush, DELAY_MS);
  pending = async () => {
    try {
      await put('autosaves', { ...snapshot(), id: session, time: Date.now() });
      return true;
    } catch (error) {
      onFailure(error);
      return false;
    }
  };
}

export async function discardAutosave(): Promise<void> {
  pending = undefined;
  await remove('autosaves', session);
}

export async function recoveries(): Promise<Recovery[]> {
  const stored = await newestFirst<Work & Stored>('autosaves');
  if (stored.length === 0) return [];
  const { held = [] } = await navigator.locks.query();
  const left = stored
    .map((work) => ({ ...work, reloaded: work.id === sessionBeforeReload }))
    .filter(({ id, reloaded }) => reloaded || (id !== session && !held.some((lock) => lock.name === id)));
  const stale = left.filter(({ unsaved, reloaded }, index) => !unsaved && !reloaded && index > 0);
  await Promise.all(stale.map(({ id }) => remove('autosaves', id)));
  return left.filter((work) => !stale.includes(work));
}

export async function forgetRecovery(id: string): Promise<void> {
  // Restored work is stored anew before its old record goes.
  if (await flush()) await remove('autosaves', id);
}
