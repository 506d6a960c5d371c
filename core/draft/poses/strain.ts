import type { Polynomial } from '../../algebra/polynomial.ts';
import type { Element } from '../../algebra/ring.ts';
import { normOf, rescaled } from '../../geometry/displacement.ts';
import type { Geometry } from '../../geometry/geometry.ts';
import { scale, TURN } from '../../numbers/vector.ts';
import { valueAt } from './blend.ts';
import { legLength } from './route.ts';
import { between, positionOf, type Setting } from './setting.ts';

const SAMPLES_PER_LEG = 5;
/** What the logarithm of a detour weighs between the first and the last item, and over the whole cycle. */
const WORK_WEIGHT = 2;
const CYCLE_WEIGHT = 1.5;
/** Norms nearer than this in the hyperbolic metric of their zeros are crowded, and what the logarithm of that weighs. */
const CROWDING = { gap: 0.2, weight: 0.3 };
/** The strain of a course that leaves the disc, before its depth is added so that a search finds the way in. */
export const OUTSIDE = 100;

/** A motion polynomial, before it is factorized. */
export interface Course {
  polynomial: Polynomial;
  /** Ascending from 0: the phases of all stations. */
  phases: readonly number[];
  /** The phase of each given pose or point. */
  targets: readonly number[];
}

/** Measures how much longer and less even a course is than the direct way through the setting's poses. */
export function strainGauge(setting: Setting, turnWeight: number, countsTurns: boolean): (course: Course) => number {
  const { geometry, poses, extent } = setting;
  const last = poses[poses.length - 1];
  const home = scale(poses[0], between(geometry, last, poses[0])[0] < 0 ? -1 : 1);
  const direct = poses.map((pose, n) => legLength(setting, pose, poses[n + 1] ?? home, countsTurns ? turnWeight : 0));
  const directCycle = direct.reduce((sum, leg) => sum + leg);
  const directWork = directCycle - direct[direct.length - 1];
  const [shiftSquare, turnSquare] = [extent ** -2, (2 * turnWeight) ** 2];

  return ({ polynomial, phases, targets }) => {
    const end = Math.max(...targets);
    let pose = rescaled(valueAt(polynomial, 0));
    let position = positionOf(geometry, pose);
    let [work, cycle, depth] = [0, 0, 0];
    for (const [n, from] of phases.entries()) {
      const step = ((phases[n + 1] ?? TURN) - from) / SAMPLES_PER_LEG;
      let squares = 0;
      for (let k = 1; k <= SAMPLES_PER_LEG; k++) {
        const nextPose = rescaled(valueAt(polynomial, from + k * step));
        const nextPosition = positionOf(geometry, nextPose);
        const norm = geometry.norm(nextPose);
        if (norm <= 0) depth += 1e-3 - norm;
        squares += shiftSquare * geometry.distance(position, nextPosition) ** 2;
        for (let m = 0; m < 4; m++) squares += turnSquare * (nextPose[m] - pose[m]) ** 2;
        pose = nextPose;
        position = nextPosition;
      }
      // This is the leg's length at an even pace, and more at any other.
      cycle += Math.sqrt(SAMPLES_PER_LEG * squares);
      if (from < end) work = cycle;
    }
    if (depth > 0) return OUTSIDE + depth;
    const detour = (length: number, least: number): number => Math.max(0, Math.log(length / least));
    return WORK_WEIGHT * detour(work, directWork) + CYCLE_WEIGHT * detour(cycle, directCycle);
  };
}

/** Two nearly equal norms make a flip fling its joints far away, or a link shrink to nothing; both cost digits too. */
export function crowding(geometry: Geometry, factors: readonly Element[]): number {
  const zeros = factors.map((h) => ({ re: h[0], im: Math.sqrt(normOf(geometry, h).square) }));
  let least = CROWDING.gap ** 2;
  for (const [n, a] of zeros.entries()) {
    for (let m = 0; m < n; m++) {
      const b = zeros[m];
      least = Math.min(least, ((a.re - b.re) ** 2 + (a.im - b.im) ** 2) / (a.im * b.im));
    }
  }
  return CROWDING.weight * Math.log(CROWDING.gap / Math.sqrt(least + 1e-18));
}
