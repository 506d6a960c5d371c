import { existsSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import type { Command } from 'commander';
import { Failure } from '../../core/failure.ts';
import { openInBrowser, runDesktop } from '../launcher.ts';
import { readBounded } from '../read-file.ts';
import type { ServeOptions } from '../server.ts';
import { note } from './output.ts';
import { fromBuild, serve } from './serve.ts';

/** Any first word that is no command arrives here, a mistyped command too. */
function checkIsFile([first, ...rest]: readonly string[], commands: readonly string[]): void {
  if (first !== undefined && !existsSync(first)) {
    throw new Failure(
      'input',
      `“${first}” is neither a file nor a command.`,
      `The commands are ${commands.join(', ')}.`,
    );
  }
  if (rest.length > 0) throw new Failure('input', 'The app opens one design at a time.', 'Name one file.');
}

async function readOpened(file: string): Promise<ServeOptions['opened']> {
  return { name: basename(file), bytes: readBounded(file) };
}

export function register(program: Command): void {
  program
    .command('open', { isDefault: true })
    .description('Open the app, with a design if one is named. The word "open" may be left out.')
    .argument('[file...]', 'a .linkwright file')
    .usage('[options] [file]')
    .option('--browser', 'use the browser, not the desktop window')
    .addHelpText('after', '\nExamples:\n  linkwright\n  linkwright heart.linkwright\n  linkwright --browser')
    .action(async (words: string[], { browser }: { browser?: boolean }) => {
      checkIsFile(
        words,
        program.commands.map((command) => command.name()),
      );
      const file = words.length > 0 ? resolve(words[0]) : undefined;
      const opened = file ? await readOpened(words[0]) : undefined;
      if (!browser) {
        const obstacle = await runDesktop(fromBuild('../..'), file, note);
        if (!obstacle) return;
        note(`${obstacle}, so Linkwright runs in the browser.`);
      }
      openInBrowser(await serve({ opened }));
    });
}
