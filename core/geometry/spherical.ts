import type { Element } from '../algebra/ring.ts';
import { complex, norm } from '../numbers/complex.ts';
import { cross, dot, length, normalize, scale, toDegrees, type Vector } from '../numbers/vector.ts';
import { CURVED_PARTS } from './chart.ts';
import { curvedNorm, curvedProduct, sandwich } from './curved.ts';
import type { Axis, Geometry, Point } from './geometry.ts';

const move = (q: Element, p: Vector): number[] => normalize(sandwich(1, q, p));
const distance = (a: Point, b: Point): number => Math.atan2(length(cross(a, b)), dot(a, b));

/** An axis meets the sphere twice: each joint takes the side nearer to its neighbours. */
function centres(axes: readonly Axis[], links: readonly (readonly number[])[], near: Point): Point[] {
  const points = axes.map((axis) => (dot(axis, near) < 0 ? scale(axis, -1) : axis));
  for (let round = 0; round < 2; round++) {
    const pull = points.map((point) => 0.5 * dot(point, near));
    for (const link of links)
      for (const a of link) for (const b of link) if (a !== b) pull[a] += dot(points[a], points[b]);
    const worst = pull.indexOf(Math.min(...pull));
    if (pull[worst] >= 0) break;
    // Joints on one pin stay together.
    const pin = points[worst];
    for (const [n, point] of points.entries()) if (dot(point, pin) > 1 - 1e-12) points[n] = scale(point, -1);
  }
  return points;
}

export const spherical: Geometry = {
  name: 'spherical',
  place: 'on the sphere',
  algebra: 'quaternion',
  pointColumns: ['x', 'y', 'z'],
  poseColumns: ['qw', 'qx', 'qy', 'qz'],
  lengthUnit: '',
  chart: {
    curvature: 1,
    ...CURVED_PARTS,
    toComplex: ([x, y, z]) => complex(x / (1 + z), y / (1 + z)),
    fromComplex: (w) => scale([2 * w.re, 2 * w.im, 1 - norm(w)], 1 / (1 + norm(w))),
  },
  identity: [1, 0, 0, 0],
  origin: [0, 0, 1],
  multiply: (a, b) => curvedProduct(1, a, b),
  norm: (a) => curvedNorm(1, a),
  movePoint: move,
  moveAxis: move,
  axisOf: (h) => normalize([h[1], h[2], h[3]]),
  factorAbout: (axis, centre, rate) => [centre, ...scale(normalize(axis), rate)],
  pointFrom: normalize,
  coordinatesOf: (point) => [...point],
  poseFrom: normalize,
  rowOf: normalize,
  distance,
  span: (a, b) => Math.atan2(length(cross(a, b)), Math.abs(dot(a, b))),
  separation: (a, b) => ({ angle: toDegrees(distance(a, b)) }),
  centres,
};
