import { Failure } from '../../../failure.ts';
import type { Vector } from '../../../numbers/vector.ts';
import { EVIDENCE } from '../meaning/form.ts';
import { everywhere, having, mostRows, type PoseForm, positioned, type Turn } from './form.ts';
import { fromDirection, fromRotation, isRotation, ROUNDING } from './rotations.ts';

const THREE = [0, 1, 2];

/** `m11`, `m12` and so on, row by row. */
const entries = (rows: number, columns: number): string[] =>
  Array.from({ length: rows * columns }, (_, n) => `m${Math.floor(n / columns) + 1}${(n % columns) + 1}`);

/** Where a layout keeps the entry of the usual matrix, whose last column is the shift. */
type Index = (row: number, column: number) => number;
const usual: Index = (row, column) => 4 * row + column;

const blockOf = (values: Vector, at: Index): Vector[] =>
  THREE.map((row) => THREE.map((column) => values[at(row, column)]));
const endsWell = (values: Vector, at: Index): boolean =>
  values.length < 16 ||
  [0, 0, 0, 1].every((entry, column) => Math.abs(values[at(3, column)] - entry) < ROUNDING / 1000);
const suits = (rows: readonly Vector[], at: Index): boolean =>
  mostRows(rows, (row) => endsWell(row, at) && isRotation(blockOf(row, at)));

function homogeneous(name: string, title: string, rows: number, at: Index): PoseForm {
  const roles = entries(rows, 4);
  const isUsual = at === usual;
  return {
    name,
    title,
    roles,
    quantities: having('length', THREE.map((row) => roles[at(row, 3)]).join(' ')),
    evidence(sample, { headed }) {
      // A matrix without a shift suits its transpose too; the usual layout then stands.
      if (!suits(sample, at) || (!isUsual && suits(sample, usual))) return EVIDENCE.against;
      // A named rotation with three more columns is better told as that.
      return headed && rows === 3 ? EVIDENCE.likely : EVIDENCE.shown;
    },
    needsEvidence: !isUsual,
    checksRows: isUsual,
    read(values) {
      if (!endsWell(values, at)) {
        const reason = isUsual
          ? 'The last row of this matrix is not 0, 0, 0, 1.'
          : 'This matrix is laid out unlike the others.';
        throw new Failure('input', reason, 'Give a rigid displacement.');
      }
      return { position: THREE.map((row) => values[at(row, 3)]), quaternion: fromRotation(blockOf(values, at)) };
    },
  };
}

const inThrees: Index = (row, column) => 3 * row + column;
const ROTATION: Turn = {
  name: 'rotation-matrix',
  title: 'rotation matrices, row by row',
  roles: entries(3, 3).join(' '),
  evidence: (rows) => (suits(rows, inThrees) ? EVIDENCE.shown : EVIDENCE.against),
  checksRows: true,
  read: (values) => ({ quaternion: fromRotation(blockOf(values, inThrees)) }),
};
const BY_COLUMNS: Turn = {
  ...ROTATION,
  name: 'rotation-matrix-by-columns',
  title: 'rotation matrices, column by column',
  roles: 'm11 m21 m31 m12 m22 m32 m13 m23 m33',
  checksRows: false,
  read: (values) => ({ quaternion: fromRotation(blockOf(values, (row, column) => inThrees(column, row))) }),
};

const flatBlock = ([a, b, , c, d]: Vector): Vector[] => [
  [a, b, 0],
  [c, d, 0],
  [0, 0, 1],
];
const isFlatMatrix = (row: Vector): boolean =>
  row[6] === 0 && row[7] === 0 && row[8] === 1 && isRotation(flatBlock(row));

export const FLAT_MATRIX: PoseForm = {
  name: 'matrix-3x3',
  title: '3 × 3 matrices of the plane',
  roles: entries(3, 3),
  quantities: having('length', 'm13 m23'),
  flat: true,
  needsEvidence: true,
  evidence: (rows) => (mostRows(rows, isFlatMatrix) ? EVIDENCE.shown : EVIDENCE.against),
  read(values) {
    if (isFlatMatrix(values)) return { position: [values[2], values[5], 0], ...fromDirection([values[0], values[3]]) };
    throw new Failure(
      'input',
      'This matrix is no displacement of the plane.',
      'Give a turn and a shift above 0, 0, 1.',
    );
  },
};

export const MATRIX_FORMS: readonly PoseForm[] = [
  homogeneous('matrix-transposed', '4 × 4 matrices with the shift in the last row', 4, (row, column) =>
    usual(column, row),
  ),
  homogeneous(
    'matrix-shift-first',
    '4 × 4 matrices with the shift in the first column, as in rational-linkages',
    4,
    (row, column) => usual((row + 1) % 4, (column + 1) % 4),
  ),
  homogeneous('matrix', '4 × 4 matrices with the shift in the last column', 4, usual),
  homogeneous('matrix-3x4', '3 × 4 matrices, as in KITTI', 3, usual),
  ...everywhere(ROTATION),
  positioned(ROTATION, '', 'x y z'),
  positioned(BY_COLUMNS, '', 'x y z'),
  ...everywhere({ ...BY_COLUMNS, rare: true }),
];
