import { cross, dot, scale, subtract, type Vector } from '../numbers/vector.ts';
import type { Geometry, Point, Trigonometry } from './geometry.ts';

/** What the three planes have in common: an axis is a point. */
export const SURFACE: Pick<Geometry, 'isSurface' | 'axisColumns' | 'axisThrough' | 'pointOn'> = {
  isSurface: true,
  axisColumns: ['x', 'y', 'w'],
  axisThrough: (point) => [...point],
  pointOn: (axis) => axis,
};

/** Points satisfy `κ(x² + y²) + w² = 1`, and a tangent vector has the squared length `x² + y² + κw²`. */
export function trigonometryOf(curvature: 0 | 1 | -1): Trigonometry {
  const sine = [Math.sinh, (x: number): number => x, Math.sin][curvature + 1];

  /** The direction from `vertex` to a point, with the sine of their distance as its length. */
  function tangent(vertex: Point, point: Point): Vector {
    const cosine = curvature * (vertex[0] * point[0] + vertex[1] * point[1]) + vertex[2] * point[2];
    return subtract(point, scale(vertex, cosine));
  }

  return {
    sine,
    // The half-angle formula keeps its digits in a thin triangle, which the law of cosines does not.
    corner(a, b, opposite) {
      const half = (a + b + opposite) / 2;
      const [across, along] = [sine(half - a) * sine(half - b), sine(half) * sine(half - opposite)];
      return 2 * Math.atan2(Math.sqrt(Math.max(0, across)), Math.sqrt(Math.max(0, along)));
    },
    leg(hypotenuse, leg) {
      if (curvature === 0) return Math.sqrt(hypotenuse ** 2 - leg ** 2);
      return curvature > 0
        ? Math.acos(Math.cos(hypotenuse) / Math.cos(leg))
        : Math.acosh(Math.cosh(hypotenuse) / Math.cosh(leg));
    },
    angle(vertex, from, to) {
      const [u, v] = [tangent(vertex, from), tangent(vertex, to)];
      return Math.atan2(dot(vertex, cross(u, v)), u[0] * v[0] + u[1] * v[1] + curvature * u[2] * v[2]);
    },
    velocity(rotation, point) {
      const [x, y, w] = cross(rotation, point);
      return [x, y, curvature * w];
    },
  };
}

/** The point at right angles to all of a line `ax + by + cw = 0`: its pole, at any scale. */
export function poleOf({ chart }: Geometry, [a, b, c]: Vector): number[] {
  const curvature = chart?.curvature ?? 0;
  return [curvature * a, curvature * b, c];
}
