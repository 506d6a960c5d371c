import type { Element } from '../algebra/ring.ts';
import { Failure } from '../failure.ts';
import { rescaled, reverse } from '../geometry/displacement.ts';
import type { Point } from '../geometry/geometry.ts';
import { GEOMETRIES } from '../geometry/index.ts';
import { checkLimit } from '../limits.ts';
import { homeCentres } from '../linkage/frames.ts';
import { kinematicsOf } from '../linkage/kinematics.ts';
import type { Linkage } from '../linkage/linkage.ts';
import { draftParameter } from '../linkage/timing.ts';
import { goldenSection } from '../numbers/golden-section.ts';
import { clamp, length, toDegrees, type Vector, withinPeriod } from '../numbers/vector.ts';

const SAMPLES = 720;
/** So many of the best samples are refined, since a path may pass a place more than once. */
const REFINED = 6;

export interface Nearest {
  /** The driving angle in radians, within the stroke. */
  angle: number;
  /** The draft's own parameter there. */
  t: number;
  /** What is left between the tracer and the point, or between the two poses' origins. */
  distance: number;
  /** For a pose: the rotation that is left, in degrees. */
  rotation?: number;
}

/** The driving angle at which a function of it is least, over the whole stroke. */
function leastOver(linkage: Linkage, cost: (angle: number) => number): Pick<Nearest, 'angle' | 't'> {
  const { stroke, period, parameterAt } = kinematicsOf(linkage);
  const [from, to] = stroke;
  const step = (to - from) / SAMPLES;
  const within = (angle: number): number => (linkage.stroke ? clamp(angle, from, to) : withinPeriod(angle, period));
  const finite = (angle: number): number => {
    const value = cost(within(angle));
    return Number.isNaN(value) ? Number.POSITIVE_INFINITY : value;
  };
  const values = Array.from({ length: SAMPLES + 1 }, (_, n) => finite(from + n * step));
  const { at } = [...values.keys()]
    .filter((n) => !(values[n - 1] < values[n] || values[n + 1] < values[n]))
    .sort((a, b) => values[a] - values[b])
    .slice(0, REFINED)
    .map((n) => goldenSection(finite, from + (n - 1) * step, from + (n + 1) * step))
    .reduce((a, b) => (b.value < a.value ? b : a));
  return { angle: within(at), t: draftParameter(linkage, parameterAt(within(at))) };
}

/** Where the tracer comes nearest to a point. */
export function nearestToPoint(linkage: Linkage, point: Point): Nearest {
  const { trace, parameterAt } = kinematicsOf(linkage);
  const gap = (angle: number): number =>
    GEOMETRIES[linkage.geometry].distance(trace(parameterAt(angle), linkage.tracers[0]), point);
  const least = leastOver(linkage, gap);
  return { ...least, distance: gap(least.angle) };
}

/** Where the output link comes nearest to a pose. A radian of rotation weighs as the distance to its furthest joint. */
function nearestToPose(linkage: Linkage, pose: Element): Nearest {
  const geometry = GEOMETRIES[linkage.geometry];
  const { outputAt, parameterAt } = kinematicsOf(linkage);
  const origin = geometry.movePoint(linkage.home, geometry.origin);
  const lever = Math.max(...homeCentres(linkage).map((centre) => geometry.distance(centre, origin))) || 1;
  function gapsAt(angle: number): { distance: number; rotation: number } {
    const reached = geometry.multiply(outputAt(parameterAt(angle)), linkage.home);
    const rest = rescaled(geometry.multiply(reverse(pose), reached));
    // On a surface only the turn about the origin is a rotation; the rest of the quaternion moves the origin.
    const sine = geometry.isSurface ? Math.abs(rest[3]) : length(rest.slice(1, 4));
    return {
      distance: geometry.distance(geometry.movePoint(rest, geometry.origin), geometry.origin),
      rotation: 2 * Math.atan2(sine, Math.abs(rest[0])),
    };
  }
  const least = leastOver(linkage, (angle) => {
    const { distance, rotation } = gapsAt(angle);
    return Math.hypot(distance, lever * rotation);
  });
  const { distance, rotation } = gapsAt(least.angle);
  return { ...least, distance, rotation: toDegrees(rotation) };
}

/** A point in the geometry's `pointColumns`, or a pose in its `poseColumns`. */
export type Target = { point: Vector } | { pose: Vector };

/** The driving angle that comes nearest to a target as a user gives it. */
export function nearestTo(linkage: Linkage, target: Target): Nearest {
  const geometry = GEOMETRIES[linkage.geometry];
  const [what, row, columns] =
    'point' in target ? ['point', target.point, geometry.pointColumns] : ['pose', target.pose, geometry.poseColumns];
  if (row.length !== columns.length) {
    throw new Failure('input', `A ${what} ${geometry.place} has ${columns.length} numbers.`, `Give ${columns}.`);
  }
  checkLimit('coordinate', length(row), `Give a nearer ${what}.`);
  const pose = 'pose' in target ? geometry.poseFrom(row) : undefined;
  const isPose = pose?.every(Number.isFinite) && geometry.norm(pose) > 0;
  const remedy = pose ? !isPose && `Check its ${columns}.` : geometry.remedyFor(row);
  if (remedy) throw new Failure('input', `There is no such ${what} ${geometry.place}.`, remedy);
  return pose ? nearestToPose(linkage, pose) : nearestToPoint(linkage, geometry.pointFrom(row));
}
