import { execFileSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { rebuild, solve } from '../../../core/design/solve.ts';
import { resized } from '../../../core/draft/resize.ts';
import { planar } from '../../../core/geometry/planar.ts';
import { gearedMovement } from '../../../core/parts/gears/movement.ts';
import { partSettings } from '../../../core/parts/settings.ts';
import { verdictOf } from '../../../core/parts/verdict/index.ts';
import { sampleDesign } from '../../support/linkages.ts';
import { PLANES, plantedFourBar } from '../../support/planted.ts';
import { SKETCHES } from '../../support/sketches.ts';
import type { BenchCase, Figure } from '../harness.ts';
import { median, medianMs } from '../harness.ts';
import { wholeProcess } from '../process.ts';

const SIZE = 250;
const heart = resized(
  { kind: 'trace', points: SKETCHES.heart.points, closed: true, tolerance: 0.01 },
  planar,
  SIZE,
).draft;
const files = { 'a.csv': heart.points.join('\n') };

/** From the start of a program to its first picture, in a process of its own. */
function firstPicture(linkage: string): number {
  const program = `const { solve } = await import(${JSON.stringify(pathToFileURL('out/library/index.js').href)});
    const start = performance.now();
    solve(${JSON.stringify({ geometry: 'planar', draft: heart, choices: { linkage } })}, { progress() { console.log(performance.now() - start); process.exit(); } });`;
  return median(
    [0, 1, 2, 3, 4].map(() => Number(execFileSync(process.execPath, ['--input-type=module'], { input: program }))),
  );
}

function command(name: string, words: string[], atMost?: number): Figure[] {
  const { ms, megabytes } = wholeProcess(['design', '--trace', 'a.csv', ...words], files);
  return [
    { name: `${name}, whole process`, value: ms, unit: 'ms', atMost },
    { name: 'Its peak memory', value: megabytes, unit: 'MB', atMost: 400 },
  ];
}

/** The last machine is remembered, so each call asks for a slightly different one. */
let asked = 0;
const fresh = () => ({ clearance: 0.2 + 1e-9 * ++asked, backlash: 0.2 + 1e-9 * asked });
const best = (draft, choices, geometry = 'planar') => solve({ geometry, draft, choices }).candidates[0];

export const cases: BenchCase[] = [
  {
    name: 'geared arms',
    run() {
      const { linkage } = best(heart, { linkage: 'geared' });
      return [
        ...command('A geared heart', ['--linkage', 'geared'], 2000),
        {
          name: 'Its first picture, in a first call of `solve`',
          value: firstPicture('geared'),
          unit: 'ms',
          atMost: 300,
        },
        {
          name: 'All its teeth, cut and checked, warm',
          value: medianMs(() => gearedMovement(structuredClone(linkage), partSettings(fresh())), 3),
          unit: 'ms',
          atMost: 1000,
        },
        {
          name: 'Its verdict, warm',
          value: medianMs(() => verdictOf(structuredClone(linkage), fresh()), 3),
          unit: 'ms',
        },
      ];
    },
  },
  {
    name: 'verdicts',
    run: () =>
      [
        ['dyad linkage', best({ ...heart, maxLinks: 12 }, { linkage: 'dyads', buildable: true }).linkage],
        ['scissor', sampleDesign('planar', 5).chosen.linkage],
      ].map(([name, linkage]) => ({
        name: `The verdict on a ${name} of ${linkage.links.length} links, warm`,
        value: medianMs(() => verdictOf(structuredClone(linkage), fresh()), 3),
        unit: 'ms',
        atMost: 300,
      })),
  },
  {
    name: 'dyads',
    run() {
      const dyads = { linkage: 'dyads' };
      const planted = PLANES.flatMap((geometry) =>
        [2, 3, 4].map((seed) => ({ geometry, ...plantedFourBar(geometry, seed) })),
      );
      const typical = (timeOf) => median(planted.map(timeOf));
      const dragStep = (count) =>
        typical(({ geometry, poses }) => {
          const draft = poses(count);
          const { recipe } = best(draft, dyads, geometry);
          const nudged = () => ({
            ...draft,
            poses: draft.poses.with(1, draft.poses[1].with(0, draft.poses[1][0] + 1e-6 * (++asked % 100))),
          });
          return medianMs(() => rebuild({ geometry, draft: nudged(), choices: dyads }, recipe), 3);
        });
      return [
        {
          name: 'A four-bar fitted to a sketch, warm',
          value: typical(({ geometry, curve }) => medianMs(() => best(curve(0.01), dyads, geometry), 3)),
          unit: 'ms',
          atMost: 300,
        },
        ...command('A heart of dyads', ['--linkage', 'dyads'], 3000),
        { name: 'Its links', value: best(heart, dyads).figures.links, unit: 'links', atMost: 8 },
        {
          name: 'Its first picture, in a first call of `solve`',
          value: firstPicture('dyads'),
          unit: 'ms',
          atMost: 300,
        },
        ...command('A buildable heart of dyads', ['--linkage', 'dyads', '--buildable'], 10_000),
        command('The same on one thread', ['--linkage', 'dyads', '--buildable', '--threads', '1'])[0],
        {
          name: 'A four-bar through five poses, warm',
          value: typical(({ geometry, poses }) => medianMs(() => best(poses(5), dyads, geometry), 3)),
          unit: 'ms',
          atMost: 50,
        },
        ...[3, 4, 5].map((count) => ({
          name: `One drag step with ${count} poses, warm`,
          value: dragStep(count),
          unit: 'ms',
          atMost: 4,
        })),
      ];
    },
  },
];
