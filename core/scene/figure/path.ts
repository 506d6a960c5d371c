import type { Point } from '../../geometry/geometry.ts';
import { tracerPath } from '../../linkage/frames.ts';
import { kinematicsOf } from '../../linkage/kinematics.ts';
import type { Linkage } from '../../linkage/linkage.ts';
import { strokeAngles } from '../../linkage/timing.ts';
import { add, clamp, distance, scale } from '../../numbers/vector.ts';

const STEPS_A_JOINT = 80;
const STEPS = { least: 240, most: 960 };
/** How far a chord may stray from the path, as a share of the path's usual length. */
const STRAY = 2e-5;
const MOST_PIECES = 24;

/** A traced point's way, with both its ends. */
export interface TracedPath {
  points: readonly Point[];
  /** The indices of the points at equal steps of the driver. Where the tracer hurries round a bend, more lie between. */
  steps: readonly number[];
}

export function tracedPath(linkage: Linkage, tracer: number): TracedPath {
  const samples = tracerPath(linkage, clamp(STEPS_A_JOINT * linkage.chain.length, STEPS.least, STEPS.most), tracer);
  const coarse = linkage.stroke ? samples : [...samples, samples[0]];
  const count = coarse.length - 1;
  const chords = coarse.slice(1).map((point, n) => distance(point, coarse[n]));
  const allowed = STRAY * count * chords.sort((a, b) => a - b)[count >> 1];
  // A chord strays by about a quarter of what its end strays from the line between its neighbours.
  const strays = coarse.map((point, n) =>
    n > 0 && n < count ? distance(point, scale(add(coarse[n - 1], coarse[n + 1]), 0.5)) / 4 : 0,
  );

  const [from, to] = strokeAngles(linkage);
  const { trace, parameterAt } = kinematicsOf(linkage);
  const pointAt = (step: number): Point =>
    trace(parameterAt(from + ((to - from) * step) / count), linkage.tracers[tracer]);
  const [points, steps] = [[coarse[0]], [0]];
  for (let n = 0; n < count; n++) {
    const pieces = Math.min(MOST_PIECES, Math.ceil(Math.sqrt(Math.max(strays[n], strays[n + 1]) / allowed)));
    for (let k = 1; k < pieces; k++) points.push(pointAt(n + k / pieces));
    steps.push(points.push(coarse[n + 1]) - 1);
  }
  return { points, steps };
}
