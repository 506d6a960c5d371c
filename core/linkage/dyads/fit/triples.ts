// Vectors of three numbers that lie in typed arrays, each named by the index of its first number. See `Kernel` for κ.

/** Writes the point with these coordinates in the patch. False if they lie outside the disc. */
export function lift(curvature: number, x: number, y: number, into: Float64Array, at: number): boolean {
  const bend = (curvature * (x * x + y * y)) / 4;
  const size = 1 / (1 + bend);
  into[at] = x * size;
  into[at + 1] = y * size;
  into[at + 2] = (1 - bend) * size;
  return bend > -1;
}

/** Half the squared chord between two points. */
export function spread(curvature: number, points: Float64Array, a: number, b: number): number {
  const x = points[a] - points[b];
  const y = points[a + 1] - points[b + 1];
  const w = points[a + 2] - points[b + 2];
  return (x * x + y * y + (curvature && (w * w) / curvature)) / 2;
}

export function cross(from: Float64Array, a: number, b: number, into: Float64Array, at: number): void {
  into[at] = from[a + 1] * from[b + 2] - from[a + 2] * from[b + 1];
  into[at + 1] = from[a + 2] * from[b] - from[a] * from[b + 2];
  into[at + 2] = from[a] * from[b + 1] - from[a + 1] * from[b];
}

export const determinant = (from: Float64Array, a: number, b: number, c: number): number =>
  from[c] * (from[a + 1] * from[b + 2] - from[a + 2] * from[b + 1]) +
  from[c + 1] * (from[a + 2] * from[b] - from[a] * from[b + 2]) +
  from[c + 2] * (from[a] * from[b + 1] - from[a + 1] * from[b]);

/** Writes a matrix, stored row by row, times a vector. */
export function transform(
  matrices: Float64Array,
  matrix: number,
  from: Float64Array,
  vector: number,
  into: Float64Array,
  at: number,
): void {
  const x = from[vector];
  const y = from[vector + 1];
  const w = from[vector + 2];
  into[at] = matrices[matrix] * x + matrices[matrix + 1] * y + matrices[matrix + 2] * w;
  into[at + 1] = matrices[matrix + 3] * x + matrices[matrix + 4] * y + matrices[matrix + 5] * w;
  into[at + 2] = matrices[matrix + 6] * x + matrices[matrix + 7] * y + matrices[matrix + 8] * w;
}
