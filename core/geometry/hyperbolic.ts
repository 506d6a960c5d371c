import type { Element } from '../algebra/ring.ts';
import { complex } from '../numbers/complex.ts';
import { cross, dot, normalize, scale, toDegrees, toRadians, type Vector } from '../numbers/vector.ts';
import { TOLERANCES } from '../tolerances.ts';
import { CURVED_PARTS, poseInChart, rowInChart } from './chart.ts';
import { curvedNorm, curvedProduct, sandwich } from './curved.ts';
import type { Axis, Chart, Geometry, Point } from './geometry.ts';
import { pointRates } from './rates.ts';
import { SURFACE, trigonometryOf } from './surface.ts';

/** Below this gap in the projective plane, a length or angle between two points outside the circle is rounding. */
const SAME_POINT = 1e-6;

/** Positive for a point inside the absolute circle with itself. */
const form = (a: Vector, b: Vector): number => a[2] * b[2] - a[0] * b[0] - a[1] * b[1];

/** Scales to a form of ±1, or on the absolute circle to length 1; `w` is not negative. */
function standard(point: Vector): number[] {
  const [square, size] = [Math.abs(form(point, point)), dot(point, point)];
  const factor = (point[2] < 0 ? -1 : 1) / Math.sqrt(square > TOLERANCES.absolute * size ? square : size);
  return [point[0] * factor, point[1] * factor, point[2] * factor];
}

const move = (q: Element, p: Vector): number[] => standard(sandwich(-1, q, p));
const pointFrom = ([x, y]: Vector): number[] => standard([2 * x, 2 * y, 1 + x * x + y * y]);

function coordinatesOf([x, y, w]: Point): number[] {
  const radius = Math.hypot(x, y);
  const size = w > radius ? w + Math.sqrt((w - radius) * (w + radius)) : radius;
  return [x / size, y / size];
}

/** A point outside the absolute circle stands for its polar line, and two such lines may meet at an angle. */
function separation(a: Axis, b: Axis): { length?: number; angle?: number } {
  const [aa, bb, ab] = [form(a, a), form(b, b), Math.abs(form(a, b))];
  if (Math.abs(aa) < 0.5 || Math.abs(bb) < 0.5) return {};
  if (aa * bb < 0) return { length: Math.asinh(ab) };
  if (aa < 0) return ab < 1 ? { angle: toDegrees(Math.acos(ab)) } : { length: Math.acosh(ab) };
  // The chord keeps its digits where two points are near.
  const chord = [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
  return { length: 2 * Math.asinh(Math.sqrt(Math.max(0, -form(chord, chord))) / 2) };
}

function distance(a: Point, b: Point): number {
  const { length = 0, angle = 0 } = separation(a, b);
  if (form(a, a) > 0.5 && form(b, b) > 0.5) return length;
  // Outside the circle two different points can be at no distance: their gap in the projective plane then serves.
  const gap = Math.hypot(...cross(normalize(a), normalize(b)));
  return gap < SAME_POINT ? gap : Math.max(length, toRadians(angle), gap);
}

const chart: Chart = {
  curvature: -1,
  ...CURVED_PARTS,
  toComplex(point) {
    const [x, y] = coordinatesOf(point);
    return complex(x, y);
  },
  fromComplex: (w) => pointFrom([w.re, w.im]),
  radiusAt: (distance) => Math.tanh(distance / 2),
};

export const hyperbolic: Geometry = {
  name: 'hyperbolic',
  place: 'in the hyperbolic plane',
  algebra: 'split',
  pointColumns: ['x', 'y'],
  poseColumns: ['x', 'y', 'angle'],
  lengthUnit: '',
  spanUnit: '',
  ...SURFACE,
  jointColumns: ['x', 'y'],
  trigonometry: trigonometryOf(-1),
  hasParallelAxes: false,
  hasConcurrentAxes: false,
  liesInSpace: false,
  hasRim: true,
  chart,
  identity: [1, 0, 0, 0],
  origin: [0, 0, 1],
  multiply: (a, b) => curvedProduct(-1, a, b),
  norm: (a) => curvedNorm(-1, a),
  movePoint: move,
  moveAxis: move,
  pointRates: (twist, twistRate, point) => pointRates(-1, twist, twistRate, point),
  axisOf: (h) => standard([h[1], h[2], h[3]]),
  factorAbout: (axis, centre, rate) => [centre, ...scale(standard(axis), rate)],
  remedyFor: ([x, y]) => (Math.hypot(x, y) < 1 ? undefined : 'Put it inside the unit disc.'),
  pointFrom,
  coordinatesOf,
  axisFrom: pointFrom,
  rowOfAxis: coordinatesOf,
  poseAt: (point, angle) => poseInChart(chart, [...coordinatesOf(point), toDegrees(angle)]),
  poseFrom: (row) => poseInChart(chart, row),
  rowOf: (pose) => rowInChart(chart, pose),
  distance,
  span: distance,
  separation,
  centres: (axes) => [...axes],
};
