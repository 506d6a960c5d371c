import type { Element } from '../algebra/ring.ts';
import { add, clamp, cross, distance, dot, length, normalize, scale, subtract, toDegrees } from '../numbers/vector.ts';
import { curvedNorm, sandwich } from './curved.ts';
import type { Axis, Geometry, Point } from './geometry.ts';
import { pointRates } from './rates.ts';

/** Joints within this of one point, against its distance from the origin or in millimetres, give a linkage no size. */
const NO_SIZE = { relative: 1e-9, absolute: 1e-12 };
/** Axes whose angle has a sine below this are parallel. */
const PARALLEL = 1e-9;
/** How strongly a joint is drawn towards the middle of the linkage, against 1 for each neighbour. */
const CENTRING = 0.5;
/** The least distance between joints whose axes cross, against the linkage's size. */
const ROOM = 0.2;

function multiply(a: Element, b: Element): number[] {
  return [
    a[0] * b[0] - a[1] * b[1] - a[2] * b[2] - a[3] * b[3],
    a[0] * b[1] + a[1] * b[0] + a[2] * b[3] - a[3] * b[2],
    a[0] * b[2] + a[2] * b[0] + a[3] * b[1] - a[1] * b[3],
    a[0] * b[3] + a[3] * b[0] + a[1] * b[2] - a[2] * b[1],
    a[0] * b[4] - a[1] * b[5] - a[2] * b[6] - a[3] * b[7] + a[4] * b[0] - a[5] * b[1] - a[6] * b[2] - a[7] * b[3],
    a[0] * b[5] + a[1] * b[4] + a[2] * b[7] - a[3] * b[6] + a[4] * b[1] + a[5] * b[0] + a[6] * b[3] - a[7] * b[2],
    a[0] * b[6] + a[2] * b[4] + a[3] * b[5] - a[1] * b[7] + a[4] * b[2] + a[6] * b[0] + a[7] * b[1] - a[5] * b[3],
    a[0] * b[7] + a[3] * b[4] + a[1] * b[6] - a[2] * b[5] + a[4] * b[3] + a[7] * b[0] + a[5] * b[2] - a[6] * b[1],
  ];
}

const turn = (q: Element, vector: Point): number[] => scale(sandwich(1, q, vector), 1 / curvedNorm(1, q));

function shiftOf(q: Element): number[] {
  const weight = -2 / curvedNorm(1, q);
  return [
    weight * (q[5] * q[0] - q[4] * q[1] - q[6] * q[3] + q[7] * q[2]),
    weight * (q[6] * q[0] - q[4] * q[2] - q[7] * q[1] + q[5] * q[3]),
    weight * (q[7] * q[0] - q[4] * q[3] - q[5] * q[2] + q[6] * q[1]),
  ];
}

function moveAxis(q: Element, axis: Axis): number[] {
  const direction = turn(q, axis);
  return [...direction, ...add(turn(q, axis.slice(3)), cross(shiftOf(q), direction))];
}

function separation(a: Axis, b: Axis): { length?: number; angle?: number } {
  const [u, v, m, n] = [a.slice(0, 3), b.slice(0, 3), a.slice(3), b.slice(3)];
  const [first, second] = [length(u) ? u : m, length(v) ? v : n];
  const sine = length(cross(first, second));
  const angle = toDegrees(Math.atan2(sine, dot(first, second)));
  if (first !== u || second !== v) return { angle };
  const offset = sine < PARALLEL ? distance(m, scale(n, Math.sign(dot(u, v)))) : Math.abs(dot(u, n) + dot(m, v)) / sine;
  return { length: offset, angle };
}

const reachOf = (axis: Axis, point: Point): number => axis[0] * point[0] + axis[1] * point[1] + axis[2] * point[2];

/** Puts `point` on the axis, at `reach` from its foot. In place, since a search does this for every joint of every trial. */
function slide(point: number[], axis: Axis, reach: number): void {
  point[0] = axis[1] * axis[5] - axis[2] * axis[4] + reach * axis[0];
  point[1] = axis[2] * axis[3] - axis[0] * axis[5] + reach * axis[1];
  point[2] = axis[0] * axis[4] - axis[1] * axis[3] + reach * axis[2];
}

