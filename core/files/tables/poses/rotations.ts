// The ways to write a turn or a displacement, each as a quaternion and a position.
import { Failure } from '../../../failure.ts';
import {
  add,
  cross,
  dot,
  length,
  normalize,
  scale,
  subtract,
  toDegrees,
  toRadians,
  type Vector,
} from '../../../numbers/vector.ts';

/** How far rounded numbers may stray from a rotation matrix, a unit vector or the Study condition. */
export const ROUNDING = 0.02;

/** What a row says. Forms that know only a turn about z give its angle in degrees, so that it is kept to the digit. */
export type Placement = { position?: Vector } & ({ angle: number } | { quaternion: Vector });

export function checkedQuaternion(quaternion: Vector): Vector {
  if (length(quaternion) > 0) return quaternion;
  throw new Failure('input', 'The quaternion is zero, which is no rotation.', 'Write 1, 0, 0, 0 for no turn.');
}

export function fromDirection([dx, dy]: Vector): { angle: number } {
  if (dx !== 0 || dy !== 0) return { angle: toDegrees(Math.atan2(dy, dx)) };
  throw new Failure('input', 'The direction vector is zero.', 'Write where the body’s x axis points, such as 1, 0.');
}

export function fromAxisAngle(axis: Vector, degrees: number): Vector {
  if (length(axis) === 0 && degrees !== 0)
    throw new Failure('input', 'The axis is zero.', 'Write its direction, such as 0, 0, 1.');
  const half = toRadians(degrees) / 2;
  return [Math.cos(half), ...scale(normalize(axis), Math.sin(half))];
}

function product([s, ...u]: Vector, [t, ...v]: Vector): Vector {
  return [s * t - dot(u, v), ...add(add(scale(v, s), scale(u, t)), cross(u, v))];
}

/** Each turn is about an axis as the turns before have left it. `axes` is such as `zyx`. */
export const fromEuler = (axes: string, degrees: Vector): Vector =>
  degrees
    .map((angle, n) =>
      fromAxisAngle(
        [...'xyz'].map((axis) => Number(axis === axes[n])),
        angle,
      ),
    )
    .reduce(product);

export function fromStudy(values: Vector): Placement {
  const [primal, dual] = [checkedQuaternion(values.slice(0, 4)), values.slice(4)];
  if (Math.abs(dot(primal, dual)) > ROUNDING * length(primal) * length(dual)) {
    throw new Failure(
      'input',
      'These eight numbers are no displacement: x0·y0 + x1·y1 + x2·y2 + x3·y3 is not zero.',
      'Check their order: the four of the rotation come first. For other columns, write a header.',
    );
  }
  const [u, v] = [primal.slice(1), dual.slice(1)];
  const shift = add(add(scale(v, primal[0]), scale(u, -dual[0])), cross(u, v));
  return { position: scale(shift, -2 / dot(primal, primal)), quaternion: primal };
}

const strays = (rows: readonly Vector[]): boolean =>
  rows.some((a, m) => rows.some((b, n) => Math.abs(dot(a, b) - +(m === n)) > ROUNDING));

export const isRotation = (rows: readonly Vector[]): boolean =>
  !strays(rows) && dot(cross(rows[0], rows[1]), rows[2]) > 0;

export function fromRotation(rows: readonly Vector[]): Vector {
  if (!isRotation(rows)) {
    throw new Failure(
      'input',
      `This matrix is no rigid displacement: it ${strays(rows) ? 'scales or shears' : 'mirrors'}.`,
      'Give a matrix whose upper left 3 × 3 block is a rotation.',
    );
  }
  const [[a, b, c], [d, e, f], [g, h, i]] = rows;
  // Each row is a multiple of the quaternion; the one with the largest diagonal entry loses least to rounding.
  const multiples = [
    [1 + a + e + i, h - f, c - g, d - b],
    [h - f, 1 + a - e - i, b + d, c + g],
    [c - g, b + d, 1 - a + e - i, f + h],
    [d - b, c + g, f + h, 1 - a - e + i],
  ];
  const diagonal = multiples.map((row, n) => row[n]);
  return normalize(multiples[diagonal.indexOf(Math.max(...diagonal))]);
}

/** The frame whose x axis runs from `a` to `b`, with `c` in its xy plane on the side of +y. */
export function fromThreePoints(a: Vector, b: Vector, c: Vector): Vector {
  const normal = cross(subtract(b, a), subtract(c, a));
  if (length(normal) === 0)
    throw new Failure('input', 'The three points lie on a line.', 'Give the corners of a triangle.');
  const [x, z] = [normalize(subtract(b, a)), normalize(normal)];
  const y = cross(z, x);
  return fromRotation([0, 1, 2].map((n) => [x[n], y[n], z[n]]));
}
