import type { Element } from '../../../algebra/ring.ts';
import { normOf } from '../../../geometry/displacement.ts';
import { distance, dot, length, scale } from '../../../numbers/vector.ts';
import { type MotionFamily, single } from '../../motion.ts';
import type { Setting } from '../setting.ts';
import { NO_FAMILY } from './family.ts';

/** What holds to within this, in a setting of unit size, holds exactly: the rest is rounding. */
export const EXACT = 1e-11;
/** A pivot that would lie further away than the inverse of this is none. */
const LEAST_TURN = 1e-6;

const vectorPart = (pose: Element): number[] => pose.map((value, n) => (n % 4 ? value : 0));

/** The vector part of which all poses are multiples, if there is one: they turn about one axis or slide along one line. */
export function commonAxis({ poses }: Setting): Element | undefined {
  const axis = poses.map(vectorPart).reduce((a, b) => (length(b) > length(a) ? b : a));
  const isAbout = (pose: Element): boolean =>
    distance(pose.with(0, 0), scale(axis, dot(pose, axis) / dot(axis, axis))) <= EXACT;
  return poses.every(isAbout) ? axis : undefined;
}

/** The factor of rate 1 about the axis that turns the first pose into all others, if there is one. */
export function commonRotation(setting: Setting): Element | undefined {
  const axis = commonAxis(setting);
  const square = axis ? normOf(setting.geometry, axis).square : 0;
  return axis && square > LEAST_TURN ** 2 * dot(axis, axis) ? scale(axis, 1 / Math.sqrt(square)) : undefined;
}

/** One joint that is at each of its stations at `targets` (the first at home), in the sense that keeps their order. */
export function oneJoint({ geometry }: Setting, h: Element, targets: readonly number[]): MotionFamily {
  const later = targets.slice(1);
  // Of two senses that both keep the order, the one that gets to the last station sooner.
  const senses = later[later.length - 1] > h[0] ? [-1, 1] : [1, -1];
  const sense = senses.find((sign) => later.every((s, n) => n === 0 || sign * s > sign * later[n - 1]));
  if (!sense) return NO_FAMILY;
  const stations = [Number.POSITIVE_INFINITY, ...scale(later, sense)];
  return single({ leading: geometry.identity, factors: [scale(h, sense)], targets: stations });
}

export function oneJointThroughPoses(setting: Setting): MotionFamily {
  const h = commonRotation(setting);
  if (!h) return NO_FAMILY;
  return oneJoint(
    setting,
    h,
    setting.poses.map((pose) => (-pose[0] * dot(h, h)) / dot(pose, h)),
  );
}
