export type Vector = readonly number[];

export const TURN = 2 * Math.PI;
export const toDegrees = (radians: number): number => (radians * 180) / Math.PI;
export const toRadians = (degrees: number): number => (degrees * Math.PI) / 180;
export const clamp = (value: number, least: number, most: number): number => Math.min(most, Math.max(least, value));
/** The same angle within [0, period). */
export const withinPeriod = (angle: number, period: number): number => ((angle % period) + period) % period;
export const withinTurn = (angle: number): number => withinPeriod(angle, TURN);
/** The same angle within [−π, π]. */
export const wrapped = (angle: number): number => angle - TURN * Math.round(angle / TURN);

export function dot(a: Vector, b: Vector): number {
  let sum = 0;
  for (let n = 0; n < a.length; n++) sum += a[n] * b[n];
  return sum;
}

export function distance(a: Vector, b: Vector): number {
  let sum = 0;
  for (let n = 0; n < a.length; n++) sum += (a[n] - b[n]) ** 2;
  return Math.sqrt(sum);
}

/** `a + weight · b`. A loop over a copy, since `map` boxes each double and these are in every hot path. */
function combined(a: Vector, b: Vector, weight: number): number[] {
  const result = a.slice();
  for (let n = 0; n < result.length; n++) result[n] += weight * b[n];
  return result;
}

export function scale(a: Vector, factor: number): number[] {
  const result = a.slice();
  for (let n = 0; n < result.length; n++) result[n] *= factor;
  return result;
}

export const add = (a: Vector, b: Vector): number[] => combined(a, b, 1);
export const subtract = (a: Vector, b: Vector): number[] => combined(a, b, -1);
export const length = (a: Vector): number => Math.sqrt(dot(a, a));
/** The zero vector stays zero. */
export const normalize = (a: Vector): number[] => scale(a, 1 / (length(a) || 1));
export const mean = (vectors: readonly Vector[]): number[] => scale(vectors.reduce(add), 1 / vectors.length);
export const cross = (a: Vector, b: Vector): number[] => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

/** Some unit vector at right angles to `a`, in three dimensions. */
export const perpendicular = (a: Vector): number[] =>
  normalize(cross(a, Math.abs(a[0]) < 0.6 * length(a) ? [1, 0, 0] : [0, 1, 0]));

/** The corners of the smallest axis-parallel box around some points. */
export function bounds(points: readonly Vector[]): { min: number[]; max: number[] } {
  const [min, max] = [[...points[0]], [...points[0]]];
  for (const point of points) {
    for (let n = 0; n < min.length; n++) {
      if (point[n] < min[n]) min[n] = point[n];
      if (point[n] > max[n]) max[n] = point[n];
    }
  }
  return { min, max };
}
