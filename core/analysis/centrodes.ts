import { conjugated, reverse, senseOf } from '../geometry/displacement.ts';
import type { Point } from '../geometry/geometry.ts';
import { GEOMETRIES } from '../geometry/index.ts';
import type { Linkage } from '../linkage/linkage.ts';
import { strokeAngles } from '../linkage/timing.ts';
import { dot } from '../numbers/vector.ts';
import { outputMotion } from './output-motion.ts';

/** The output link has no pole while it turns more slowly than this, per turn of the driver. */
const LEAST_TURN = 1e-6;

/** The paths of the output link's instant centre, as polylines that break where it leaves the plane or the disc. */
export interface Centrodes {
  fixed: Point[][];
  /** At home. Moved by the output link's pose, it rolls on the fixed one. */
  moving: Point[][];
}

/** Empty in space and for a pure translation. On the sphere each curve's antipode is a centrode as well. */
export function centrodes(linkage: Linkage, steps = 720): Centrodes {
  const geometry = GEOMETRIES[linkage.geometry];
  const found: Centrodes = { fixed: [], moving: [] };
  if (!geometry.isSurface) return found;
  const [from, to] = strokeAngles(linkage);
  const output = outputMotion(linkage);
  let last: { sense: number; pole: Point } | undefined;
  for (let n = 0; n <= steps; n++) {
    const { pose, twist } = output(from + ((to - from) * n) / steps);
    const hasPole = 4 * geometry.norm(twist) > LEAST_TURN ** 2 && twist.every(Number.isFinite);
    if (!hasPole) {
      last = undefined;
      continue;
    }
    const [sense, pole] = [senseOf(geometry, twist), geometry.axisOf(twist)];
    // When the link turns back, its pole passes through infinity, or on the sphere leaps to the far side.
    if (last?.sense !== sense || (geometry.hasConcurrentAxes && dot(last.pole, pole) < 0)) {
      found.fixed.push([]);
      found.moving.push([]);
    }
    found.fixed.at(-1)?.push(pole);
    found.moving.at(-1)?.push(geometry.axisOf(conjugated(geometry, reverse(pose), twist)));
    last = { sense, pole };
  }
  return { fixed: found.fixed.filter((run) => run.length > 1), moving: found.moving.filter((run) => run.length > 1) };
}
