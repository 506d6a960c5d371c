import { isMainThread } from 'node:worker_threads';
import { Command, CommanderError, type Option } from 'commander';
import { Failure, type FailureKind } from '../../core/failure.ts';
import { version } from '../../package.json';
import { note, write } from './output.ts';

interface CommandModule {
  register(program: Command): void;
}

/** Loaded on demand: a command starts sooner for not parsing the others. */
const MODULES = import.meta.glob<CommandModule>([
  './{design,export,verdict,nearest,factor,zeros,element,poly,mapping,serve,open}.ts',
]);
const EXIT_STATUS: Record<FailureKind, number> = { impossible: 1, input: 2, limit: 2, undecided: 3 };

/** A formula that begins with a minus is no option: it gets a true minus sign, which formulas accept. */
function shieldFormulas(program: Command, words: readonly string[]): string[] {
  const optionsOf = (command: Command): Option[] => [...command.options, ...command.commands.flatMap(optionsOf)];
  const takingValues = optionsOf(program).flatMap(({ required, long, short }) => (required ? [long, short] : []));
  const looksLikeOption = (word: string): boolean => /^-(?:$|-[a-z]{2}|-$|[hV]$|o)/.test(word);
  const isValue = (n: number): boolean => n > 0 && takingValues.includes(words[n - 1]);
  return words.map((word, n) => (looksLikeOption(word) || isValue(n) ? word : word.replace(/^-/, '−')));
}

async function run(words: readonly string[]): Promise<void> {
  const program = new Command('linkwright')
    .description('Turns a motion into a linkage of revolute joints.')
    .version(version)
    .exitOverride()
    .configureOutput({ writeOut: write })
    .showHelpAfterError('Add --help to see the options and examples.')
    .addHelpText(
      'after',
      `
Examples:
  linkwright
  linkwright design --curve "60cos(a), 30sin(a)" -o ellipse.linkwright
  linkwright export ellipse.linkwright --format dxf -o ellipse.dxf
  linkwright factor "t^2 - (2i + j + 2)t + 2i + j + 2k + 1" --algebra quaternion --all`,
    );
  const named = MODULES[`./${words[0]}.ts`];
  for (const load of named ? [named] : Object.values(MODULES)) (await load()).register(program);
  await program.parseAsync(shieldFormulas(program, words), { from: 'user' });
}

function report(error: unknown): void {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
  else if (error instanceof Failure) {
    note(error.message);
    process.exitCode = EXIT_STATUS[error.kind];
  } else {
    note(`Linkwright met a fault of its own, and has no answer. Please report it:\n${(error as Error).stack}`);
    process.exitCode = EXIT_STATUS.undecided;
  }
}

if (isMainThread) run(process.argv.slice(2)).catch(report);
else void import('./crew.ts').then(({ help }) => help());
