import type { Vector } from '../../numbers/vector.ts';
import type { Skeleton } from '../model.ts';

/** A skeleton with its corners as `x, y, z, x, …`, for the inner loops. */
export interface Packed {
  points: Float64Array;
  solid: boolean;
}

export const packed = ({ corners, form }: Skeleton): Packed => ({
  points: Float64Array.from(corners.flat()),
  solid: form === 'solid',
});

export const packedPoint = (point: Vector): Packed => packed({ corners: [point], form: 'path' });

const unit = (value: number): number => (value > 0 ? Math.min(value, 1) : 0);

/** The squared distance between the segments `a[i]…a[j]` and `b[k]…b[l]`, either of which may be a point. */
function betweenSegments(a: Float64Array, i: number, j: number, b: Float64Array, k: number, l: number): number {
  const ux = a[j] - a[i];
  const uy = a[j + 1] - a[i + 1];
  const uz = a[j + 2] - a[i + 2];
  const vx = b[l] - b[k];
  const vy = b[l + 1] - b[k + 1];
  const vz = b[l + 2] - b[k + 2];
  const x = a[i] - b[k];
  const y = a[i + 1] - b[k + 1];
  const z = a[i + 2] - b[k + 2];
  const uu = ux * ux + uy * uy + uz * uz;
  const vv = vx * vx + vy * vy + vz * vz;
  const uv = ux * vx + uy * vy + uz * vz;
  const ur = ux * x + uy * y + uz * z;
  const vr = vx * x + vy * y + vz * z;
  // Where a segment is a point or the two are parallel, a quotient is NaN or wild; the clamps still end on a nearest pair.
  const t = unit((uv * unit((uv * vr - ur * vv) / (uu * vv - uv * uv)) + vr) / vv);
  const s = unit((uv * t - ur) / uu);
  return (x + s * ux - t * vx) ** 2 + (y + s * uy - t * vy) ** 2 + (z + s * uz - t * vz) ** 2;
}

function holdsFirstCorner({ points, solid }: Packed, other: Float64Array): boolean {
  if (!solid) return false;
  for (let i = 0; i < points.length; i += 3) {
    const j = (i + 3) % points.length;
    const side =
      (points[j] - points[i]) * (other[1] - points[i + 1]) - (points[j + 1] - points[i + 1]) * (other[0] - points[i]);
    if (side < 0) return false;
  }
  return true;
}

/** Where the last edge starts. A lone corner counts as an edge. */
const lastEdge = ({ points, solid }: Packed): number => Math.max(0, points.length - (solid ? 3 : 6));

export function skeletonDistance(a: Packed, b: Packed): number {
  if (holdsFirstCorner(a, b.points) || holdsFirstCorner(b, a.points)) return 0;
  let least = Number.POSITIVE_INFINITY;
  for (let i = lastEdge(a); i >= 0; i -= 3) {
    const j = (i + 3) % a.points.length;
    for (let k = lastEdge(b); k >= 0; k -= 3) {
      least = Math.min(least, betweenSegments(a.points, i, j, b.points, k, (k + 3) % b.points.length));
    }
  }
  return Math.sqrt(least);
}
