import { add, distance, normalize, scale, subtract, type Vector } from '../../numbers/vector.ts';

// Points are `[x, y, 0]`.

/** A corner that stands out of a hull by less than this, in millimetres, is none. */
const FLAT = 1e-6;

export const leftOf = ([x, y]: Vector): number[] => [-y, x, 0];
export const heading = (angle: number): number[] => [Math.cos(angle), Math.sin(angle), 0];
export const stepped = (from: Vector, direction: Vector, amount: number): number[] =>
  add(from, scale(direction, amount));
export const towards = (from: Vector, to: Vector): number[] => normalize(subtract(to, from));
export const between = (a: Vector, b: Vector, share: number): number[] => stepped(a, subtract(b, a), share);

export function turned([x, y]: Vector, angle: number): number[] {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return [cos * x - sin * y, sin * x + cos * y, 0];
}

/** How far `point` lies to the left of the line from `a` to `b`. */
const leftward = (a: Vector, b: Vector, point: Vector): number =>
  ((b[0] - a[0]) * (point[1] - a[1]) - (b[1] - a[1]) * (point[0] - a[0])) / distance(a, b);

/** The turn at `b` on the way from `a` to `c`, positive to the left. */
export function turnAt(a: Vector, b: Vector, c: Vector): number {
  const [u, v] = [subtract(b, a), subtract(c, b)];
  return Math.atan2(u[0] * v[1] - u[1] * v[0], u[0] * v[0] + u[1] * v[1]);
}

export const edgesOf = (corners: readonly Vector[]): [Vector, Vector][] =>
  corners.map((corner, n) => [corner, corners[(n + 1) % corners.length]]);

export function furthestPair(points: readonly Vector[]): [Vector, Vector] {
  let pair: [Vector, Vector] = [points[0], points[0]];
  for (const a of points) for (const b of points) if (distance(a, b) > distance(...pair)) pair = [a, b];
  return pair;
}

/** Counter-clockwise; two corners for points on a line. */
export function convexHull(points: readonly Vector[]): Vector[] {
  const beyond = (a: Vector, b: Vector): Vector[] => {
    const far = points.reduce((best, point) => (leftward(a, b, point) < leftward(a, b, best) ? point : best));
    return leftward(a, b, far) < -FLAT ? [...beyond(a, far), far, ...beyond(far, b)] : [];
  };
  const [a, b] = furthestPair(points);
  return distance(a, b) > FLAT ? [a, ...beyond(a, b), b, ...beyond(b, a)] : [a];
}

/** What is left of a convex polygon at least `depth` inside its edges; it may be nothing. */
export function inset(corners: readonly Vector[], depth: number): Vector[] {
  const clipped = edgesOf(corners).reduce(
    (rest: Vector[], [a, b]) =>
      edgesOf(rest).flatMap(([p, q]) => {
        const [here, next] = [leftward(a, b, p) - depth, leftward(a, b, q) - depth];
        const kept = here >= 0 ? [p] : [];
        return here >= 0 === next >= 0 ? kept : [...kept, between(p, q, here / (here - next))];
      }),
    [...corners],
  );
  return clipped.length ? convexHull(clipped) : [];
}

/** Positive for a counter-clockwise polygon. */
export const signedArea = (corners: readonly Vector[]): number =>
  edgesOf(corners).reduce((sum, [a, b]) => sum + (a[0] * b[1] - a[1] * b[0]) / 2, 0);

/** By the even-odd rule. */
export const encloses = (corners: readonly Vector[], [x, y]: Vector): boolean =>
  edgesOf(corners).filter(([a, b]) => a[1] > y !== b[1] > y && x < between(a, b, (y - a[1]) / (b[1] - a[1]))[0])
    .length %
    2 ===
  1;
