import { add, distance, scale, subtract, type Vector } from './vector.ts';

/** Each sweep at least halves the error of the slopes. */
const SWEEPS = 50;

/** The slope at an open spline's first (0) or last (1) point, from the unit chord there and the next slope inwards. */
export type EndSlope = (chord: Vector, inner: Vector, end: 0 | 1) => Vector;

/**
 * The slopes at `points` of the cubic spline through them, by chord length; periodic if closed.
 * Neighbours must differ, and a closed list repeats its first point at the end.
 */
export function splineSlopes(points: readonly Vector[], closed: boolean, endSlope: EndSlope): Vector[] {
  const edges = points.length - 1;
  const lengths = points.slice(1).map((point, n) => distance(point, points[n]));
  const chords = lengths.map((size, n) => scale(subtract(points[n + 1], points[n]), 1 / size));
  const slopes: Vector[] = [...chords, chords[edges - 1]];
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (let n = closed ? 0 : 1; n < edges; n++) {
      const before = (n + edges - 1) % edges;
      const share = lengths[n] / (lengths[before] + lengths[n]);
      const estimate = (edge: number, far: number): number[] =>
        subtract(scale(chords[edge], 1.5), scale(slopes[far], 0.5));
      slopes[n] = add(scale(estimate(before, before), share), scale(estimate(n, n + 1), 1 - share));
    }
    if (!closed) slopes[0] = endSlope(chords[0], slopes[1], 0);
    slopes[edges] = closed ? slopes[0] : endSlope(chords[edges - 1], slopes[edges - 1], 1);
  }
  return slopes;
}
