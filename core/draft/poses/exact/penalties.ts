import type { Polynomial } from '../../../algebra/polynomial.ts';
import type { Element } from '../../../algebra/ring.ts';
import { normOf, rescaled } from '../../../geometry/displacement.ts';
import { positionOf } from '../../../geometry/shifts.ts';
import { distance, scale, TURN } from '../../../numbers/vector.ts';
import { valueAt } from '../blend.ts';
import { between, type Setting } from '../setting.ts';
import { legLength } from './route.ts';

/** Keep the logarithms finite where axes or norms coincide. */
const LEAST_SPAN = 1e-12;
const LEAST_GAP_SQUARE = 1e-18;
/** What a sample on the rim itself adds to the depth. */
const LEAST_DEPTH = 1e-3;
const SAMPLES_PER_LEG = 5;
/** What the logarithm of a detour weighs between the first and the last item, and over the whole cycle. */
const WORK_WEIGHT = 2;
const CYCLE_WEIGHT = 1.5;
/** The logarithm of the detour that is as bad as having to turn back. */
const NO_WAY_BACK = 1.5;
/** The gaps between two norms' zeros, in the hyperbolic metric, below and above which the logarithm weighs this much. */
const CROWDING = { gap: 0.2, weight: 0.3 };
const UNEVEN_SPEED = { gap: 3, weight: 1 };
/** The same for a chain whose axes all lie within this share of the set's extent. */
const SHRINKING = { gap: 0.25, weight: 1 };
/** The penalty of an interpolant that leaves the disc, before its depth is added so that a search finds the way in. */
export const OUTSIDE = 100;

/** A motion polynomial, before it is factorized. */
export interface Interpolant {
  polynomial: Polynomial;
  /** Ascending from 0: the phases of all stations. */
  phases: readonly number[];
  /** The phase of each given pose or point. */
  targets: readonly number[];
  /** Only the stretch from the first target to the last is used: on the way back the motion may leave the disc. */
  open?: boolean;
}

/**
 * Measures how much longer and less even an interpolant is than the direct way through the setting's poses. A leg that
 * is sampled in k steps d counts as `√(k Σ d²)`: its length at an even pace, and more at any other. The penalty is a
 * weighted sum of the logarithms of two ratios to the direct way, for the working part and for the whole cycle.
 */
export function detourPenalty(
  setting: Setting,
  turnWeight: number,
  countsTurns: boolean,
): (interpolant: Interpolant) => number {
  const { geometry, poses, extent } = setting;
  const last = poses[poses.length - 1];
  const home = scale(poses[0], between(geometry, last, poses[0])[0] < 0 ? -1 : 1);
  const direct = poses.map((pose, n) => legLength(setting, pose, poses[n + 1] ?? home, countsTurns ? turnWeight : 0));
  const directCycle = direct.reduce((sum, leg) => sum + leg);
  const directWork = directCycle - direct[direct.length - 1];
  const [shiftSquare, turnSquare] = [extent ** -2, (2 * turnWeight) ** 2];

  return ({ polynomial, phases, targets, open }) => {
    const end = Math.max(...targets);
    let pose = rescaled(valueAt(polynomial, 0));
    let position = positionOf(geometry, pose);
    let work = 0;
    let cycle = 0;
    let depth = 0;
    for (const [n, from] of phases.entries()) {
      if (open && from >= end) break;
      const step = ((phases[n + 1] ?? TURN) - from) / SAMPLES_PER_LEG;
      let squares = 0;
      for (let k = 1; k <= SAMPLES_PER_LEG; k++) {
        const nextPose = rescaled(valueAt(polynomial, from + k * step));
        const nextPosition = positionOf(geometry, nextPose);
        const norm = geometry.norm(nextPose);
        if (norm <= 0) depth += LEAST_DEPTH - norm;
        squares += shiftSquare * geometry.distance(position, nextPosition) ** 2;
        for (let m = 0; m < 4; m++) squares += turnSquare * (nextPose[m] - pose[m]) ** 2;
        pose = nextPose;
        position = nextPosition;
      }
      cycle += Math.sqrt(SAMPLES_PER_LEG * squares);
      if (from < end) work = cycle;
    }
    if (depth > 0) return OUTSIDE + depth;
    const detour = (length: number, least: number): number => Math.max(0, Math.log(length / least));
    return WORK_WEIGHT * detour(work, directWork) + CYCLE_WEIGHT * (open ? NO_WAY_BACK : detour(cycle, directCycle));
  };
}

/**
 * What the samples of a path do not show. Nearly equal norms make a flip fling its joints far away, and cost digits;
 * very different ones make a joint turn fast between two samples; and a chain may shrink to a point.
 */
export function jointPenalty({ geometry, extent }: Setting, factors: readonly Element[]): number {
  const zeros = factors.map((h) => ({ re: h[0], im: Math.sqrt(Math.abs(normOf(geometry, h).square)) }));
  const axes = factors.map(geometry.axisOf);
  let least = CROWDING.gap ** 2;
  let most = UNEVEN_SPEED.gap ** 2;
  let span = axes.length > 1 ? LEAST_SPAN : extent;
  for (const [n, a] of zeros.entries()) {
    for (let m = 0; m < n; m++) {
      const b = zeros[m];
      const square = ((a.re - b.re) ** 2 + (a.im - b.im) ** 2) / (a.im * b.im);
      least = Math.min(least, square + LEAST_GAP_SQUARE);
      most = Math.max(most, square);
    }
    span = Math.max(span, Math.min(distance(axes[0], axes[n]), distance(axes[0], scale(axes[n], -1))));
  }
  return (
    CROWDING.weight * Math.log(CROWDING.gap / Math.sqrt(least)) +
    UNEVEN_SPEED.weight * Math.log(Math.sqrt(most) / UNEVEN_SPEED.gap) +
    SHRINKING.weight * Math.max(0, Math.log((SHRINKING.gap * extent) / span))
  );
}
