import { positionOf } from '../../../geometry/shifts.ts';
import { cross, length } from '../../../numbers/vector.ts';
import type { Setting } from '../setting.ts';
import { commonAxis, commonRotation, EXACT } from './one-joint.ts';
import { studyForm } from './study.ts';
import { isTranslation } from './translation.ts';

/** In radians. */
const SLIGHT_TURN = 0.04;

export const NO_CUBICS =
  'No 6R loop meets these four poses: neither family of cubic motions through them is real. The linkage is larger.';
export const NO_ORDERED_CUBICS = 'No 6R loop meets these four poses in their order, so the linkage is larger.';
export const OUT_OF_ORDER =
  'No 6R loop meets these four poses in their order: this one meets them in another. “Keep their order” (--keep-order) gives a motion of degree 4 that does, with 8 links.';

export const NO_FULL_CYCLE =
  'This linkage runs from the first pose to the last and back: further on, it would leave the disc. Its joints beyond the rim slide along lines.';

export const largerNote = (degree: number): string =>
  `This motion has degree ${degree}. It passes way points of its own choice, for a calmer path or a sounder linkage than a lower degree gives.`;

/** Whether the origins of all poses lie on one straight line, in the plane or in space. */
export function onOneLine({ geometry, poses }: Setting): boolean {
  const count = geometry.pointColumns.length;
  const shifts = poses.map((pose) => positionOf(geometry, pose).map((value, n) => (n < count ? value : 0)));
  return shifts.every((a) => shifts.every((b) => length(cross(a, b)) <= EXACT));
}

/** Why the smallest linkage cannot exist, for poses in one of the three planes that one joint does not meet. */
export function whyLargerInPlane(setting: Setting): string[] {
  const count = setting.poses.length;
  if (count === 2) return ['No rotation takes the first pose to the second, so one joint is not enough.'];
  if (commonRotation(setting)) {
    return ['The poses turn about one pivot, but back and forth, so one joint cannot meet them in order.'];
  }
  if (commonAxis(setting) && (count % 2 === 1 || !isTranslation(setting))) {
    return [
      'The poses lie on a line and do not turn, which no motion of the least degree can do. The linkage is larger.',
    ];
  }
  const hardlyTurns =
    setting.geometry.lengthUnit &&
    !isTranslation(setting) &&
    setting.poses.every((pose) => Math.abs(pose[3]) < SLIGHT_TURN / 2);
  if (count === 3 && hardlyTurns) {
    return [
      'The poses hardly turn, which makes a four-bar through them very large. With equal angles a parallelogram would do.',
    ];
  }
  return [];
}

/** The same for poses in space that are neither planar nor spherical. */
export function whyLargerInSpace({ poses }: Setting): string[] {
  const count = poses.length;
  if (count === 2) {
    return ['A screw takes the first pose to the second, and no rotation does, so one joint is not enough.'];
  }
  const axes = poses.map((pose) => pose.slice(1, 4));
  if (axes.every((a) => axes.every((b) => length(cross(a, b)) <= EXACT))) {
    const how = axes.every((axis) => length(axis) <= EXACT) ? 'do not turn' : 'turn about parallel axes';
    return [`The poses ${how} but leave every plane, which parallel joints cannot do. The linkage is larger.`];
  }
  const joined = [0, 1, 2].find((n) => count === 3 && Math.abs(studyForm(poses[n], poses[(n + 1) % 3])) <= EXACT);
  if (joined === undefined) return [];
  const [a, b] = [joined + 1, ((joined + 1) % 3) + 1].sort();
  return [
    `A plain rotation or shift joins poses ${a} and ${b}, and no four-bar in space (Bennett’s linkage) has two such poses. The linkage is larger.`,
  ];
}
