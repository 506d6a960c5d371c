import type { Vector } from '../numbers/vector.ts';
import { length, normalize, scale, toDegrees, toRadians, wrapped } from '../numbers/vector.ts';

/** Below this cosine of the pitch, roll and yaw turn about one axis, and all of it is given to the yaw. */
const GIMBAL_LOCK = 1e-9;

/** A way to write a rotation by hand. Angles are degrees, and quaternions are `w, x, y, z` of any length. */
export interface RotationForm {
  title: string;
  columns: readonly string[];
  of(quaternion: Vector): Vector;
  quaternion(values: Vector): Vector;
}

export const ROTATION_FORMS = {
  quaternion: { title: 'Quaternion', columns: ['qw', 'qx', 'qy', 'qz'], of: (q) => q, quaternion: (q) => q },
  /** The turn is `Rz(yaw) Ry(pitch) Rx(roll)`. */
  euler: {
    title: 'Euler angles',
    columns: ['roll', 'pitch', 'yaw'],
    of(q) {
      const [w, x, y, z] = normalize(q);
      const [across, along] = [2 * (w * x + y * z), 1 - 2 * (x * x + y * y)];
      const pitch = Math.atan2(2 * (w * y - z * x), Math.hypot(across, along));
      if (Math.hypot(across, along) < GIMBAL_LOCK) return [0, pitch, wrapped(2 * Math.atan2(z, w))].map(toDegrees);
      return [Math.atan2(across, along), pitch, Math.atan2(2 * (w * z + x * y), 1 - 2 * (y * y + z * z))].map(
        toDegrees,
      );
    },
    quaternion(angles) {
      const [cr, cp, cy] = angles.map((angle) => Math.cos(toRadians(angle) / 2));
      const [sr, sp, sy] = angles.map((angle) => Math.sin(toRadians(angle) / 2));
      return [
        cr * cp * cy + sr * sp * sy,
        sr * cp * cy - cr * sp * sy,
        cr * sp * cy + sr * cp * sy,
        cr * cp * sy - sr * sp * cy,
      ];
    },
  },
  axis: {
    title: 'Axis and angle',
    columns: ['ax', 'ay', 'az', 'angle'],
    of: ([w, ...vector]) =>
      length(vector) > 0 ? [...normalize(vector), toDegrees(2 * Math.atan2(length(vector), w))] : [0, 0, 1, 0],
    quaternion: ([x, y, z, angle]) => [
      Math.cos(toRadians(angle) / 2),
      ...scale(normalize([x, y, z]), Math.sin(toRadians(angle) / 2)),
    ],
  },
} satisfies Record<string, RotationForm>;
