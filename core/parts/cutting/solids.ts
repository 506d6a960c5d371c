import { distance, TURN, type Vector } from '../../numbers/vector.ts';
import type { Machine } from '../machine/machine.ts';
import type { PartSettings } from '../settings.ts';
import { strokedWithin } from '../shapes/clipping.ts';
import { type Contour, flattened } from '../shapes/outline.ts';
import { edgesOf, encloses, signedArea } from '../shapes/polygon.ts';
import { boreRing, faceOf, quad, SIDES, type Triangle } from './mesh.ts';
import { type Cutting, type Piece, pieceOf } from './pieces.ts';

/** Holes and edges smaller than this, in millimetres, are left out: single precision would make their corners one. */
const FINEST = 0.01;
/**
 * Engraving is a groove that a common nozzle can leave open, in millimetres. Its width is no round number, so that two
 * grooves never just touch. It stays a `margin` from every edge.
 */
const GROOVE = { width: 0.4537, depth: 0.4, margin: 0.2 };

type Ring = readonly Vector[];

function withoutShortEdges(ring: Ring): Ring {
  const kept: Vector[] = [];
  for (const corner of ring) if (!kept.length || distance(corner, kept[kept.length - 1]) > FINEST) kept.push(corner);
  return kept.length > 1 && distance(kept[0], kept[kept.length - 1]) <= FINEST ? kept.slice(0, -1) : kept;
}

const ringOf = (contour: Contour): Ring => withoutShortEdges(flattened(contour, TURN / SIDES));

/** Faces from rings that do not cross: each counter-clockwise ring, with the clockwise ones just inside it. */
function facesOf(rings: readonly Ring[]): Triangle[] {
  const outer = rings.filter((ring) => signedArea(ring) > 0).sort((a, b) => signedArea(a) - signedArea(b));
  const faces = outer.map((ring) => [ring]);
  for (const ring of rings) if (signedArea(ring) < 0) faces.find(([around]) => encloses(around, ring[0]))?.push(ring);
  return faces.flatMap(faceOf);
}

/** A piece as one closed body on the plane z = 0, with grooves in its upper face. */
function solidOf({ outline, openings, holes, engraving }: Piece, thickness: number): Triangle[] {
  const bores = holes
    .filter(({ diameter, pilot }) => !pilot && diameter > FINEST)
    .map(({ centre, diameter }, n) => boreRing(centre, diameter, n + 1));
  const [edge, ...inner] = [ringOf(outline), ...openings.map(ringOf), ...bores].filter((ring) => ring.length > 2);
  const through = [edge, ...inner.map((ring) => ring.toReversed())];
  const grooves = strokedWithin(engraving, GROOVE.width, [edge, ...inner], GROOVE.margin)
    .map(withoutShortEdges)
    .filter((ring) => Math.abs(signedArea(ring)) > FINEST);
  const banks = grooves.map((ring) => ring.toReversed());
  const floor = thickness - Math.min(GROOVE.depth, thickness / 4);
  const at = ([x, y]: Vector, z: number): Vector => [x, y, z];
  const level = (faces: readonly Triangle[], z: number): Triangle[] =>
    faces.map(([a, b, c]) => [at(a, z), at(b, z), at(c, z)]);
  const walls = (rings: readonly Ring[], z: number): Triangle[] =>
    rings.flatMap(edgesOf).flatMap(([a, b]) => quad(at(a, z), at(b, z), at(b, thickness), at(a, thickness)));
  const underside = faceOf(through).map(([a, b, c]): Triangle => [c, b, a]);
  return [
    ...level(underside, 0),
    ...walls(through, 0),
    ...level(facesOf([...through, ...banks]), thickness),
    ...walls(banks, floor),
    ...level(facesOf(grooves), floor),
  ];
}

/** Each part in its place at home, over paper in the plane z = 0. */
export function assembledMesh({ parts, pitch, paper, settings }: Machine): Triangle[] {
  return parts.flatMap((part) => {
    const placed = ([x, y, z]: Vector): Vector => [-x, y, paper.depth - part.layer * pitch - z];
    return solidOf(pieceOf(part), settings.thickness).map(([a, b, c]): Triangle => [placed(a), placed(b), placed(c)]);
  });
}

/** The pieces of a cutting, which should have no kerf, side by side. */
export const laidOutMesh = ({ pieces }: Cutting, { thickness }: PartSettings): Triangle[] =>
  pieces.toSorted((a, b) => a.index - b.index).flatMap((piece) => solidOf(piece, thickness));
