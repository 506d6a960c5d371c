import type { Command } from 'commander';
import { verdictFor } from '../../core/design/verdict.ts';
import { Failure, placed } from '../../core/failure.ts';
import { decodeText } from '../../core/files/decode.ts';
import { readDesign } from '../../core/files/design-file.ts';
import { writeJson } from '../../core/files/json.ts';
import { millimetres } from '../../core/parts/findings.ts';
import { verdictReport } from '../../core/parts/verdict/report.ts';
import { print, readInput, write } from './output.ts';
import { addPartOptions, partsFrom } from './part-options.ts';

function run(file: string, flags: { json?: boolean }): void {
  const { draft, chosen, choices } = placed({ file }, () => readDesign(decodeText(readInput(file))));
  if (!chosen) throw new Failure('input', 'The design has no linkage yet.', 'Finish its draft first.', { file });
  const report = verdictReport(
    verdictFor({ draft, choices: { ...choices, parts: partsFrom(flags, choices.parts) } }, chosen.linkage),
  );
  const { passes, checks, play, allowedPlay } = report;
  if (!passes) process.exitCode = 1;
  if (flags.json) {
    write(writeJson(report));
    return;
  }
  for (const { title, cause, remedy } of checks) {
    print(`${cause ? 'FAIL' : 'ok  '}  ${title}`);
    if (cause) print(`      ${cause} ${remedy}`);
  }
  if (play)
    print(
      `Play at the pen: ${millimetres(play.worst, 2)} at worst, and likely ${millimetres(play.likely, 2)}. Allowed: ${millimetres(allowedPlay, 2)}.`,
    );
  print(passes ? 'It passes the verdict.' : 'It fails the verdict.');
}

export function register(program: Command): void {
  const command = program
    .command('verdict')
    .description('tell whether a design would run once it is built; exits with 1 if not')
    .argument('<design>', 'a .linkwright file')
    .option('--json', 'print the verdict as JSON');
  addPartOptions(command);
  command.addHelpText('after', '\nExample:\n  linkwright verdict ellipse.linkwright --clearance 0.1').action(run);
}
