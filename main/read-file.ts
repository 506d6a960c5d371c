import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { checkLimit } from '../core/limits.ts';
import { fileFailure } from './file-failure.ts';

const CHUNK_BYTES = 1 << 16;

function readAll(descriptor: number, file: string): Uint8Array {
  const check = (size: number): void => checkLimit('fileBytes', size, 'Choose a smaller file.', { file });
  check(fstatSync(descriptor).size);
  // A pipe or a device states no size, so the limit is checked on the way too.
  const chunks: Buffer[] = [];
  const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
  let total = 0;
  for (let count = readSync(descriptor, buffer); count > 0; count = readSync(descriptor, buffer)) {
    total += count;
    check(total);
    chunks.push(Buffer.from(buffer.subarray(0, count)));
  }
  return new Uint8Array(Buffer.concat(chunks));
}

/** A file's bytes, or a Failure when it is past the limit or the system refuses. */
export function readBounded(path: string): Uint8Array {
  try {
    const descriptor = openSync(path, 'r');
    try {
      return readAll(descriptor, path);
    } finally {
      closeSync(descriptor);
    }
  } catch (error) {
    throw fileFailure(error, 'read', path);
  }
}

export function readStandardInput(): Uint8Array {
  try {
    return readAll(0, 'standard input');
  } catch (error) {
    throw fileFailure(error, 'read', 'standard input');
  }
}