/** Slides each joint along its axis towards its neighbours, then parts those whose axes cross just there. */
function centres(axes: readonly Axis[], links: readonly (readonly number[])[], near: Point): Point[] {
  const points = axes.map(() => near.slice());
  const neighbours = axes.map((): number[] => []);
  for (const link of links) for (const a of link) for (const b of link) if (a !== b) neighbours[a].push(b);
  const turning = [...axes.keys()].filter((n) => reachOf(axes[n], axes[n]) > 0);
  for (const n of turning) slide(points[n], axes[n], reachOf(axes[n], near));
  for (let round = 0; round < 2; round++) {
    for (const n of turning) {
      let pull = CENTRING * reachOf(axes[n], near);
      for (const m of neighbours[n]) pull += reachOf(axes[n], points[m]);
      slide(points[n], axes[n], pull / (neighbours[n].length + CENTRING));
    }
  }
  const size = points.reduce((most, point) => Math.max(most, distance(point, near)), 0);
  const room = size > Math.max(NO_SIZE.relative * length(near), NO_SIZE.absolute) ? ROOM * size : 1;
  for (const n of turning) {
    let crowding = 0;
    for (const m of neighbours[n]) {
      // By degrees, or a joint would jump along its axis during a drag.
      const close = clamp(2 - (2 * distance(points[n], points[m])) / room, 0, 1);
      if (close > 0)
        crowding = Math.max(crowding, close * clamp((2 * length(cross(axes[n], axes[m]))) / ROOM - 1, 0, 1));
    }
    slide(points[n], axes[n], reachOf(axes[n], points[n]) + 2 * room * crowding);
  }
  return points;
}

const axisThrough = (point: Point, direction: Point): number[] => [...direction, ...cross(point, direction)];
const pointOn = (axis: Axis): Point => cross(axis, axis.slice(3));

export const spatial: Geometry = {
  name: 'spatial',
  place: 'in space',
  algebra: 'dual',
  pointColumns: ['x', 'y', 'z'],
  poseColumns: ['x', 'y', 'z', 'qw', 'qx', 'qy', 'qz'],
  lengthUnit: 'mm',
  spanUnit: 'mm',
  axisColumns: ['x', 'y', 'z', 'moment x', 'moment y', 'moment z'],
  jointColumns: ['x', 'y', 'z', 'dx', 'dy', 'dz'],
  isSurface: false,
  hasParallelAxes: false,
  hasConcurrentAxes: false,
  liesInSpace: true,
  hasRim: false,
  identity: [1, 0, 0, 0, 0, 0, 0, 0],
  origin: [0, 0, 0],
  multiply,
  norm: (a) => curvedNorm(1, a),
  movePoint: (q, point) => add(turn(q, point), shiftOf(q)),
  moveAxis,
  pointRates: (twist, twistRate, point) => pointRates(1, twist, twistRate, point),
  axisThrough,
  axisFrom: (row) => axisThrough(row, normalize(row.slice(3))),
  rowOfAxis: (axis) => [...pointOn(axis), ...axis.slice(0, 3)],
  pointOn,
  axisOf(h) {
    const unit = 1 / (Math.sqrt(h[1] * h[1] + h[2] * h[2] + h[3] * h[3]) || Math.hypot(h[5], h[6], h[7]));
    return [unit * h[1], unit * h[2], unit * h[3], -unit * h[5], -unit * h[6], -unit * h[7]];
  },
  factorAbout(axis, centre, rate) {
    const [x, y, z, ...moment] = scale(axis, rate / (length(axis.slice(0, 3)) || length(axis)));
    return [centre, x, y, z, 0, ...subtract([0, 0, 0], moment)];
  },
  remedyFor: () => undefined,
  pointFrom: (coordinates) => [...coordinates],
  coordinatesOf: (point) => [...point],
  poseAt: (point, angle) => spatial.poseFrom([...point, Math.cos(angle / 2), 0, 0, Math.sin(angle / 2)]),
  poseFrom: ([x, y, z, ...rotation]) =>
    multiply([1, 0, 0, 0, 0, -x / 2, -y / 2, -z / 2], [...normalize(rotation), 0, 0, 0, 0]),
  rowOf: (pose) => [...shiftOf(pose), ...normalize(pose.slice(0, 4))],
  distance,
  span: distance,
  separation,
  centres,
};
