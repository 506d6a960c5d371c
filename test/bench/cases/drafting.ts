import type { Request } from '../../../core/design/design.ts';
import { rebuild, solve } from '../../../core/design/solve.ts';
import { draftPoses } from '../../../core/draft/poses/index.ts';
import { orFailure } from '../../../core/failure.ts';
import type { Geometry } from '../../../core/geometry/geometry.ts';
import { GEOMETRIES } from '../../../core/geometry/index.ts';
import { seededRandom } from '../../../core/numbers/random.ts';
import type { Vector } from '../../../core/numbers/vector.ts';
import { firstMotion, randomPoses } from '../../core/draft/drafting.ts';
import { type BenchCase, type Figure, median, medianMs } from '../harness.ts';

const SETS = 5;

const posesRequest = ({ name }: Geometry, poses: Vector[], tolerance?: number): Request => ({
  geometry: name,
  draft: { kind: 'poses', poses, tolerance },
  choices: {},
});

/** Each call gets a draft of its own, since the last one is remembered. */
function dragging(geometry: Geometry, poses: Vector[], tolerance?: number): () => Request {
  let step = 0;
  return () => posesRequest(geometry, poses.with(1, poses[1].with(1, poses[1][1] + 1e-9 * ++step)), tolerance);
}

function sixPoses(geometry: Geometry): Figure[] {
  const random = seededRandom(6);
  const times = Array.from({ length: SETS }, () => {
    const next = dragging(geometry, randomPoses(geometry, random, 6, 120));
    const { recipe } = solve(next()).candidates[0];
    // A step that the linkage cannot follow takes its time too, and the app then keeps the last one.
    return { search: medianMs(() => solve(next()), 3), step: medianMs(() => orFailure(() => rebuild(next(), recipe))) };
  });
  return [
    {
      name: `Six poses ${geometry.place}: one drag step`,
      value: median(times.map(({ step }) => step)),
      unit: 'ms',
      atMost: 4,
    },
    {
      name: `Six poses ${geometry.place}: the full search`,
      value: median(times.map(({ search }) => search)),
      unit: 'ms',
      atMost: 300,
    },
  ];
}

function curveTime(geometry: Geometry, formula: string): number {
  let calls = 0;
  const draft = (): Request['draft'] => ({ kind: 'curve', formula: formula + ' '.repeat(++calls % 2) });
  return medianMs(() => solve({ geometry: geometry.name, draft: draft(), choices: {} }), 3);
}

export const cases: BenchCase[] = [
  { name: 'poses', run: () => Object.values(GEOMETRIES).flatMap(sixPoses) },
  {
    name: 'three poses in space',
    run() {
      const geometry = GEOMETRIES.spatial;
      const poses = randomPoses(geometry, seededRandom(3), 3, 120);
      const value = medianMs(() => firstMotion(draftPoses({ kind: 'poses', poses }, { geometry })));
      return [{ name: 'Three poses in space, interpolated and factorized', value, unit: 'ms', atMost: 100 }];
    },
  },
  {
    name: 'recorded motions',
    run: () =>
      [100, 10_000].map((count) => {
        const poses = Array.from({ length: count }, (_, n) => [
          (100 * n) / count,
          20 * Math.sin((5 * n) / count),
          (60 * n) / count,
        ]);
        const next = dragging(GEOMETRIES.planar, poses, 0.01);
        return { name: `${count} recorded poses fitted to 1 %`, value: medianMs(() => solve(next()), 3), unit: 'ms' };
      }),
  },
  {
    name: 'exact curves',
    run: () => [
      {
        name: 'An ellipse, from formula to linkage',
        value: curveTime(GEOMETRIES.planar, '60cos a, 30sin a'),
        unit: 'ms',
      },
      {
        name: 'A trefoil knot, from formula to linkage',
        value: curveTime(GEOMETRIES.spatial, 'sin a + 2sin 2a, cos a - 2cos 2a, -sin 3a'),
        unit: 'ms',
      },
    ],
  },
];
