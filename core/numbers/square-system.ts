/** A pivot below this, against the largest entry, marks a singular system. */
const SINGULAR = 1e-14;

/**
 * Solves n equations in n unknowns by elimination, overwriting the rows; each ends in its right side. Kept beside
 * `solveLinear` for searches: with 10 to 40 unknowns it takes a fifth to a third of the time.
 */
export function solveSquare(rows: number[][]): number[] | undefined {
  const size = rows.length;
  let largest = 0;
  for (const row of rows) for (let n = 0; n < size; n++) largest = Math.max(largest, Math.abs(row[n]));
  for (let column = 0; column < size; column++) {
    let best = column;
    for (let n = column + 1; n < size; n++) if (Math.abs(rows[n][column]) > Math.abs(rows[best][column])) best = n;
    const pivot = rows[best];
    if (!(Math.abs(pivot[column]) > SINGULAR * largest)) return undefined;
    rows[best] = rows[column];
    rows[column] = pivot;
    for (let n = column + 1; n < size; n++) {
      const row = rows[n];
      const weight = row[column] / pivot[column];
      for (let k = column + 1; k <= size; k++) row[k] -= weight * pivot[k];
    }
  }
  const solution = rows.map((row) => row[size]);
  for (let n = size - 1; n >= 0; n--) {
    for (let k = n + 1; k < size; k++) solution[n] -= rows[n][k] * solution[k];
    solution[n] /= rows[n][n];
  }
  return solution;
}
