import { Failure } from '../../failure.ts';
import { add, cross, dot, length, normalize, scale, toDegrees, toRadians, type Vector } from '../../numbers/vector.ts';
import type { Aliases } from './columns.ts';

/** How far rounded numbers may stray from a rotation matrix or from the Study condition. */
const ROUNDING = 0.02;

/** What a row says. Forms that know only a turn about z give its angle in degrees, so that it is kept to the digit. */
export type Placement = { position?: Vector } & ({ angle: number } | { quaternion: Vector });

export interface PoseForm {
  columns: readonly string[];
  aliases: Aliases;
  read(values: Vector): Placement;
}

const POSITION: Aliases = { x: ['px', 'tx'], y: ['py', 'ty'], z: ['pz', 'tz'] };
const ANGLE: Aliases = {
  angle: 'a theta θ phi φ alpha α psi ψ rot rotation orientation heading yaw rz winkel'.split(' '),
};
const directionNames = (axis: string): string[] => ['u', 'v', 'e', 'dir', 'direction'].map((name) => name + axis);
const DIRECTION: Aliases = { dx: [...directionNames('x'), 'u', 'cos'], dy: [...directionNames('y'), 'v', 'sin'] };
const quaternionNames = (axis: string): string[] =>
  ['quat', 'quaternion', 'orientation', 'rot', 'rotation', 'r'].map((name) => name + axis);
const QUATERNION: Aliases = {
  qw: [...quaternionNames('w'), 'w', 'q0', 'qr', 'qs'],
  qx: [...quaternionNames('x'), 'q1', 'qi', 'i'],
  qy: [...quaternionNames('y'), 'q2', 'qj', 'j'],
  qz: [...quaternionNames('z'), 'q3', 'qk', 'k'],
};
const EULER: Aliases = { yaw: ['heading', 'psi', 'ψ'], pitch: ['theta', 'θ'], roll: ['bank', 'phi', 'φ'] };
const STUDY_COLUMNS = ['x0', 'x1', 'x2', 'x3', 'y0', 'y1', 'y2', 'y3'];
const STUDY: Aliases = Object.fromEntries(
  STUDY_COLUMNS.map((name, n) => [name, [`p${n}`, `q${n}`, `s${n}`, ...(n > 3 ? [`x${n}`] : [])]]),
);

function checkedQuaternion(quaternion: Vector): Vector {
  if (length(quaternion) > 0) return quaternion;
  throw new Failure('input', 'The quaternion is zero, which is no rotation.', 'Write 1, 0, 0, 0 for no turn.');
}

function fromDirection([x, y, dx, dy]: Vector): Placement {
  if (dx !== 0 || dy !== 0) return { position: [x, y, 0], angle: toDegrees(Math.atan2(dy, dx)) };
  throw new Failure('input', 'The direction vector is zero.', 'Write where the body’s x axis points, such as 1, 0.');
}

/** Yaw about z, then pitch about the new y, then roll about the new x. */
function fromEuler(degrees: Vector): Vector {
  const [[cy, sy], [cp, sp], [cr, sr]] = degrees.map((d) => [Math.cos(toRadians(d) / 2), Math.sin(toRadians(d) / 2)]);
  return [
    cy * cp * cr + sy * sp * sr,
    cy * cp * sr - sy * sp * cr,
    cy * sp * cr + sy * cp * sr,
    sy * cp * cr - cy * sp * sr,
  ];
}

function fromStudy(values: Vector): Placement {
  const [primal, dual] = [checkedQuaternion(values.slice(0, 4)), values.slice(4)];
  if (Math.abs(dot(primal, dual)) > ROUNDING * length(primal) * length(dual)) {
    throw new Failure(
      'input',
      'These eight numbers are no displacement: x0·y0 + x1·y1 + x2·y2 + x3·y3 is not zero.',
      'Check their order: the four of the rotation come first. For other columns, write a header.',
    );
  }
  const [u, v] = [primal.slice(1), dual.slice(1)];
  const product = add(add(scale(v, primal[0]), scale(u, -dual[0])), cross(u, v));
  return { position: scale(product, -2 / dot(primal, primal)), quaternion: primal };
}

