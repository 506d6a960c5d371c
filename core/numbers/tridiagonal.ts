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
