import type { Element } from '../algebra/ring.ts';
import type { Vector } from '../numbers/vector.ts';

/** The product of quaternions (curvature 1) or of split quaternions (−1), written out for speed. */
export function curvedProduct(curvature: number, a: Element, b: Element): number[] {
  return [
    a[0] * b[0] - curvature * (a[1] * b[1] + a[2] * b[2]) - a[3] * b[3],
    a[0] * b[1] + a[1] * b[0] + a[2] * b[3] - a[3] * b[2],
    a[0] * b[2] + a[2] * b[0] + a[3] * b[1] - a[1] * b[3],
    a[0] * b[3] + a[3] * b[0] + curvature * (a[1] * b[2] - a[2] * b[1]),
  ];
}

export function curvedNorm(curvature: number, a: Element): number {
  return a[0] * a[0] + curvature * (a[1] * a[1] + a[2] * a[2]) + a[3] * a[3];
}

/** The vector part of `q p q̄`, not yet divided by the norm. Only the first four numbers of `q` are read. */
export function sandwich(curvature: number, q: Element, p: Vector): number[] {
  const w = -curvature * (q[1] * p[0] + q[2] * p[1]) - q[3] * p[2];
  const x = q[0] * p[0] + q[2] * p[2] - q[3] * p[1];
  const y = q[0] * p[1] + q[3] * p[0] - q[1] * p[2];
  const z = q[0] * p[2] + curvature * (q[1] * p[1] - q[2] * p[0]);
  return [
    x * q[0] - w * q[1] - y * q[3] + z * q[2],
    y * q[0] - w * q[2] - z * q[1] + x * q[3],
    z * q[0] - w * q[3] - curvature * (x * q[2] - y * q[1]),
  ];
}
