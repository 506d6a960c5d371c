import type { Outline } from '../../../draft/trace/outline.ts';
import { reverse } from '../../../geometry/displacement.ts';
import type { Point } from '../../../geometry/geometry.ts';
import { type Complex, scale } from '../../../numbers/complex.ts';
import type { Joint } from '../../linkage.ts';

/** The chart in which a fit works, and in which its draft is about 1 across. `prepareOutline` makes one. */
export type Patch = Pick<Outline, 'geometry' | 'chart' | 'size' | 'placement' | 'curvature' | 'pointAt'>;

/** The inverse of `patch.pointAt`. */
export const inPatch = ({ geometry, chart, size, placement }: Patch, point: Point): Complex =>
  scale(chart.toComplex(geometry.movePoint(reverse(placement), point)), 1 / size);

/** Links and joints are numbered as in a `DyadPlan`. */
export interface Topology {
  /** For each dyad, the two links that it hangs from. */
  bases: readonly (readonly [number, number])[];
  output: number;
  /** The crank turns fully. Otherwise it rocks. */
  isCycle: boolean;
}

/**
 * A crank and dyads as a fit sees them: plain data. The points are the joints and then the tracer. `x` holds each one's two
 * coordinates in the patch, at home, and last the swing: the stroke runs from home to that driving angle. It may be
 * negative, and for a cycle it is ±2π.
 */
export interface Mechanism extends Topology {
  x: Float64Array;
}

export const linkCount = ({ bases }: Topology): number => 2 * bases.length + 2;
/** The tracer's index among the points, which is also the number of joints. */
export const tracerOf = ({ bases }: Topology): number => 3 * bases.length + 1;
/** The swing's index in `x`. */
export const swingOf = (topology: Topology): number => 2 * tracerOf(topology) + 2;

export function jointsOf({ bases }: Pick<Topology, 'bases'>): Joint[] {
  const pairs = bases.flatMap(([first, second], n): Joint['links'][] => [
    [first, 2 * n + 2],
    [second, 2 * n + 3],
    [2 * n + 2, 2 * n + 3],
  ]);
  return [[0, 1] as const, ...pairs].map((links, n) => ({ name: `J${n + 1}`, type: 'revolute', links }));
}

/** For each link its joints, and for the output link the tracer too. */
export function pointsByLink(topology: Topology): number[][] {
  const points = Array.from({ length: linkCount(topology) }, (): number[] => []);
  for (const [joint, { links }] of jointsOf(topology).entries()) for (const link of links) points[link].push(joint);
  points[topology.output].push(tracerOf(topology));
  return points;
}
