import type { Field } from './field.ts';

/** What elimination in doubles leaves of an entry that should be zero, against the largest, with room to spare. */
const NO_PIVOT = 1e-11;

export interface Solutions<T> {
  /** One solution, with every free unknown zero. */
  particular: T[];
  /** A basis of the homogeneous system's solutions. */
  kernel: T[][];
}

/**
 * Solves `matrix · x = right` of any shape by Gauss–Jordan elimination; undefined when there is no solution.
 * In an inexact field, entries up to `tolerance` times the largest count as zero.
 */
export function solveLinear<T>(
  field: Field<T>,
  matrix: readonly (readonly T[])[],
  right: readonly T[],
  tolerance = NO_PIVOT,
): Solutions<T> | undefined {
  const width = matrix[0].length;
  const rows = matrix.map((row, n) => [...row, right[n]]);
  const size = (value: T): number => Math.abs(field.exact ? field.sign(value) : field.toNumber(value));
  const largest = (values: readonly T[]): number => values.reduce((most, value) => Math.max(most, size(value)), 0);
  const scale = matrix.reduce((most, row) => Math.max(most, largest(row)), 0);
  const relative = field.exact ? 0 : tolerance;
  const pivots: number[] = [];
  for (let column = 0; column < width && pivots.length < rows.length; column++) {
    const top = pivots.length;
    let best = top;
    for (let n = top + 1; n < rows.length; n++) if (size(rows[n][column]) > size(rows[best][column])) best = n;
    if (size(rows[best][column]) <= relative * scale) continue;
    const inverse = field.divide(field.one, rows[best][column]);
    const pivot = rows[best].map((value) => field.multiply(value, inverse));
    rows[best] = rows[top];
    rows[top] = pivot;
    for (const row of rows) {
      const weight = row[column];
      if (row === pivot || field.sign(weight) === 0) continue;
      for (let n = column; n <= width; n++) row[n] = field.subtract(row[n], field.multiply(weight, pivot[n]));
    }
    pivots.push(column);
  }
  const particular = Array<T>(width).fill(field.zero);
  for (const [row, column] of pivots.entries()) particular[column] = rows[row][width];
  const residual = largest(rows.slice(pivots.length).map((row) => row[width]));
  if (residual > relative * Math.max(largest(right), scale * largest(particular))) return undefined;
  const kernel: T[][] = [];
  for (let free = 0; free < width; free++) {
    if (pivots.includes(free)) continue;
    const direction = Array<T>(width).fill(field.zero);
    direction[free] = field.one;
    for (const [row, column] of pivots.entries()) if (column < free) direction[column] = field.negate(rows[row][free]);
    kernel.push(direction);
  }
  return { particular, kernel };
}
