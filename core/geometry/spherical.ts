import type { Element } from '../algebra/ring.ts';
import { complex, norm } from '../numbers/complex.ts';
import { normalize, scale, toDegrees, type Vector } from '../numbers/vector.ts';
import { CURVED_PARTS } from './chart.ts';
import { curvedNorm, curvedProduct, sandwich } from './curved.ts';
import type { Axis, Geometry, Point } from './geometry.ts';
import { pointRates } from './rates.ts';
import { SURFACE, trigonometryOf } from './surface.ts';

/** Joints whose cosine is within this of 1 share a pin. */
const SAME_PIN = 1e-12;

const cosine = (a: Point, b: Point): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const sine = (a: Point, b: Point): number =>
  Math.sqrt((a[1] * b[2] - a[2] * b[1]) ** 2 + (a[2] * b[0] - a[0] * b[2]) ** 2 + (a[0] * b[1] - a[1] * b[0]) ** 2);
const distance = (a: Point, b: Point): number => Math.atan2(sine(a, b), cosine(a, b));
const move = (q: Element, p: Vector): number[] => normalize(sandwich(1, q, p));

/** An axis meets the sphere twice: each joint takes the side nearer to its neighbours. */
function centres(axes: readonly Axis[], links: readonly (readonly number[])[], near: Point): Point[] {
  const points = axes.map((axis) => (cosine(axis, near) < 0 ? scale(axis, -1) : axis));
  for (let round = 0; round < 2; round++) {
    const pull = new Float64Array(points.length);
    for (let n = 0; n < points.length; n++) pull[n] = 0.5 * cosine(points[n], near);
    for (const link of links)
      for (const a of link) for (const b of link) if (a !== b) pull[a] += cosine(points[a], points[b]);
    let worst = 0;
    for (let n = 1; n < pull.length; n++) if (pull[n] < pull[worst]) worst = n;
    if (pull[worst] >= 0) break;
    // Joints on one pin stay together.
    const pin = points[worst];
    for (const [n, point] of points.entries()) if (cosine(point, pin) > 1 - SAME_PIN) points[n] = scale(point, -1);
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
  spanUnit: 'rad',
  ...SURFACE,
  jointColumns: ['x', 'y', 'z'],
  trigonometry: trigonometryOf(1),
  hasParallelAxes: false,
  hasConcurrentAxes: true,
  liesInSpace: true,
  hasRim: false,
  chart: {
    curvature: 1,
    ...CURVED_PARTS,
    toComplex: ([x, y, z]) => complex(x / (1 + z), y / (1 + z)),
    fromComplex: (w) => scale([2 * w.re, 2 * w.im, 1 - norm(w)], 1 / (1 + norm(w))),
    radiusAt: (distance) => Math.tan(distance / 2),
  },
  identity: [1, 0, 0, 0],
  origin: [0, 0, 1],
  multiply: (a, b) => curvedProduct(1, a, b),
  norm: (a) => curvedNorm(1, a),
  movePoint: move,
  moveAxis: move,
  pointRates: (twist, twistRate, point) => pointRates(1, twist, twistRate, point),
  axisOf: (h) => normalize([h[1], h[2], h[3]]),
  factorAbout: (axis, centre, rate) => [centre, ...scale(normalize(axis), rate)],
  remedyFor: (coordinates) => (coordinates.some(Boolean) ? undefined : 'Give a direction from the centre.'),
  pointFrom: normalize,
  coordinatesOf: (point) => [...point],
  axisFrom: normalize,
  rowOfAxis: (axis) => [...axis],
  // Every great circle leads to the far pole, and the one about the x axis is taken.
  poseAt: ([x, y, z], angle) =>
    curvedProduct(1, x || y || z > 0 ? normalize([1 + z, -y, x, 0]) : [0, 1, 0, 0], [
      Math.cos(angle / 2),
      0,
      0,
      Math.sin(angle / 2),
    ]),
  poseFrom: normalize,
  rowOf: normalize,
  distance,
  span: (a, b) => Math.atan(sine(a, b) / Math.abs(cosine(a, b))),
  separation: (a, b) => ({ angle: toDegrees(distance(a, b)) }),
  centres,
};
