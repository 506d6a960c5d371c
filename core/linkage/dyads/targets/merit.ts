import { Kernel } from '../fit/kernel.ts';
import { type Mechanism, tracerOf } from '../fit/mechanism.ts';
import { spansOf } from '../fit/terms.ts';
import { spread } from '../fit/triples.ts';
import type { Task } from './task.ts';

const FRAMES = 25;
/** What the logarithm of each figure weighs. */
const WEIGHTS = { ratio: 0.8, sweep: 1, transmission: 1.8, way: 2.5 };
/** A turn of the body by a radian counts as a way of this length in the patch. */
const TURN_LENGTH = 0.3;
/** Mechanisms whose pins all lie nearer than this to each other's, in the patch, are one. */
const ALIKE = 0.2;

/** Lower is better: even spans, a small sweep, wide transmission angles, and no detours between the targets. */
export function awkwardness({ patch, poses }: Task, mechanism: Mechanism): number {
  const kernel = new Kernel({ ...mechanism, isCycle: false }, patch.curvature, FRAMES);
  if (!kernel.setHome(mechanism.x) || !kernel.placeEvenly()) return Infinity;
  const { curvature, points, pointCount, links } = kernel;
  const tracer = tracerOf(mechanism);
  const spreadOf = (frame: number, a: number, b: number, later = 0): number =>
    spread(curvature, points, 3 * (frame * pointCount + a), 3 * ((frame + later) * pointCount + b));
  const spans = spansOf(mechanism).map(([a, b]) => spreadOf(0, a, b));
  const pin = links.indexOf(mechanism.output) >> 1;
  const longest = Math.max(...spans, spreadOf(0, pin, tracer));
  let [reach, flattest, way, direction] = [0, 0, 0, 0];
  for (let frame = 0; frame < FRAMES; frame++) {
    for (let point = 0; point < pointCount; point++)
      reach = Math.max(reach, Math.hypot(kernel.coordinate(frame, point, 0), kernel.coordinate(frame, point, 1)));
    for (let a = 1; a < tracer; a += 3) {
      const [qa, qb] = [spreadOf(0, a, a + 2), spreadOf(0, a + 1, a + 2)];
      const inner = qa + qb - curvature * qa * qb - spreadOf(frame, a, a + 1);
      flattest = Math.max(flattest, inner ** 2 / (qa * (2 - curvature * qa) * qb * (2 - curvature * qb)));
    }
    const at = 9 * (frame * kernel.linkCount + mechanism.output);
    const before = direction;
    direction = Math.atan2(kernel.poses[at + 3] - kernel.poses[at + 1], kernel.poses[at] + kernel.poses[at + 4]);
    const turn = poses ? 2 * Math.sin((direction - before) / 2) : 0;
    if (frame > 0) way += Math.sqrt(2 * spreadOf(frame, tracer, tracer, -1) + (TURN_LENGTH * turn) ** 2);
  }
  return (
    (WEIGHTS.ratio * Math.log(longest / Math.min(...spans))) / 2 +
    WEIGHTS.sweep * Math.log(1 + reach) -
    (WEIGHTS.transmission * Math.log(1 - flattest)) / 2 +
    WEIGHTS.way * Math.log(way)
  );
}

export const areAlike = (a: Mechanism, b: Mechanism): boolean =>
  `${a.bases}/${a.output}` === `${b.bases}/${b.output}` &&
  a.x.subarray(0, -1).every((value, n) => Math.abs(value - b.x[n]) < ALIKE * Math.max(1, Math.abs(value)));
