import type { Reply } from './protocol.ts';

/** Called inside a job: hands `value` to the caller's `progress`. */
export function reportProgress(value: unknown): void {
  self.postMessage({ type: 'progress', value } satisfies Reply);
}
