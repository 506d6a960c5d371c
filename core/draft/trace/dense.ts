/**
 * Adds `sign · AᵀA` to the lower triangle of `sum`. A has an even number `size` of columns, each `height` long and
 * starting `stride` after the last. Most of a fit's time is spent here, hence the blocks of two by two.
 */
export function addGram(
  sum: Float64Array,
  size: number,
  a: Float64Array,
  stride: number,
  height: number,
  sign: number,
): void {
  for (let row = 0; row < size; row += 2) {
    for (let column = 0; column <= row; column += 2) {
      const first = row * stride;
      const second = column * stride;
      let s00 = 0;
      let s01 = 0;
      let s10 = 0;
      let s11 = 0;
      for (let n = 0; n < height; n++) {
        const r0 = a[first + n];
        const r1 = a[first + stride + n];
        const c0 = a[second + n];
        const c1 = a[second + stride + n];
        s00 += r0 * c0;
        s01 += r0 * c1;
        s10 += r1 * c0;
        s11 += r1 * c1;
      }
      const at = row * size + column;
      sum[at] += sign * s00;
      sum[at + 1] += sign * s01;
      sum[at + size] += sign * s10;
      sum[at + size + 1] += sign * s11;
    }
  }
}

/** Solves by Cholesky's method from the lower triangle, in place. False if the matrix is not positive definite. */
export function solvePositive(matrix: Float64Array, size: number, right: Float64Array): boolean {
  for (let row = 0; row < size; row++) {
    const at = row * size;
    for (let column = 0; column <= row; column++) {
      let rest = matrix[at + column];
      for (let n = 0; n < column; n++) rest -= matrix[at + n] * matrix[column * size + n];
      if (column < row) matrix[at + column] = rest / matrix[column * size + column];
      else if (rest > 0) matrix[at + row] = Math.sqrt(rest);
      else return false;
    }
    for (let n = 0; n < row; n++) right[row] -= matrix[at + n] * right[n];
    right[row] /= matrix[at + row];
  }
  for (let row = size - 1; row >= 0; row--) {
    right[row] /= matrix[row * size + row];
    for (let n = 0; n < row; n++) right[n] -= matrix[row * size + n] * right[row];
  }
  return true;
}

/** A symmetric tridiagonal matrix, or its Cholesky factor with the diagonal inverted. Row n starts with `below[n]`. */
export interface Band {
  diagonal: Float64Array;
  below: Float64Array;
}

/** Factors the rows from 1 to the last but one, with the diagonal raised by the share `damping`. */
export function factorBand({ diagonal, below }: Band, damping: number, factor: Band): void {
  for (let n = 1; n < diagonal.length - 1; n++) {
    const left = n > 1 ? below[n] * factor.diagonal[n - 1] : 0;
    factor.below[n] = left;
    factor.diagonal[n] = 1 / Math.sqrt(diagonal[n] * (1 + damping) - left * left);
  }
}

/** Divides the vector that starts at `at` by the factor. Its two ends become 0. */
export function sweepForward({ diagonal, below }: Band, from: Float64Array, to: Float64Array, at: number): void {
  let last = 0;
  to[at] = 0;
  for (let n = 1; n < diagonal.length - 1; n++) {
    last = (from[at + n] - below[n] * last) * diagonal[n];
    to[at + n] = last;
  }
  to[at + diagonal.length - 1] = 0;
}

/** Divides by the factor's transpose, in place. */
export function sweepBack({ diagonal, below }: Band, vector: Float64Array): void {
  for (let n = diagonal.length - 2; n > 0; n--) vector[n] = (vector[n] - below[n + 1] * vector[n + 1]) * diagonal[n];
}
