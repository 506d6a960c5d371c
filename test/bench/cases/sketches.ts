import { solve } from '../../../core/design/solve.ts';
import { seededRandom } from '../../../core/numbers/random.ts';
import { around, heartAt, SKETCHES, type Sketch } from '../../support/sketches.ts';
import { fourierLinks } from '../fourier.ts';
import { type BenchCase, type Figure, median } from '../harness.ts';
import { wholeProcess } from '../process.ts';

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

function manyPoints(name: string, shake: number): Figure[] {
  const random = seededRandom(1);
  const table = (count: number): string =>
    around(count, (a) => heartAt(a).map((value) => value + shake * (random() - 0.5))).join('\n');
  const [few, many] = [1000, 100_000].map((count) =>
    wholeProcess(['design', '--trace', 'a.csv'], { 'a.csv': table(count) }),
  );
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
