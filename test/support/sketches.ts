import type { GeometryName } from '../../core/geometry/geometry.ts';
import { TURN } from '../../core/numbers/vector.ts';

export interface Sketch {
  points: number[][];
  closed: boolean;
  geometry: GeometryName;
}

const { sin, cos } = Math;

export const around = (count: number, pointAt: (angle: number) => number[]): number[][] =>
  Array.from({ length: count }, (_, n) => pointAt((TURN * n) / count));

export const heartAt = (a: number): number[] => [
  64 * sin(a) ** 3,
  52 * cos(a) - 20 * cos(2 * a) - 8 * cos(3 * a) - 4 * cos(4 * a),
];

const corners = (list: string): number[][] => list.split(' ').map((pair) => pair.split(',').map(Number));
const flat = (points: number[][], closed = true): Sketch => ({ points, closed, geometry: 'planar' });

export const SKETCHES = {
  heart: flat(around(240, heartAt)),
  square: flat(corners('0,0 80,0 80,80 0,80')),
  'half disc': flat(Array.from({ length: 101 }, (_, n) => [50 * cos((n * TURN) / 200), 50 * sin((n * TURN) / 200)])),
  star: flat(around(10, (a) => [sin(a), cos(a)].map((value) => value * (48 + 22 * cos(5 * a))))),
  'letter L': flat(corners('0,0 60,0 60,18 20,18 20,100 0,100')),
  'trefoil knot': flat(around(200, (a) => [20 * sin(a) + 40 * sin(2 * a), 20 * cos(a) - 40 * cos(2 * a)])),
  'open spiral': flat(
    around(200, (a) => [10 * (1 + a) * cos(2 * a), 10 * (1 + a) * sin(2 * a)]),
    false,
  ),
  'heart on the sphere': { points: around(240, (a) => [...heartAt(a), 90]), closed: true, geometry: 'spherical' },
  'triangle in the disc': { points: corners('0.1,0.7 -0.5,-0.2 0.6,-0.3'), closed: true, geometry: 'hyperbolic' },
} satisfies Record<string, Sketch>;
