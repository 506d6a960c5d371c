import { existsSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import type { Command } from 'commander';
import { Failure, placed } from '../../core/failure.ts';
import { decodeText } from '../../core/files/decode.ts';
import { isDesignFile, readDesign } from '../../core/files/design-file.ts';
import { openInBrowser, runDesktop } from '../launcher/index.ts';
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

/** A damaged design is refused here, where its name was typed. The app itself makes a draft of any other file. */
function readOpened(file: string): ServeOptions['opened'] {
  const bytes = readBounded(file);
  if (isDesignFile(bytes, file)) placed({ file }, () => readDesign(decodeText(bytes)));
  return { name: basename(file), bytes };
}

export function register(program: Command): void {
  program
    .command('open', { isDefault: true })
    .description('open the app (the default command)')
    .argument('[file...]', 'a design, or an outline or table to start from')
    .usage('[options] [file]')
    .option('--browser', 'use the browser, not the desktop window')
    .addHelpText('after', '\nExamples:\n  linkwright\n  linkwright heart.linkwright\n  linkwright --browser')
    .action(async (words: string[], { browser }: { browser?: boolean }) => {
      checkIsFile(
        words,
        program.commands.map((command) => command.name()),
      );
      const file = words.length > 0 ? resolve(words[0]) : undefined;
      const opened = file ? readOpened(words[0]) : undefined;
      if (!browser) {
        const obstacle = await runDesktop(fromBuild('../..'), file, note);
        if (!obstacle) return;
        note(`${obstacle.reason}, so Linkwright runs in the browser.`);
        if (obstacle.remedy) note(obstacle.remedy);
      }
      openInBrowser(await serve({ opened }));
    });
}
