import type { Element } from '../../../algebra/ring.ts';
import { Failure } from '../../../failure.ts';
import type { Geometry } from '../../../geometry/geometry.ts';
import { placesOf, positionOf } from '../../../geometry/shifts.ts';
import { clamp, dot, length, subtract, type Vector } from '../../../numbers/vector.ts';
import { poseAtPhase } from '../blend.ts';
import { legLength, TURN_WEIGHT } from '../exact/route.ts';
import type { Setting } from '../setting.ts';
import { type FittedMotion, residualDisplacement, twistReader } from './objective.ts';

/** The way of a recording is measured over this many steps at most, so that noise does not lengthen it. */
const MEASURED_STEPS = 200;
/** A recording is closed if its ends are no further apart than this many of its longest steps, or this share of its way. */
const CLOSING = { steps: 1.5, share: 0.3 };
/** A pose is projected onto the motion by at most so many Newton steps, and no more after a slide shorter than `settled`. */
const PROJECTION = { steps: 3, settled: 1e-3 };
/** The step of phase that measures the tangent, and what keeps its square positive where the motion stands still. */
const TANGENT = { step: 1e-6, leastSquare: 1e-15 };
/** In a setting of unit size: a way or a diameter below this is rounding. */
const STILL = 1e-9;

/** Many poses, and what a fit needs to know of them. */
export interface Recording extends Setting {
  /** For each pose the share of the way that lies behind it; in a closed recording the way ends back at the first. */
  progress: number[];
  closed: boolean;
  /** The body runs through its cycle more than once, and `progress` passes 1. */
  repeats?: boolean;
  /** The distance between the two positions that are farthest apart, or a little less. */
  diameter: number;
  /** The angle through which the body turns in all, whichever way. */
  turning: number;
}

/** Piecewise linear through `(xs, ys)`, with `xs` ascending, and level beyond their ends. */
export function interpolate(xs: Vector, ys: Vector, x: number): number {
  let [low, high] = [0, xs.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (xs[middle] <= x) low = middle;
    else high = middle;
  }
  return ys[low] + (ys[high] - ys[low]) * clamp((x - xs[low]) / (xs[high] - xs[low]) || 0, 0, 1);
}

const turnOf = (geometry: Geometry, displacement: Element): number =>
  2 * Math.atan2(length(placesOf(geometry).turning.map((n) => displacement[n])), displacement[0]);

export function recordingOf(setting: Setting): Recording {
  const { geometry, poses, extent } = setting;
  const leg = (from: Element, to: Element): number =>
    legLength(setting, geometry.identity, residualDisplacement(geometry, from, to), TURN_WEIGHT);
  const count = Math.min(MEASURED_STEPS, poses.length - 1);
  const marks = Array.from({ length: count + 1 }, (_, n) => Math.round((n * (poses.length - 1)) / count));
  const steps = marks.slice(1).map((mark, n) => leg(poses[marks[n]], poses[mark]));
  const ways = [0];
  for (const [n, step] of steps.entries()) ways.push(ways[n] + step);
  if (!(ways[count] > STILL))
    throw new Failure('input', 'All poses are the same, so nothing moves.', 'Give poses that differ.');
  const gap = leg(poses[poses.length - 1], poses[0]);
  const closed = gap <= Math.min(CLOSING.steps * Math.max(...steps), CLOSING.share * ways[count]);
  const way = ways[count] + (closed ? gap : 0);
  const positions = poses.map((pose) => positionOf(geometry, pose));
  const farthest = (from: Vector): Vector =>
    positions.reduce((a, b) => (geometry.distance(from, b) > geometry.distance(from, a) ? b : a));
  const end = farthest(positions[0]);
  const diameter = geometry.distance(end, farthest(end));
  const progress = poses.map((_, n) => interpolate(marks, ways, n) / way);
  const turning = marks
    .slice(1)
    .reduce((sum, mark, n) => sum + turnOf(geometry, residualDisplacement(geometry, poses[marks[n]], poses[mark])), 0);
  return { ...setting, progress, closed, turning, diameter: diameter > STILL * extent ? diameter : extent };
}

/** The places of up to `count` poses at even steps along the way, the first among them. */
export function pickPoses({ progress, closed }: Recording, count: number, withLast = !closed): number[] {
  const places = [...progress.keys()];
  if (places.length <= count) return places;
  const end = withLast ? progress[progress.length - 1] : 1;
  const picked: number[] = [0];
  for (let n = 1; n < count; n++) {
    const place = Math.round(interpolate(progress, places, (end * n) / (withLast ? count - 1 : count)));
    picked.push(clamp(place, picked[n - 1] + 1, places.length - count + n));
  }
  return picked;
}

/** The greater of the distance, as a share of the diameter, and the angle in radians. */
export function poseError({ geometry, diameter }: Recording, wanted: Element, pose: Element): number {
  const residual = residualDisplacement(geometry, wanted, pose);
  return Math.max(
    turnOf(geometry, residual),
    geometry.distance(geometry.origin, positionOf(geometry, residual)) / diameter,
  );
}

/** Finds the phase of every pose from those of the picked ones, and the error there. */
export function matchAll(
  recording: Recording,
  picked: Vector,
  motion: FittedMotion,
): { phases: number[]; errors: number[] } {
  const { geometry, poses, progress, diameter } = recording;
  const twistOf = twistReader({ geometry, size: diameter });
  const marks = picked.map((place) => progress[place]);
  const phases: number[] = [];
  let after = 0;
  const errors = poses.map((wanted, n) => {
    while (after < picked.length - 1 && picked[after] < n) after++;
    let phase = picked[after] === n ? motion.phases[after] : interpolate(marks, motion.phases, progress[n]);
    const residualAt = (at: number): number[] =>
      twistOf(residualDisplacement(geometry, wanted, poseAtPhase(geometry, motion, at)));
    for (let step = 0; picked[after] !== n && step < PROJECTION.steps; step++) {
      const residual = residualAt(phase);
      const tangent = subtract(residualAt(phase + TANGENT.step), residual);
      const slide = (TANGENT.step * dot(residual, tangent)) / (dot(tangent, tangent) + TANGENT.leastSquare);
      phase = clamp(phase - slide, motion.phases[after - 1], motion.phases[after]);
      if (Math.abs(slide) < PROJECTION.settled) break;
    }
    phases.push(Math.max(phase, phases[n - 1] ?? phase));
    return poseError(recording, wanted, poseAtPhase(geometry, motion, phases[n]));
  });
  return { phases, errors };
}
