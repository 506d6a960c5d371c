import earcut from 'earcut';
import { TURN, type Vector } from '../../numbers/vector.ts';
import { edgesOf, heading, stepped, turned } from '../shapes/polygon.ts';

/** Sides of a whole circle. */
export const SIDES = 32;

/** Counter-clockwise as seen from outside. */
export type Triangle = readonly [Vector, Vector, Vector];

export const quad = (a: Vector, b: Vector, c: Vector, d: Vector): Triangle[] => [
  [a, b, c],
  [a, c, d],
];

/** Counter-clockwise, and drawn round the circle so that a pin of this diameter fits. */
export function boreRing(centre: Vector, diameter: number, phase = 0): Vector[] {
  const radius = diameter / 2 / Math.cos(Math.PI / SIDES);
  return Array.from({ length: SIDES }, (_, n) => stepped(centre, heading(phase + (n * TURN) / SIDES), radius));
}

/**
 * Triangles over all the corners of the rings. Earcut drops a corner that is in line with its neighbours, which would
 * leave a seam, so the count is checked and the figure is turned until none is.
 */
export function faceOf(rings: readonly (readonly Vector[])[]): Triangle[] {
  const corners = rings.flat();
  const starts = rings.slice(1).map((_, n) => rings.slice(0, n + 1).flat().length);
  for (let angle = 1; angle < 20; angle++) {
    const indices = earcut(
      corners.flatMap((corner) => turned(corner, angle)),
      starts,
      3,
    );
    if (indices.length !== 3 * (corners.length + 2 * starts.length - 2)) continue;
    return Array.from({ length: indices.length / 3 }, (_, n) => [
      corners[indices[3 * n]],
      corners[indices[3 * n + 1]],
      corners[indices[3 * n + 2]],
    ]);
  }
  throw new Error('A face could not be triangulated.');
}

/**
 * The prism over a face with holes, all counter-clockwise. `lift` puts a corner on the lower (0) or upper (1) face.
 * The wall is left open along the outer edges that start at one of the corners `open`.
 */
export function prism(
  outer: readonly Vector[],
  holes: readonly (readonly Vector[])[],
  lift: (corner: Vector, side: number) => Vector,
  open: readonly Vector[] = [],
): Triangle[] {
  const rings = [outer, ...holes.map((ring) => ring.toReversed())];
  const faces = faceOf(rings).flatMap(([a, b, c]): Triangle[] => [
    [lift(a, 1), lift(b, 1), lift(c, 1)],
    [lift(c, 0), lift(b, 0), lift(a, 0)],
  ]);
  const edges = rings.flatMap(edgesOf).filter(([a]) => !open.includes(a));
  return [...faces, ...edges.flatMap(([a, b]) => quad(lift(a, 0), lift(b, 0), lift(b, 1), lift(a, 1)))];
}
