import { fileURLToPath } from 'node:url';
import { type Command, InvalidArgumentError } from 'commander';
import type { ServeOptions } from '../server.ts';
import { note, print } from './output.ts';

/** The built command line lies in out/cli, beside the built app. */
export const fromBuild = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

function readPort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError('Give a whole number from 0 to 65535.');
}

/** Prints the address, and serves until the process is stopped. */
export async function serve(options: Omit<ServeOptions, 'folder'>): Promise<string> {
  const { serveApp } = await import('../server.ts');
  const { address } = await serveApp({ ...options, folder: fromBuild('../renderer') });
  print(address);
  if (process.stderr.isTTY) note('Linkwright runs at this address until you press Ctrl+C.');
  return address;
}

export function register(program: Command): void {
  program
    .command('serve')
    .description('serve the app to a browser on this machine, and print its address')
    .option('--port <number>', 'the port on 127.0.0.1; 0 takes any free one', readPort)
    .addHelpText('after', '\nExamples:\n  linkwright serve\n  linkwright serve --port 8080')
    .action(async ({ port }: { port?: number }) => {
      await serve({ port });
    });
}