function fromRotation(rows: readonly Vector[]): Vector {
  const strays = rows.some((a, m) => rows.some((b, n) => Math.abs(dot(a, b) - +(m === n)) > ROUNDING));
  if (strays || dot(cross(rows[0], rows[1]), rows[2]) < 0) {
    throw new Failure(
      'input',
      `This matrix is no rigid displacement: it ${strays ? 'scales or shears' : 'mirrors'}.`,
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

/** Twelve or sixteen numbers row by row. A shift in the last row marks the transposed convention. */
function fromMatrix(values: Vector): Placement {
  const last = values.length === 16 ? values.slice(12) : [0, 0, 0, 1];
  const transposed = length(last.slice(0, 3)) > 0;
  const entry = (row: number, column: number): number => values[transposed ? 4 * column + row : 4 * row + column];
  if (last[3] !== 1 || (transposed && [0, 1, 2].some((column) => entry(3, column) !== 0))) {
    throw new Failure('input', 'The last row of this matrix is not 0, 0, 0, 1.', 'Give a rigid displacement.');
  }
  const rotation = [0, 1, 2].map((row) => [0, 1, 2].map((column) => entry(row, column)));
  return { position: [0, 1, 2].map((row) => entry(row, 3)), quaternion: fromRotation(rotation) };
}

/** Entries named `m11`, `r11`, `t11` or `a11` onwards, or from `m00` on. */
function matrixForms(rows: number, columns: number, read: PoseForm['read']): PoseForm[] {
  const places = Array.from({ length: rows * columns }, (_, n) => [Math.floor(n / columns), n % columns]);
  return [1, 0].map((first) => {
    const indices = places.map(([row, column]) => `${row + first}${column + first}`);
    const aliases = Object.fromEntries(indices.map((n) => [`m${n}`, [`r${n}`, `t${n}`, `a${n}`]]));
    return { columns: Object.keys(aliases), aliases, read };
  });
}

const form = (columns: string, aliases: Aliases, read: PoseForm['read']): PoseForm => ({
  columns: columns.split(' '),
  aliases,
  read,
});
const rowsOfThree = (values: Vector): Vector[] => [0, 3, 6].map((from) => values.slice(from, from + 3));
const turnOnly = (values: Vector): Placement => ({ quaternion: checkedQuaternion(values) });

export const MATRIX_FORMS: readonly PoseForm[] = [...matrixForms(4, 4, fromMatrix), ...matrixForms(3, 4, fromMatrix)];

/** In each list the first form of a given width is the one that a file without a header means. */
export const FLAT_FORMS: readonly PoseForm[] = [
  form('x y angle', { ...POSITION, ...ANGLE }, ([x, y, angle]) => ({ position: [x, y, 0], angle })),
  form('x y dx dy', { ...POSITION, ...DIRECTION }, fromDirection),
  form('x y z angle', { ...POSITION, ...ANGLE }, ([x, y, z, angle]) => ({ position: [x, y, z], angle })),
];

export const TURN_FORMS: readonly PoseForm[] = [
  form('qw qx qy qz', QUATERNION, turnOnly),
  form('w x y z', {}, turnOnly),
  form('yaw pitch roll', EULER, (values) => ({ quaternion: fromEuler(values) })),
  ...matrixForms(3, 3, (values) => ({ quaternion: fromRotation(rowsOfThree(values)) })),
];

export const SPACE_FORMS: readonly PoseForm[] = [
  form('x y z qw qx qy qz', { ...POSITION, ...QUATERNION }, (values) => ({
    position: values.slice(0, 3),
    ...turnOnly(values.slice(3)),
  })),
  form('x y z yaw pitch roll', { ...POSITION, ...EULER }, (values) => ({
    position: values.slice(0, 3),
    quaternion: fromEuler(values.slice(3)),
  })),
  { columns: STUDY_COLUMNS, aliases: STUDY, read: fromStudy },
  ...MATRIX_FORMS,
];
