import { splineSlopes } from '../../numbers/spline.ts';
import { add, distance, scale, subtract, type Vector } from '../../numbers/vector.ts';

/** About this many points come out; a list that long is smooth already. */
const SPLINE_POINTS = 1000;

/**
 * Points of the cubic spline through `points`, by chord length: periodic if closed, and otherwise ending in parabolas.
 * Neighbours must differ, and a closed list repeats its first point at the end.
 */
export function splineThrough(points: readonly Vector[], closed: boolean): readonly Vector[] {
  const edges = points.length - 1;
  if (edges < 2 || edges >= SPLINE_POINTS) return points;
  const lengths = points.slice(1).map((point, n) => distance(point, points[n]));
  const chords = lengths.map((size, n) => scale(subtract(points[n + 1], points[n]), 1 / size));
  const slopes = splineSlopes(points, closed, (chord, inner) => subtract(scale(chord, 2), inner));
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
