/**
 * Adds `sign · AᵀA` to the lower triangle of `sum`. A has `size` columns, each `height` long and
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
  for (let row = 0; row + 1 < size; row += 2) {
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
  if (size % 2 === 0) return;
  const last = size - 1;
  for (let column = 0; column <= last; column++) {
    let product = 0;
    for (let n = 0; n < height; n++) product += a[last * stride + n] * a[column * stride + n];
    sum[last * size + column] += sign * product;
  }
}

/**
 * Solves `matrix · x = right` by Cholesky's method, from the lower triangle. `right` becomes x, and the matrix its
 * factor. False if it is not positive definite. Kept beside `solveLinear` for the steps of fits: with 10 to 40
 * unknowns it takes an eighth to a fifth of the time.
 */
export function solveCholesky(matrix: Float64Array, size: number, right: Float64Array): boolean {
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
