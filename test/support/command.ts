import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';

export const ENTRY = resolve(process.env.LINKWRIGHT_CLI ?? 'out/cli/linkwright.mjs');

/** Runs the built command line. */
export function linkwright(words, options = {}) {
  return spawnSync(process.execPath, [ENTRY, ...words], { encoding: 'utf8', maxBuffer: 2 ** 28, ...options });
}
