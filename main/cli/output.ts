import { existsSync, realpathSync, writeSync } from 'node:fs';
import { Failure } from '../../core/failure.ts';
import { readBounded, readStandardInput } from '../read-file.ts';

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

/** A file's bytes; `-` is standard input. */
export const readInput = (file: string): Uint8Array => (file === '-' ? readStandardInput() : readBounded(file));

/** A formula as it was given, or from standard input for `-`. Call it on every argument that may begin with a minus. */
export function formulaArgument(given: string): string {
  return given === '-' ? new TextDecoder().decode(readInput('-')) : given.replace(/^−/, '-');
}

/** A slip in `-o` must not cost the user the file that they gave. */
export function refuseOverwriting(input: string, output: string): void {
  if (input === '-' || !existsSync(output) || realpathSync(input) !== realpathSync(output)) return;
  throw new Failure('input', 'The output would replace its own input.', 'Give -o another name.', { file: output });
}
