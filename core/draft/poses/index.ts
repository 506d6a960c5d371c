import { productAt } from '../../geometry/displacement.ts';
import type { PosesDraft } from '../draft.ts';
import type { DraftContext, Drafted, MotionFamily } from '../motion.ts';
import { checkDistinct, checkedPose, checkPosesDraft } from './check.ts';
import { exactFamilies, inOwnGeometry } from './exact/index.ts';
import { fittedFamilies } from './fit/index.ts';
import { changeMotions, placeBack, settingOf } from './setting.ts';

/** How many poses of a fitted motion the finished linkage is checked at. */
const CHECKED_POSES = 12;

/** Motions through poses: exactly, or within a tolerance where the draft gives one. */
export function draftPoses(draft: PosesDraft, { geometry, quick }: DraftContext): Drafted {
  checkPosesDraft(draft);
  const { tolerance, keepOrder = false } = draft;
  const poses = draft.poses.map((row, n) => checkedPose(geometry, row, `Pose ${n + 1}`, { items: [n] }));
  const setting = settingOf(geometry, poses);
  const placed = (families: readonly MotionFamily[]): MotionFamily[] =>
    families.map((family) => changeMotions(family, (motion) => placeBack(setting, motion)));

  if (tolerance === undefined) {
    checkDistinct(setting, 'pose', draft.poses);
    const { families, notes } = inOwnGeometry(setting, (own) => exactFamilies(own, keepOrder, quick));
    return {
      families: placed(families),
      expectations: ({ targets = [] }) => poses.map((pose, n) => ({ s: targets[n], pose })),
      notes,
      // Three poses with no four-bar are better served by eight links that do not spin the body than by six that do.
      mostLinks: Math.max(8, 2 * poses.length),
    };
  }
  const fitted = inOwnGeometry(setting, (own) => fittedFamilies(own, tolerance));
  return {
    ...fitted,
    families: placed(fitted.families),
    // The error was measured on the fitted motion, so that is what the linkage must perform.
    expectations: ({ leading, factors, targets = [] }) =>
      targets
        .filter((_, n) => n % Math.ceil(targets.length / CHECKED_POSES) === 0)
        .map((s) => ({ s, pose: productAt(geometry, leading, factors, s) })),
  };
}
