import { productAt, rescaled, reverse } from '../../../core/geometry/displacement.ts';
import { TURN } from '../../../core/numbers/vector.ts';

/** A pose's row at random: positions within `size`, any turn up to `turning` degrees. */
export function randomPose(geometry, random, turning = 180) {
  const signed = () => 2 * random() - 1;
  const point = geometry.pointColumns.map(() => (geometry.lengthUnit ? 100 : 0.4) * signed());
  if (!geometry.poseColumns.includes('qw')) return [...point, turning * signed()];
  const half = (turning * signed() * TURN) / 720;
  const axis = [signed(), signed(), signed()];
  const quaternion = [Math.cos(half), ...axis.map((value) => (value * Math.sin(half)) / Math.hypot(...axis))];
  return geometry.lengthUnit ? [...point, ...quaternion] : quaternion;
}

export const randomPoses = (geometry, random, count, turning) =>
  Array.from({ length: count }, () => randomPose(geometry, random, turning));

export const positionOfRow = (geometry, row) =>
  geometry.coordinatesOf(geometry.movePoint(geometry.poseFrom(row), geometry.origin));

export const poseAt = (geometry, { leading, factors }, s) => productAt(geometry, leading, factors, s);

/** How far two poses are apart: their angle in radians, or their distance against `size`. */
export function poseGap(geometry, a, b, size = 1) {
  const miss = rescaled(geometry.multiply(reverse(a), b));
  return 2 * Math.max(...miss.slice(1).map((value, n) => Math.abs(value) / (n < 3 ? 1 : size)));
}

/** The greatest miss of what the draft expects of this motion. */
export function worstMiss(geometry, drafted, motion, size = 1) {
  const misses = drafted.expectations(motion).map(({ s, pose, point }) => {
    const reached = poseAt(geometry, motion, s);
    if (pose) return poseGap(geometry, pose, reached, size);
    return geometry.distance(point, geometry.movePoint(reached, geometry.origin)) / size;
  });
  return Math.max(...misses);
}

/** The first motion of each family that has one, as far as they are asked for. */
export function* motionsOf({ families }) {
  for (const family of families) if (family.starts.length > 0) yield family.motion(family.starts[0]);
}

export const firstMotion = (drafted) => motionsOf(drafted).next().value;

export const inOrder = ({ targets }) => targets[0] === Infinity && targets.slice(2).every((s, n) => s > targets[n + 1]);

/** `'0 0; 1 2'` as rows of numbers. */
export const rows = (text) => text.split(';').map((row) => row.trim().split(' ').map(Number));
