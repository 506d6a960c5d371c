import { basename, extname } from 'node:path';
import { type Command, Option } from 'commander';
import type { Candidate, Request, Solution } from '../../core/design/design.ts';
import { KIND_CHOICES } from '../../core/design/design.ts';
import { rebuild, solve } from '../../core/design/solve.ts';
import { type Accuracy, accuracyOf } from '../../core/design/tolerance.ts';
import { Failure, placed } from '../../core/failure.ts';
import { writeDesign } from '../../core/files/design-file.ts';
import { writeJson } from '../../core/files/json.ts';
import { GEOMETRIES } from '../../core/geometry/index.ts';
import { changePoints } from '../../core/linkage/change-points.ts';
import { grashofText, grashofType } from '../../core/linkage/grashof.ts';
import { toDegrees } from '../../core/numbers/vector.ts';
import { writeAtomically } from '../atomic-write.ts';
import { crewOf } from './crew.ts';
import { type DesignFlags, requestOf } from './design-request.ts';
import { note, print, refuseOverwriting, write } from './output.ts';
import { addPartOptions } from './part-options.ts';
import { addTableOptions } from './table-file.ts';
import { count, number, numbers, pair, positive, share } from './values.ts';

interface Flags extends DesignFlags {
  candidate: number;
  threads?: number;
  values?: number[];
  name?: string;
  output?: string;
  json?: boolean;
}

const repeated = (text: string, earlier: number[][] = []): number[][] => [...earlier, numbers(text)];
const percent = (value: number): string => `${Number((100 * value).toPrecision(3))}%`;
const flatAngles = ({ linkage }: Candidate): number[] => changePoints(linkage).map(({ angle }) => toDegrees(angle));

function solveAloud(request: Request, { threads }: Flags): Solution {
  const { stderr } = process;
  const crew = crewOf(threads);
  if (!stderr.isTTY) return solve(request, { crew });
  try {
    return solve(request, {
      crew,
      progress: (preview, error, done) =>
        stderr.write(
          `\r\x1b[KFitting ${Math.round(100 * done)}%: ${preview.links.length} links, error ${percent(error)}`,
        ),
    });
  } finally {
    stderr.write('\r\x1b[K');
  }
}

function choose(request: Request, { candidates }: Solution, { candidate, values }: Flags): Candidate {
  const chosen = candidates[candidate - 1];
  if (!chosen) throw new Failure('input', `There is no candidate ${candidate}.`, `Choose 1 to ${candidates.length}.`);
  if ((request.choices.driver ?? chosen.linkage.driver) !== chosen.linkage.driver) {
    throw new Failure(
      'input',
      'The linkage has no such joint to drive.',
      `Choose 1 to ${chosen.linkage.joints.length}.`,
    );
  }
  if (!values) return chosen;
  const { parameters, recipe } = chosen;
  if (
    !recipe ||
    values.length !== parameters.length ||
    parameters.some(({ min, max }, n) => values[n] < min || values[n] > max)
  ) {
    const wanted = parameters.map(({ name, min, max }) => `${name} (${min} to ${max})`).join(', ');
    throw new Failure('input', '--values does not suit this candidate.', wanted ? `Give ${wanted}.` : 'Leave it out.');
  }
  return rebuild(request, { ...recipe, values });
}

function printSummary(candidates: readonly Candidate[], chosen: Candidate, place: number, accuracy?: Accuracy): void {
  const { kind, geometry, links, joints, mobility } = chosen.linkage;
  const motors = mobility === 1 ? 'one motor' : `${mobility} motors`;
  print(
    `Kind: ${kind}, ${GEOMETRIES[geometry].place}, with ${links.length} links, ${joints.length} joints and ${motors}.`,
  );
  const grashof = grashofText(chosen.linkage);
  if (grashof) print(grashof);
  if (accuracy) print(accuracy.text);
  const angles = [...new Set(flatAngles(chosen).map((angle) => `${angle.toFixed(1)}°`))];
  if (angles.length > 0) print(`Change points, where a cell lies flat: ${angles.join(', ')}.`);
  const free = chosen.parameters.map(({ name }, n) => `${name} = ${Number(chosen.recipe?.values[n].toPrecision(5))}`);
  if (free.length > 0) print(`Free parameters: ${free.join(', ')}.`);
  const { error, freeStroke, play } = chosen.figures;
  const extra = [
    error !== undefined && 'error',
    freeStroke !== undefined && 'free stroke',
    play !== undefined && 'play',
  ].filter((title) => title !== false);
  const rows = candidates
    .with(place - 1, chosen)
    .map(({ linkage, figures }, n) => [
      `${n + 1 === place ? '*' : ' '} ${n + 1}`,
      linkage.kind,
      String(figures.links),
      ...[figures.ratio, figures.sweep, figures.speed].map((value) => value.toFixed(2)),
      ...[error === undefined ? undefined : (figures.error ?? 0), figures.freeStroke]
        .filter((value) => value !== undefined)
        .map(percent),
      ...(figures.play === undefined ? [] : [`${figures.play.toFixed(1)} mm`]),
    ]);
  print();
  for (const row of [['   ', 'kind', 'links', 'span ratio', 'sweep', 'top speed', ...extra], ...rows]) {
    print(row.map((cell, n) => (n < 2 ? cell.padEnd(n ? 8 : 4) : cell.padStart(12))).join(''));
  }
}

