import { type Command, Option } from 'commander';
import { nearestTo } from '../../core/analysis/nearest.ts';
import { Failure, placed } from '../../core/failure.ts';
import { decodeText } from '../../core/files/decode.ts';
import { readDesign } from '../../core/files/design-file.ts';
import { writeJson } from '../../core/files/json.ts';
import { GEOMETRIES } from '../../core/geometry/index.ts';
import { toDegrees } from '../../core/numbers/vector.ts';
import { print, readInput, write } from './output.ts';
import { numbers } from './values.ts';

const DIGITS = 8;

function run(file: string, { point, pose, json }: { point?: number[]; pose?: number[]; json?: boolean }): void {
  const { chosen, geometry } = placed({ file }, () => readDesign(decodeText(readInput(file))));
  if (!chosen) throw new Failure('input', 'The design has no linkage yet.', 'Finish its draft first.', { file });
  const target = point ? { point } : pose && { pose };
  if (!target) throw new Failure('input', 'There is nothing to come near to.', 'Give --point or --pose.');
  const { angle, t, distance, rotation } = nearestTo(chosen.linkage, target);
  if (json) {
    write(writeJson({ angle: toDegrees(angle), t: Number.isFinite(t) ? t : 'inf', distance, rotation }));
    return;
  }
  const short = (value: number): string => String(Number(value.toPrecision(DIGITS)));
  print(`Driving angle: ${short(toDegrees(angle))}°, at t = ${Number.isFinite(t) ? short(t) : 'inf'}.`);
  const turn = rotation === undefined ? '' : ` and ${short(rotation)}°`;
  print(`Left over: ${`${short(distance)} ${GEOMETRIES[geometry].spanUnit}`.trim()}${turn}.`);
}

export function register(program: Command): void {
  program
    .command('nearest')
    .description('find the driving angle that comes nearest to a point or a pose')
    .argument('<design>', 'a .linkwright file')
    .addOption(new Option('--point <x,y>', 'a point for the tracer').argParser(numbers).conflicts('pose'))
    .option('--pose <x,y,angle>', 'a pose for the output link, with the numbers of a row of poses', numbers)
    .option('--json', 'print the answer as JSON')
    .addHelpText('after', '\nExample:\n  linkwright nearest ellipse.linkwright --point 40,25')
    .action(run);
}
