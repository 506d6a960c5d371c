import earcut from 'earcut';
import { distance, TURN, type Vector } from '../../numbers/vector.ts';
import type { Stack } from '../model.ts';
import { type Contour, flattened } from '../shapes/outline.ts';
import { edgesOf, heading, stepped, turned } from '../shapes/polygon.ts';
import { cuttingOf, type Piece, pieceOf, spacersOf } from './pieces.ts';

/** Sides of a whole circle. */
export const SIDES = 32;
/** Holes and edges smaller than this, in millimetres, are left out: single precision would make their corners one. */
const FINEST = 0.01;
/** Keeps the faces of an assembled stack apart where there are no washers. */
const LEAST_GAP = 0.05;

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
function faceOf(rings: readonly (readonly Vector[])[]): Triangle[] {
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

const ringOf = (contour: Contour): Vector[] =>
  edgesOf(flattened(contour, TURN / SIDES))
    .filter(([a, b]) => distance(a, b) > FINEST)
    .map(([a]) => a);

function solidOf({ outline, window, holes }: Piece, floor: number, thickness: number): Triangle[] {
  const bores = holes
    .filter(({ diameter }) => diameter > FINEST)
    .map(({ centre, diameter }, n) => boreRing(centre, diameter, n + 1));
  const openings = window ? [ringOf(window), ...bores] : bores;
  return prism(ringOf(outline), openings, ([x, y], side) => [x, y, floor + side * thickness]);
}

/** Each plate and spacer as a closed body at its true size: laid out apart, or in its place at home. */
export function stackMesh(stack: Stack, assembled: boolean): Triangle[] {
  const { thickness, washer } = stack.settings;
  if (!assembled) return cuttingOf(stack, 0).pieces.flatMap((piece) => solidOf(piece, 0, thickness));
  const pitch = thickness + Math.max(washer, LEAST_GAP);
  return [...stack.plates, ...spacersOf(stack)].flatMap((plate) =>
    solidOf(pieceOf(plate, 0), plate.layer * pitch, thickness),
  );
}
