import { type Command, InvalidArgumentError, Option } from 'commander';
import { Failure, placed } from '../../core/failure.ts';
import { decodeText } from '../../core/files/decode.ts';
import { readDesign } from '../../core/files/design-file.ts';
import type { ExportOptions } from '../../core/files/exporter.ts';
import { EXPORTERS, exportDesign } from '../../core/files/exporters.ts';
import { DENSITIES, USUAL_DRAG } from '../../core/parts/loading.ts';
import { writeAtomically } from '../atomic-write.ts';
import { note, readInput, refuseOverwriting, write } from './output.ts';
import { addPartOptions, partsFrom } from './part-options.ts';
import { count, number, numbers, pair, parameters, positive } from './values.ts';

type Flags = ExportOptions & Record<string, unknown> & { format: string; output?: string };

function loadOf(values: readonly number[]): readonly number[] {
  if (values.length === 2) return values;
  throw new InvalidArgumentError('Give two numbers, such as 0,-2.');
}

function run(file: string, flags: Flags): void {
  const { format, output } = flags;
  const design = placed({ file }, () => readDesign(decodeText(readInput(file))));
  if (output) refuseOverwriting(file, output);
  const choices = { ...design.choices, parts: partsFrom(flags, design.choices.parts) };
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
    .optionsGroup('Forces:')
    .option('--load <fx,fy>', 'a steady force on the pen, in newtons', (text) => loadOf(numbers(text)))
    .option('--drag <newtons>', `a force against the pen’s motion (default, with no other load: ${USUAL_DRAG})`, number)
    .option('--upright', 'the machine hangs on a wall, so the motor lifts its parts')
    .option('--density <g/cm3>', `of the cut parts (default: ${DENSITIES.plywood}, plywood)`, positive)
    .optionsGroup('Pictures:')
    .option('--width <pixels>', 'width', count)
    .option('--height <pixels>', 'height', count)
    .option('--angle <degrees>', 'the driving angle of a still picture', number)
    .addOption(new Option('--theme <name>', 'colours').choices(['light', 'dark']))
    .optionsGroup('Parts:')
    .option('--assembled', 'stl: the parts in their places, not apart');
  addPartOptions(command);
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
