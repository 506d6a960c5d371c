import type { Element } from '../algebra/ring.ts';
import { complex } from '../numbers/complex.ts';
import { toDegrees, type Vector } from '../numbers/vector.ts';
import { poseInChart, rowInChart } from './chart.ts';
import type { Chart, Geometry, Point } from './geometry.ts';
import { pointRates } from './rates.ts';
import { SURFACE, trigonometryOf } from './surface.ts';

const chart: Chart = {
  curvature: 0,
  element: (a, b) => [a.re, 0, 0, a.im, 0, -b.re / 2, -b.im / 2, 0],
  parts: (q) => [complex(q[0], q[3]), complex(-2 * q[5], -2 * q[6])],
  toComplex: (point) => complex(point[0], point[1]),
  fromComplex: (w) => [w.re, w.im, 1],
  radiusAt: (distance) => distance,
};

/** Moves a point, or with a last coordinate of 0 a direction. */
function move(q: Element, p: Vector): number[] {
  const size = 1 / (q[0] * q[0] + q[3] * q[3]);
  const x = q[0] * p[0] - q[3] * p[1] - 2 * q[5] * p[2];
  const y = q[0] * p[1] + q[3] * p[0] - 2 * q[6] * p[2];
  return [(x * q[0] - y * q[3]) * size, (x * q[3] + y * q[0]) * size, p[2]];
}

const distance = (a: Point, b: Point): number => Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);

/** Dual quaternions in 1, k, εi and εj. */
export const planar: Geometry = {
  name: 'planar',
  place: 'in the plane',
  algebra: 'dual',
  pointColumns: ['x', 'y'],
  poseColumns: ['x', 'y', 'angle'],
  lengthUnit: 'mm',
  spanUnit: 'mm',
  ...SURFACE,
  jointColumns: ['x', 'y'],
  trigonometry: trigonometryOf(0),
  hasParallelAxes: true,
  hasConcurrentAxes: false,
  liesInSpace: true,
  hasRim: false,
  chart,
  identity: [1, 0, 0, 0, 0, 0, 0, 0],
  origin: [0, 0, 1],
  multiply: (a, b) => [
    a[0] * b[0] - a[3] * b[3],
    0,
    0,
    a[0] * b[3] + a[3] * b[0],
    0,
    a[0] * b[5] - a[3] * b[6] + a[5] * b[0] + a[6] * b[3],
    a[0] * b[6] + a[3] * b[5] + a[6] * b[0] - a[5] * b[3],
    0,
  ],
  norm: (a) => a[0] * a[0] + a[3] * a[3],
  movePoint: move,
  moveAxis: move,
  pointRates: (twist, twistRate, point) => pointRates(1, twist, twistRate, point),
  axisOf(h) {
    const size = h[3] || Math.hypot(h[5], h[6]);
    return [h[6] / size, -h[5] / size, h[3] ? 1 : 0];
  },
  factorAbout: ([x, y, w], centre, rate) => [centre, 0, 0, rate * w, 0, -rate * y, rate * x, 0],
  remedyFor: () => undefined,
  pointFrom: ([x, y]) => [x, y, 1],
  coordinatesOf: ([x, y]) => [x, y],
  axisFrom: ([x, y]) => [x, y, 1],
  rowOfAxis: ([x, y]) => [x, y],
  poseAt: ([x, y], angle) => poseInChart(chart, [x, y, toDegrees(angle)]),
  poseFrom: (row) => poseInChart(chart, row),
  rowOf: (pose) => rowInChart(chart, pose),
  distance,
  span: distance,
  separation: (a, b) => (a[2] && b[2] ? { length: distance(a, b) } : {}),
  centres: (axes, _links, near) => axes.map((axis) => (axis[2] ? axis : near)),
};
