import type { Vector } from '../../numbers/vector.ts';

/** Vertices as x, y, z in a row; z is 0 in a plane. A closed polyline repeats its first vertex at the end. */
export type Polyline = Float64Array;

export const vertexCount = (line: Polyline): number => line.length / 3;
export const vertexOf = (line: Polyline, n: number): number[] => [line[3 * n], line[3 * n + 1], line[3 * n + 2]];

export function polylineOf(points: readonly Vector[]): Polyline {
  const line = new Float64Array(3 * points.length);
  for (let n = 0; n < points.length; n++)
    for (let axis = 0; axis < points[n].length; axis++) line[3 * n + axis] = points[n][axis];
  return line;
}

/** The squared distance of a point from the segment between two vertices. */
export function squaredDistance(line: Polyline, from: number, to: number, x: number, y: number, z: number): number {
  const px = x - line[3 * from];
  const py = y - line[3 * from + 1];
  const pz = z - line[3 * from + 2];
  const ex = line[3 * to] - line[3 * from];
  const ey = line[3 * to + 1] - line[3 * from + 1];
  const ez = line[3 * to + 2] - line[3 * from + 2];
  const along = px * ex + py * ey + pz * ez;
  const square = ex * ex + ey * ey + ez * ez;
  const share = along <= 0 ? 0 : along >= square ? 1 : along / square;
  const dx = px - share * ex;
  const dy = py - share * ey;
  const dz = pz - share * ez;
  return dx * dx + dy * dy + dz * dz;
}

/** The segment between two vertices, with the vertex between them that is furthest from it, and how far. */
export interface Chord {
  from: number;
  to: number;
  furthest: number;
  deviation: number;
}

export function chordOf(line: Polyline, from: number, to: number): Chord {
  let furthest = from;
  let most = 0;
  for (let n = from + 1; n < to; n++) {
    const square = squaredDistance(line, from, to, line[3 * n], line[3 * n + 1], line[3 * n + 2]);
    if (square <= most) continue;
    most = square;
    furthest = n;
  }
  return { from, to, furthest, deviation: Math.sqrt(most) };
}

/** Douglas and Peucker's simplification, worst chord first: the indices of at most `most` vertices, ends included. */
export function keyVertices(line: Polyline, tolerance: number, most: number): number[] {
  const chords = [chordOf(line, 0, vertexCount(line) - 1)];
  while (chords.length + 1 < most) {
    let worst = 0;
    for (let n = 1; n < chords.length; n++) if (chords[n].deviation > chords[worst].deviation) worst = n;
    const { from, to, furthest, deviation } = chords[worst];
    if (deviation <= tolerance) break;
    chords.splice(worst, 1, chordOf(line, from, furthest), chordOf(line, furthest, to));
  }
  return [0, ...chords.map((chord) => chord.to)];
}
