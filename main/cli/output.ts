import { readFileSync, statSync, writeSync } from 'node:fs';
import { Failure } from '../../core/failure.ts';
import { checkLimit } from '../../core/limits.ts';

const SYSTEM_CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EISDIR: 'it is a folder',
  ENOTDIR: 'part of its path is no folder',
  ENOSPC: 'the disk is full',
  EROFS: 'the disk is read-only',
};

const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException).code ?? '';

/** Writes at once, so that a long listing streams in constant memory. A reader that has left ends the program. */
export function write(data: string | Uint8Array): void {
  const bytes = typeof data === 'string' ? Buffer.from(data) : data;
  for (let done = 0; done < bytes.length; ) {
    try {
      done += writeSync(1, bytes, done);
    } catch (error) {
      if (codeOf(error) === 'EPIPE') process.exit();
      if (codeOf(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}

/** One line of the result. */
export const print = (line = ''): void => write(`${line}\n`);

/** One line for the person, apart from the result. */
export function note(line: string): void {
  process.stderr.write(`${line}\n`);
}

/** Turns the system's refusal to read or write a file into a failure that names it. */
export function fileFailure(error: unknown, file: string, verb: 'read' | 'written'): Failure {
  if (error instanceof Failure) return error.at({ file });
  const cause = SYSTEM_CAUSES[codeOf(error)] ?? (error as Error).message;
  return new Failure('input', `This cannot be ${verb}: ${cause}.`, 'Check the path and try again.', { file });
}

/** A file's bytes; `-` is standard input. */
export function readInput(file: string): Uint8Array {
  try {
    if (file !== '-') checkLimit('fileBytes', statSync(file).size, 'Use a smaller file.');
    return readFileSync(file === '-' ? 0 : file);
  } catch (error) {
    throw fileFailure(error, file, 'read');
  }
}

/** A formula as it was given, or from standard input for `-`. Call it on every argument that may begin with a minus. */
export function formulaArgument(given: string): string {
  return given === '-' ? new TextDecoder().decode(readInput('-')) : given.replace(/^−/, '-');
}
