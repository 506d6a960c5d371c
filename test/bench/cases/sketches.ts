import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { solve } from '../../../core/design/solve.ts';
import { seededRandom } from '../../../core/numbers/random.ts';
import { around, heartAt, SKETCHES, type Sketch } from '../../support/sketches.ts';
import { fourierLinks } from '../fourier.ts';
import { type BenchCase, type Figure, median } from '../harness.ts';

const CLI = process.env.LINKWRIGHT_CLI ?? 'out/cli/linkwright.mjs';
const RUNS = 5;
const TOLERANCE = 0.01;

let solved = 0;

/** Each call asks for a slightly different tolerance, since `solve` remembers its last fit. */
function design({ geometry, points, closed }: Sketch, progress?: () => void) {
  const draft = { kind: 'trace', points, closed, tolerance: TOLERANCE * (1 - 1e-15 * solved++) } as const;
  return solve({ geometry, draft, choices: {} }, { progress });
}

/** Medians after one run to warm up. */
function timesOf(sketch: Sketch): { preview: number; whole: number } {
  const runs = Array.from({ length: RUNS + 1 }, () => {
    const start = performance.now();
    let preview: number;
    design(sketch, () => {
      preview ??= performance.now() - start;
    });
    return { preview, whole: performance.now() - start };
  }).slice(1);
  return { preview: median(runs.map(({ preview }) => preview)), whole: median(runs.map(({ whole }) => whole)) };
}

/** The whole command on a file: its time in milliseconds, and its peak memory in megabytes. */
function command(content: string): { ms: number; megabytes: number } {
  const folder = mkdtempSync(join(tmpdir(), 'linkwright-'));
  const [file, hook] = [join(folder, 'sketch'), join(folder, 'peak.mjs')];
  writeFileSync(file, content);
  writeFileSync(hook, "process.on('exit', () => console.log(process.resourceUsage().maxRSS));");
  const runs = Array.from({ length: RUNS }, () => {
    const start = performance.now();
    const words = ['--import', pathToFileURL(hook).href, CLI, 'design', '--trace', file];
    const output = execFileSync(process.execPath, words, { encoding: 'utf8' });
    return { ms: performance.now() - start, megabytes: Number(output.trim().split('\n').at(-1)) / 1024 };
  });
  rmSync(folder, { recursive: true });
  return { ms: median(runs.map(({ ms }) => ms)), megabytes: median(runs.map(({ megabytes }) => megabytes)) };
}

function manyPoints(name: string, shake: number): Figure[] {
  const random = seededRandom(1);
  const table = (count: number): string =>
    around(count, (a) => heartAt(a).map((value) => value + shake * (random() - 0.5))).join('\n');
  const [few, many] = [command(table(1000)), command(table(100_000))];
  return [
    { name: `${name} of 1,000 points, whole process`, value: few.ms, unit: 'ms' },
    { name: `${name} of 100,000 points, whole process`, value: many.ms, unit: 'ms' },
    { name: `${name} of 100,000 points, peak memory`, value: many.megabytes, unit: 'MB', atMost: 300 },
  ];
}

function qualityOf(name: string, sketch: Sketch): Figure[] {
  const [{ figures }] = design(sketch).candidates;
  const rows: Figure[] = [
    { name: `${name}: links`, value: figures.links, unit: 'links', ...(name === 'heart' && { atMost: 8 }) },
    { name: `${name}: error`, value: 100 * figures.error, unit: '%', atMost: 100 * TOLERANCE },
    { name: `${name}: longest over shortest span`, value: figures.ratio, unit: '×', atMost: 8 },
  ];
  if (sketch.geometry !== 'planar') return rows;
  return [
    ...rows,
    {
      name: `${name}: by a Fourier series${sketch.closed ? '' : ' there and back'} at the same error`,
      value: fourierLinks(sketch, figures.error),
      unit: 'links',
    },
  ];
}

export const cases: BenchCase[] = [
  {
    name: 'Sketches: time at 1 %',
    run() {
      const [heart, star] = [timesOf(SKETCHES.heart), timesOf(SKETCHES.star)];
      return [
        { name: 'Heart, first preview', value: heart.preview, unit: 'ms', atMost: 200 },
        { name: 'Heart', value: heart.whole, unit: 'ms', atMost: 1000 },
        { name: 'Star', value: star.whole, unit: 'ms', atMost: 5000 },
      ];
    },
  },
  { name: 'Sketches: many points', run: () => [...manyPoints('Heart', 0), ...manyPoints('Shaky heart', 1)] },
  {
    name: 'Sketches: linkages at 1 %',
    run: () => Object.entries(SKETCHES).flatMap(([name, sketch]) => qualityOf(name, sketch)),
  },
];
