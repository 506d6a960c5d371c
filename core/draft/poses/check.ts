import type { Element } from '../../algebra/ring.ts';
import { type Culprit, Failure, type Fix } from '../../failure.ts';
import type { Geometry, Point } from '../../geometry/geometry.ts';
import { checkLimit, LIMITS } from '../../limits.ts';
import { distance, length, scale, type Vector } from '../../numbers/vector.ts';
import type { PosesDraft } from '../draft.ts';
import type { Setting } from './setting.ts';

/** However small the set, unit poses nearer than this differ by rounding. */
const ROUNDING = 1e-15;
/** Poses or points nearer than this, against the size of their set, are one. */
const SAME = 1e-9;
/** The tolerance that is offered for too many poses. */
const OFFERED_TOLERANCE = 0.01;

export function checkPosesDraft({ poses, tolerance }: PosesDraft): void {
  if (poses.length < 2) throw new Failure('input', 'A motion needs two poses or more.', 'Add a pose.');
  if (tolerance !== undefined) {
    if (!(tolerance > 0 && tolerance < 1)) {
      throw new Failure('input', 'The tolerance must lie between 0 and 100 %.', 'Give one such as 1%.');
    }
    checkLimit('fittedPoses', poses.length, 'Keep fewer of them.');
  } else if (poses.length > LIMITS.exactPoses.most) {
    throw new Failure(
      'limit',
      `${poses.length} poses are past the limit of ${LIMITS.exactPoses.most} ${LIMITS.exactPoses.of}.`,
      'Keep fewer, or give a tolerance such as 1% to fit them.',
      undefined,
      { label: 'Fit them within 1 %', draft: { tolerance: OFFERED_TOLERANCE } },
    );
  }
}

function checkRow(geometry: Geometry, row: Vector, columns: readonly string[], name: string, culprit?: Culprit): void {
  if (row.length !== columns.length || !row.every(Number.isFinite)) {
    const remedy = `Give ${columns.length} numbers ${geometry.place}: ${columns.join(', ')}.`;
    throw new Failure('input', `${name} is incomplete.`, remedy, culprit);
  }
  checkLimit('coordinate', Math.max(...row.map(Math.abs)), 'Scale the numbers down.', culprit);
  if (geometry.hasRim && row[0] ** 2 + row[1] ** 2 >= 1) {
    throw new Failure('input', `${name} lies outside the Poincaré disc.`, 'Keep x² + y² below 1.', culprit);
  }
}

/** `name` begins a sentence, as in "Point 3". */
export function checkedPoint(geometry: Geometry, row: Vector, name: string, culprit?: Culprit): Point {
  checkRow(geometry, row, geometry.pointColumns, name, culprit);
  if (geometry.hasConcurrentAxes && !(length(row) > 0)) {
    throw new Failure('input', `${name} is the centre of the sphere.`, 'Give a direction from it.', culprit);
  }
  return geometry.pointFrom(row);
}

export function checkedPose(geometry: Geometry, row: Vector, name: string, culprit?: Culprit): Element {
  checkRow(geometry, row, geometry.poseColumns, name, culprit);
  if (geometry.poseColumns.includes('qw') && !(length(row.slice(-4)) > 0)) {
    throw new Failure('input', `${name} has a quaternion of zero.`, 'Write 1, 0, 0, 0 for no turn.', culprit);
  }
  return geometry.poseFrom(row);
}

/** Refuses the first pose or point that is there twice, and offers the draft without it. */
export function checkDistinct({ poses, extent }: Setting, item: 'pose' | 'point', rows: readonly Vector[]): void {
  for (const [later, pose] of poses.entries()) {
    const gap = (other: Element): number => Math.min(distance(pose, other), distance(pose, scale(other, -1)));
    const earlier = poses.findIndex((other) => gap(other) <= Math.max(ROUNDING, SAME * extent));
    if (earlier === later) continue;
    const closes = earlier === 0 && later === poses.length - 1 && later > 1;
    const fix: Fix = { label: `Remove ${item} ${later + 1}`, draft: { [`${item}s`]: rows.toSpliced(later, 1) } };
    throw new Failure(
      'input',
      `${item === 'pose' ? 'Pose' : 'Point'} ${later + 1} is a repeated ${item}: it is the same as ${item} ${earlier + 1}.`,
      closes ? 'Remove it: the linkage returns to the first one by itself.' : 'Remove or move one of the two.',
      { items: [earlier, later] },
      fix,
    );
  }
}
