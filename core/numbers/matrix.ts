import { LuDecomposition, Matrix, SingularValueDecomposition } from 'ml-matrix';
import { dot, type Vector } from './vector.ts';

/** A singular value below this, against the largest, is rounding. */
const RANK_CUTOFF = 1e-12;

/** `matrix = Σ values[n] · left[n] · right[n]ᵀ`, values descending. `right` is a whole basis, so it ends in the kernel. */
export function singularValueDecomposition(matrix: readonly Vector[]): {
  values: number[];
  left: number[][];
  right: number[][];
} {
  const width = matrix[0].length;
  const padding = Array.from({ length: Math.max(0, width - matrix.length) }, () => Array<number>(width).fill(0));
  // The decomposition never ends on a NaN.
  if (!matrix.every((row) => row.every(Number.isFinite))) {
    const unknown = (size: number): number[] => Array<number>(size).fill(Number.NaN);
    const values = unknown(width);
    return { values, left: values.map(() => unknown(matrix.length)), right: values.map(() => unknown(width)) };
  }
  const parts = new SingularValueDecomposition(new Matrix([...matrix, ...padding] as number[][]));
  return {
    values: parts.diagonal,
    left: parts.leftSingularVectors
      .transpose()
      .to2DArray()
      .map((column) => column.slice(0, matrix.length)),
    right: parts.rightSingularVectors.transpose().to2DArray(),
  };
}

/** The shortest `x` that brings `matrix · x` nearest to `target`. Singular values below `cutoff` times the largest are dropped. */
export function leastSquares(matrix: readonly Vector[], target: Vector, cutoff = RANK_CUTOFF): number[] {
  const { values, left, right } = singularValueDecomposition(matrix);
  const weights = values.map((value, n) => (value <= cutoff * values[0] ? 0 : dot(left[n], target) / value));
  return right.map((_, column) => weights.reduce((sum, weight, n) => sum + weight * right[n][column], 0));
}

export const determinant = (square: readonly Vector[]): number => new LuDecomposition(square as number[][]).determinant;