function design(flags: Flags): void {
  const { request, file } = requestOf(flags);
  const { output } = flags;
  if (output && file) refuseOverwriting(file, output);
  const solution = placed({ file }, () => solveAloud(request, flags));
  const chosen = choose(request, solution, flags);
  const name = flags.name ?? (output ? basename(output, extname(output)) : 'Untitled');
  if (output) writeAtomically(output, writeDesign({ name, ...request, chosen }));
  const accuracy = accuracyOf(request.draft, chosen.figures, flags.tolerance);
  const { stops } = solution;
  const missed = (accuracy?.missed ?? solution.missed) || stops !== undefined;
  for (const line of chosen.notes) note(line);
  if (flags.json) {
    const candidates = solution.candidates.with(flags.candidate - 1, chosen).map((candidate) => ({
      linkage: candidate.linkage.kind,
      mobility: candidate.linkage.mobility,
      grashof: grashofType(candidate.linkage),
      ...candidate.figures,
      changePoints: flatAngles(candidate),
      parameters: candidate.parameters.map((parameter, n) => ({ ...parameter, value: candidate.recipe?.values[n] })),
      notes: candidate.notes,
    }));
    const { tradeOff } = solution;
    const fit = accuracy && { tolerance: accuracy.tolerance, error: accuracy.error, summary: accuracy.text };
    write(
      writeJson({
        geometry: request.geometry,
        file: output,
        missed,
        ...fit,
        chosen: flags.candidate,
        candidates,
        tradeOff,
        stops: stops?.map(({ cause, remedy }) => ({ cause, remedy })),
      }),
    );
    if (accuracy?.missed) note(accuracy.text);
  } else printSummary(solution.candidates, chosen, flags.candidate, accuracy);
  if (stops) note('No machine was found that passes the verdict. This one is the nearest.');
  for (const { cause, remedy } of stops ?? []) note(`${cause} ${remedy}`);
  note(output ? `Saved ${output}.` : 'Nothing was saved: -o NAME.linkwright saves the design.');
  if (missed) process.exitCode = 1;
}

export function register(program: Command): void {
  const choice = (flag: string, text: string, values: readonly string[]): Option =>
    new Option(flag, text).choices(values);
  const command = program
    .command('design')
    .description('find a linkage for a motion, curve, sketch, poses or points, or move your own')
    .optionsGroup('Draft (give one):')
    .option('--motion <formula>', 'a motion polynomial in t; - reads standard input')
    .option('--curve <formulas>', '"X, Y[, Z]", rational in t, or in sines and cosines of multiples of a')
    .option('--trace <file>', 'an outline to draw: a list of points, SVG or DXF')
    .option('--poses <file>', 'poses to carry the output link through')
    .option('--points <file>', 'points to carry the tracer through')
    .option('--chain <file>', 'the joints of an open chain, then its tracer')
    .option('--mechanism <file>', 'a linkage to move as it is: its joints, a DH table or screw axes')
    .addOption(choice('--geometry <name>', 'where it moves', Object.keys(GEOMETRIES)).default('planar'))
    .optionsGroup('Reading the draft:')
    .option('--range <a,b>', 'motion, curve: make only this range of t, or of a in degrees', pair)
    .addOption(choice('--cofactor <kind>', 'motion: keep the whole motion, or only the path', ['real', 'quaternion']))
    .option('--factorization <n>', 'motion: build from the n-th factorization', count)
    .option('--tolerance <share>', 'trace (default: 1%), poses: the error allowed, against the size', share)
    .option('--open', 'trace: a stroke with two ends')
    .option('--smooth', 'trace: the points are samples of a smooth curve')
    .option('--max-links <n>', 'trace: the least error with at most n links', count)
    .option('--outline <n>', 'trace: which of the file’s outlines', count)
    .option('--dpi <n>', 'trace: the pixels to an inch in an SVG that gives no real unit (default: 96)', positive)
    .option('--size <mm>', 'scale a planar or spatial draft: the longest side of its box', positive)
    .option('--keep-order', 'poses in space: take a higher degree if the order needs it');
  addTableOptions(command);
  // Its --size is the draft's.
  addPartOptions(command, ['size']);
  command
    .optionsGroup('The linkage:')
    .addOption(
      choice('--linkage <kind>', 'its kind; auto, the default, is the best that is made of factors', KIND_CHOICES),
    )
    .option('--buildable', 'keep only machines that pass the verdict; alone it implies --linkage all')
    .option('--least-transmission <degrees>', 'dyads: how near any may come to lying flat (default: 30)', number)
    .option('--least-length <length>', 'the shortest span allowed between two pins', positive)
    .option('--ground-region <corners>', 'a box for the ground pivots: x0,y0,x1,y1', numbers)
    .option('--keep-out <corners>', 'a box that nothing may enter: x0,y0,x1,y1; may be repeated', repeated)
    .option('--tracer <point>', 'a point of the output link to trace; may be repeated', repeated)
    .option('--driver <joint>', 'the joint that the motor turns, such as J2')
    .addOption(choice('--rank <by>', 'what puts a candidate first', ['proportions', 'stroke']))
    .option('--candidate <n>', 'which candidate to keep', count, 1)
    .option('--values <numbers>', 'set the candidate’s free parameters', numbers)
    .option('--threads <n>', 'dyads for a sketch: how many share the search, up to 4 (default: the cores)', count)
    .optionsGroup('Output:')
    .option('-o, --output <file>', 'the design file to write')
    .option('--name <text>', 'the design’s name (default: the file’s)')
    .option('--json', 'print the candidates as JSON')
    .addHelpText(
      'after',
      `
Examples:
  linkwright design --motion "t^2 - 3kt - 2 + 60eps(jt + i)" -o four-bar.linkwright
  linkwright design --curve "60cos(a), 30sin(a)" -o ellipse.linkwright
  linkwright design --trace logo.svg --tolerance 0.5% -o logo.linkwright
  linkwright design --poses gripper.csv --geometry spatial -o bennett.linkwright`,
    )
    .action(design);
}
