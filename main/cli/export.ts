import { type Command, Option } from 'commander';
import { Failure, placed } from '../../core/failure.ts';
import { decodeText } from '../../core/files/decode.ts';
import { readDesign } from '../../core/files/design-file.ts';
import type { ExportOptions } from '../../core/files/exporter.ts';
import { EXPORTERS, exportDesign } from '../../core/files/exporters.ts';
import { GEAR_RANGES } from '../../core/parts/gears/settings.ts';
import { DRIVES, PART_RANGES, PART_SWITCHES, type PartSettings } from '../../core/parts/settings.ts';
import { writeAtomically } from '../atomic-write.ts';
import { note, readInput, refuseOverwriting, write } from './output.ts';
import { count, flagOf, number, pair, parameters, positive } from './values.ts';

type Flags = ExportOptions & Record<string, unknown> & { format: string; output?: string };

/** Each setting for parts has its flag. `--width` is a picture's, so a plate's has a longer name. */
const PART_OPTIONS = [
  ...Object.entries(PART_RANGES).map(([key, { label }]) => ({
    key,
    option: new Option(`${flagOf(key === 'width' ? 'plateWidth' : key)} <mm>`, label.toLowerCase()).argParser(number),
  })),
  ...Object.entries(GEAR_RANGES).map(([key, { label, unit }]) => ({
    key,
    option: new Option(`${flagOf(key)} <${unit}>`, `${label.toLowerCase()}, for gears`).argParser(number),
  })),
  ...Object.entries(PART_SWITCHES).map(([key, label]) => ({
    key,
    option: new Option(flagOf(key), label.toLowerCase()),
  })),
  { key: 'clearPen', option: new Option('--no-clear-pen', 'let plates pass in front of the pen') },
  { key: 'drive', option: new Option('--drive <kind>', 'what turns the motor’s shaft').choices(Object.keys(DRIVES)) },
];

function run(file: string, flags: Flags): void {
  const { format, output } = flags;
  const design = placed({ file }, () => readDesign(decodeText(readInput(file))));
  if (output) refuseOverwriting(file, output);
  const given = PART_OPTIONS.map(({ key, option }) => [key, flags[option.attributeName()]]);
  const parts: Partial<PartSettings> = Object.fromEntries(given.filter(([, value]) => value !== undefined));
  const choices = { ...design.choices, parts: { ...design.choices.parts, ...parts } };
  const { data, notes = [] } = exportDesign({ ...design, choices }, format, flags);
  if (output) writeAtomically(output, data);
  else if (typeof data === 'string' || !process.stdout.isTTY) write(data);
  else throw new Failure('input', `The format ${format} is binary, and a terminal cannot show it.`, 'Add -o FILE.');
  for (const line of notes) note(line);
}

export function register(program: Command): void {
  const formats = EXPORTERS.map(({ name, description }) => `  ${name.padEnd(14)}${description}`);
  const command = program
    .command('export')
    .description('write a design as a table, parts, a model or a picture')
    .argument('<design>', 'a .linkwright file')
    .requiredOption('--format <name>', 'one of the formats below')
    .option('-o, --output <file>', 'where to write (default: standard output)')
    .optionsGroup('Frames:')
    .addOption(new Option('--frames <n>', 'equal steps of the driving joint').argParser(count).conflicts('at'))
    .option('--at <t,t,...>', 'values of the draft’s parameter; inf is one', parameters)
    .option('--duration <seconds>', 'of one cycle or move', positive)
    .addOption(
      new Option('--law <law>', 'how the motor runs').choices(['constant-motor', 'constant-tracer', 'rest-to-rest']),
    )
    .option('--between <a,b>', 'the driving angles of a rest-to-rest move, in degrees', pair)
    .optionsGroup('Pictures:')
    .option('--width <pixels>', 'width', count)
    .option('--height <pixels>', 'height', count)
    .option('--angle <degrees>', 'the driving angle of a still picture', number)
    .addOption(new Option('--theme <name>', 'colours').choices(['light', 'dark']))
    .optionsGroup('Parts:')
    .option('--assembled', 'stl: the parts in their places, not apart');
  for (const { option } of PART_OPTIONS) command.addOption(option);
  command
    .addHelpText(
      'after',
      `
Formats:
${formats.join('\n')}

Examples:
  linkwright export ellipse.linkwright --format csv
  linkwright export ellipse.linkwright --format json --at 0,1/2,inf
  linkwright export ellipse.linkwright --format dxf --pin 4 --kerf 0.2 -o ellipse.dxf`,
    )
    .action(run);
}
