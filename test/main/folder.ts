import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

/** An empty folder that lasts for one test. */
export function emptyFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'linkwright-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
