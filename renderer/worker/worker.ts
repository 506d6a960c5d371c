import { reportOf } from './failures.ts';
import type { Call, Reply } from './protocol.ts';

const FILES = import.meta.glob<Record<string, (...args: unknown[]) => unknown>>('../**/*.jobs.ts');

async function answer({ module, name, args }: Call): Promise<unknown> {
  const load = Object.entries(FILES).find(([path]) => path.endsWith(`/${module}.jobs.ts`))?.[1];
  if (!load) throw new Error(`there is no file ${module}.jobs.ts`);
  const jobs = await load();
  return jobs[name](...args);
}

self.onmessage = async ({ data }: MessageEvent<Call>): Promise<void> => {
  try {
    self.postMessage({ type: 'done', value: await answer(data) } satisfies Reply);
  } catch (error) {
    self.postMessage({ type: 'failed', failure: reportOf(error) } satisfies Reply);
  }
};

// A worker that is ended from outside sends no event, but its locks are released.
const lock = crypto.randomUUID();
navigator.locks
  .request(lock, () => new Promise(() => self.postMessage({ type: 'alive', lock } satisfies Reply)))
  .catch(() => {});
