import type { Element } from '../../algebra/ring.ts';
import { Failure } from '../../failure.ts';
import { reverse } from '../../geometry/displacement.ts';
import type { Geometry, Point } from '../../geometry/geometry.ts';
import { positionOf, shiftTo, turnAndShift } from '../../geometry/shifts.ts';
import { checkLimit } from '../../limits.ts';
import type { PointsDraft } from '../draft.ts';
import type { DraftContext, Drafted } from '../motion.ts';
import { checkDistinct, checkedPoint } from '../poses/check.ts';
import { NO_FAMILY } from '../poses/exact/family.ts';
import { largerNote, onOneLine } from '../poses/exact/reasons.ts';
import { changeMotions, placeBack, type Setting, settingOf } from '../poses/setting.ts';
import { circleThrough, familyThroughPoints, oneJointThroughPoints } from './plan.ts';

/** A point further than this from the line of the first two, against their distances, fixes the frame's level. */
const OFF_LINE = 1e-6;

/** A frame that the points carry with them: at the first, facing the second, and in space level with a third. */
function frameOf(geometry: Geometry, points: readonly Point[]): Element {
  let frame: Element = shiftTo(geometry, points[0]);
  const seen = (point: Point): Point => geometry.movePoint(reverse(frame), point);
  const turn = (vector: number[]): Element => geometry.multiply(frame, turnAndShift(geometry, [0, 0, 0], vector));
  const [x, y, z] = seen(points[1]);
  if (geometry.isSurface) return turn([Math.atan2(y, x)]);
  frame = turn([0, 0, Math.atan2(y, x)]);
  frame = turn([0, -Math.atan2(z, Math.hypot(x, y)), 0]);
  const aside = points
    .map(seen)
    .find(([along, ...across]) => Math.hypot(...across) > OFF_LINE * Math.hypot(along, x, y, z));
  return aside ? turn([Math.atan2(aside[2], aside[1]), 0, 0]) : frame;
}

function settingOfPoints(geometry: Geometry, points: readonly Point[]): Setting {
  const shifts = points.map((point) => shiftTo(geometry, point));
  const setting = settingOf(geometry, shifts, frameOf(geometry, points));
  const poses = setting.poses.map((pose, n) => (n ? shiftTo(geometry, positionOf(geometry, pose)) : geometry.identity));
  return { ...setting, poses };
}

/** Why the least degree cannot do, for points that one joint does not meet. */
function whyLarger(setting: Setting): string[] {
  if (setting.geometry.lengthUnit && onOneLine(setting)) {
    const least =
      setting.poses.length === 3 ? 'One joint draws a circle' : 'A motion of the least degree cannot pass them all';
    return setting.poses.length % 2 ? [`The points lie on a straight line. ${least}, so the linkage is larger.`] : [];
  }
  if (circleThrough(setting)) return ['The points lie on a circle, but not in its order, so one joint is not enough.'];
  return setting.poses.length === 3
    ? ['No circle inside the disc passes these points, so one joint is not enough.']
    : [];
}

/** Motions whose tracer passes given points exactly and in order: 2n + 1 points take n joints. */
export function draftPoints(draft: PointsDraft, { geometry, quick }: DraftContext): Drafted {
  if (draft.points.length < 3) throw new Failure('input', 'A path needs three points or more.', 'Add a point.');
  checkLimit('exactPoints', draft.points.length, 'Keep fewer, or draw them within a tolerance as a sketch (--trace).');
  const points = draft.points.map((row, n) => checkedPoint(geometry, row, `Point ${n + 1}`, { items: [n] }));
  const setting = settingOfPoints(geometry, points);
  checkDistinct(setting, 'point', draft.points);
  const oneJoint = oneJointThroughPoints(setting);
  const notes = oneJoint === NO_FAMILY ? whyLarger(setting) : [];
  const least = Math.floor(points.length / 2);
  // On a line or a circle the least degree only runs along it, with all its joints on one pin or at infinity.
  const isDegenerate = points.length === 3 || (points.length % 2 === 1 && (oneJoint !== NO_FAMILY || notes.length > 0));
  const families = [
    oneJoint,
    isDegenerate ? NO_FAMILY : familyThroughPoints(setting, least, quick),
    ...[1, 2, 3].map((more) => familyThroughPoints(setting, least + more, quick, [largerNote(least + more)])),
  ];
  return {
    families: families.map((family) => changeMotions(family, (motion) => placeBack(setting, motion))),
    expectations: ({ targets = [] }) => points.map((point, n) => ({ s: targets[n], point })),
    notes,
  };
}
