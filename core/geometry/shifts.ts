import type { Element } from '../algebra/ring.ts';
import { complex, polar } from '../numbers/complex.ts';
import { length, scale, type Vector } from '../numbers/vector.ts';
import { rescaled } from './displacement.ts';
import type { Geometry, Point } from './geometry.ts';

/** The places in an element that turn about the origin, and those that shift it. */
export function placesOf(geometry: Geometry): { turning: number[]; shifting: number[] } {
  if (!geometry.chart) return { turning: [1, 2, 3], shifting: [5, 6, 7] };
  const shift = geometry.chart.element(complex(0), complex(1, 1));
  return { turning: [3], shifting: [...shift.keys()].filter((n) => shift[n] !== 0) };
}

export const positionOf = (geometry: Geometry, pose: Element): Point => geometry.movePoint(pose, geometry.origin);

/** The displacement that takes the origin to a point along the shortest path, without turning. */
export function shiftTo(geometry: Geometry, point: Point): number[] {
  const { chart } = geometry;
  if (!chart) return geometry.poseFrom([...point, 1, 0, 0, 0]);
  // The chart of the sphere loses its digits towards the south pole, so the southern half is reached from there.
  if (chart.curvature > 0 && point[2] < 0) {
    const across = Math.hypot(point[0], point[1]);
    const way = polar(1 - point[2], Math.atan2(point[1], point[0]));
    return rescaled(chart.element(complex(across), way));
  }
  return rescaled(chart.element(complex(1), chart.toComplex(point)));
}

/** A turn about the origin by a rotation vector in radians (one number in the planes), then a shift by about `shift`. */
export function turnAndShift(geometry: Geometry, shift: Vector, turn: Vector): number[] {
  const { chart } = geometry;
  if (chart) {
    const share = chart.curvature === 0 ? 1 : 1 / Math.hypot(2, length(shift));
    const moved = chart.element(complex(1), complex(shift[0] * share, shift[1] * share));
    return rescaled(geometry.multiply(moved, chart.element(polar(1, turn[0] / 2), complex(0))));
  }
  const angle = length(turn);
  return geometry.poseFrom([...shift, Math.cos(angle / 2), ...scale(turn, angle && Math.sin(angle / 2) / angle)]);
}

/** The point that lies `size` times this vector from the origin, along the shortest path. The planes read only x and y. */
export function pointTowards({ chart }: Geometry, vector: Vector, size: number): Point {
  if (!chart) return scale(vector, size);
  const [x, y] = vector;
  const distance = size * Math.hypot(x, y);
  const radius = chart.radiusAt(distance);
  return chart.fromComplex(complex((x * size * radius) / distance, (y * size * radius) / distance));
}
