import { add, distance, scale, subtract, type Vector } from '../../numbers/vector.ts';

/** About this many points come out; a list that long is smooth already. */
const SPLINE_POINTS = 1000;
/** Each sweep at least halves the error of the slopes. */
const SWEEPS = 50;

/**
 * Points of the cubic spline through `points`, by chord length: periodic if closed, and otherwise ending in parabolas.
 * Neighbours must differ, and a closed list repeats its first point at the end.
 */
export function splineThrough(points: readonly Vector[], closed: boolean): readonly Vector[] {
  const edges = points.length - 1;
  if (edges < 2 || edges >= SPLINE_POINTS) return points;
  const lengths = points.slice(1).map((point, n) => distance(point, points[n]));
  const chords = lengths.map((size, n) => scale(subtract(points[n + 1], points[n]), 1 / size));
  const slopes = [...chords, chords[edges - 1]];
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (let n = closed ? 0 : 1; n < edges; n++) {
      const before = (n + edges - 1) % edges;
      const share = lengths[n] / (lengths[before] + lengths[n]);
      const estimate = (edge: number, far: number): number[] =>
        subtract(scale(chords[edge], 1.5), scale(slopes[far], 0.5));
      slopes[n] = add(scale(estimate(before, before), share), scale(estimate(n, n + 1), 1 - share));
    }
    if (!closed) slopes[0] = subtract(scale(chords[0], 2), slopes[1]);
    slopes[edges] = closed ? slopes[0] : subtract(scale(chords[edges - 1], 2), slopes[edges - 1]);
  }
  const total = lengths.reduce((sum, size) => sum + size);
  const pieces = lengths.flatMap((size, n) => {
    const steps = Math.ceil((SPLINE_POINTS * size) / total);
    return Array.from({ length: steps }, (_, step) => {
      const u = step / steps;
      const bend = subtract(scale(subtract(slopes[n], chords[n]), 1 - u), scale(subtract(slopes[n + 1], chords[n]), u));
      return add(points[n], scale(add(chords[n], scale(bend, 1 - u)), u * size));
    });
  });
  return [...pieces, points[edges]];
}
