import type { Element } from '../algebra/ring.ts';
import { reverse } from '../geometry/displacement.ts';
import type { Point } from '../geometry/geometry.ts';
import { hyperbolic } from '../geometry/hyperbolic.ts';
import { toDegrees, toRadians } from '../numbers/vector.ts';
import type { Step } from './common-normals.ts';

/** Points of the disc nearer than this are one, and the walk keeps its heading. */
const SAME_POINT = 1e-12;

/** From the frame `start` to each point in turn: a step turns by `theta`, then goes `a` along a geodesic. */
function walk(start: Element, points: readonly Point[]): { steps: Step[]; arrival: Element } {
  let arrival = start;
  const steps = points.map((point) => {
    const seen = hyperbolic.movePoint(reverse(arrival), point);
    const [x, y] = hyperbolic.coordinatesOf(seen);
    const theta = Math.hypot(x, y) > SAME_POINT ? Math.atan2(y, x) : 0;
    arrival = hyperbolic.multiply(arrival, hyperbolic.poseFrom([x, y, toDegrees(theta)]));
    return { theta, d: 0, a: hyperbolic.distance(hyperbolic.origin, seen), alpha: 0 };
  });
  return { steps, arrival };
}

/** One step for each point, the last returning to the first. */
export function geodesicsAround(points: readonly Point[]): Step[] {
  // A first lap finds the heading in which the loop comes back.
  const { arrival } = walk(hyperbolic.identity, [...points, points[0]]);
  return walk(arrival, [...points.slice(1), points[0]]).steps;
}

/** From the ground's frame to the first point, along the points, and by one more turn into the frame of `pose`. */
export function geodesicsAlong(points: readonly Point[], pose: Element): Step[] {
  const { steps, arrival } = walk(hyperbolic.identity, [...points, hyperbolic.movePoint(pose, hyperbolic.origin)]);
  const [, , turn] = hyperbolic.rowOf(hyperbolic.multiply(reverse(arrival), pose));
  return [...steps, { theta: toRadians(turn), d: 0, a: 0, alpha: 0 }];
}
