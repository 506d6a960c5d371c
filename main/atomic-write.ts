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
    renameSync(temporary, target);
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
