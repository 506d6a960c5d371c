import { randomUUID } from 'node:crypto';
import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { fileFailure } from './file-failure.ts';

/** On Windows a virus scanner, the indexer or a sync client holds a fresh file for a moment. */
const HELD_CODES = ['EPERM', 'EBUSY', 'EACCES'];
const RETRY_WAITS_MS = [10, 20, 40, 80, 160, 320, 640, 1280];

function renamePatiently(from: string, to: string): void {
  for (const wait of process.platform === 'win32' ? RETRY_WAITS_MS : []) {
    try {
      renameSync(from, to);
      return;
    } catch (error) {
      if (!HELD_CODES.includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait);
    }
  }
  renameSync(from, to);
}

function replace(target: string, data: string | Uint8Array, mode?: number): void {
  const temporary = join(dirname(target), `.linkwright-${randomUUID()}.tmp`);
  const descriptor = openSync(temporary, 'wx');
  try {
    try {
      if (mode !== undefined) fchmodSync(descriptor, mode);
      // Unlike a single `write`, this fails when a full disk takes only part of the data.
      writeFileSync(descriptor, data);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renamePatiently(temporary, target);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}

/**
 * Whenever the process stops, `path` holds either all of its earlier content or all of `data`. A symbolic link is
 * followed, permissions are kept, and a refusal by the system is thrown as a Failure.
 */
export function writeAtomically(path: string, data: string | Uint8Array): void {
  try {
    const earlier = statSync(path, { throwIfNoEntry: false });
    if (!earlier) {
      replace(path, data);
    } else if (earlier.isFile()) {
      // A rename would get round a read-only mark.
      accessSync(path, constants.W_OK);
      replace(realpathSync(path), data, earlier.mode);
    } else {
      // A pipe or a device has no content to keep, and must not be replaced by a file.
      writeFileSync(path, data);
    }
  } catch (error) {
    throw fileFailure(error, 'written', path);
  }
}
