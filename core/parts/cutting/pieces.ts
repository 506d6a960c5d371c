import { add, bounds, type Vector } from '../../numbers/vector.ts';
import type { Machine, Part } from '../machine/machine.ts';
import type { PartSettings } from '../settings.ts';
import { type Contour, flattenedWithin, regularPolygon } from '../shapes/outline.ts';
import { convexHull, edgesOf, turned } from '../shapes/polygon.ts';
import { strokesOf } from './font.ts';
import { offsetContour } from './kerf.ts';
import { layOut, type Sheet } from './sheets.ts';

// A machine is put together upside down, with its bolts pointing up. So that its builder sees the names and the timing
// marks, they are engraved on the face that will look at the paper, and every piece shows that face.

/** How far a nested outline may stray from the true one, in millimetres. */
const NESTING_ERROR = 0.05;
/** The circle that marks the centre of a keyed hole, against that hole's diameter. It falls out with the waste. */
const PILOT = 0.4;

/** A flat part as the lines that a cutter follows, with its engraved face up. */
export interface Piece {
  name: string;
  outline: Contour;
  /** Windows, slots and keyed holes. */
  openings: readonly Contour[];
  /** A `pilot` lies within a keyed hole. */
  holes: readonly { centre: Vector; diameter: number; pilot?: boolean }[];
  /** Open lines: its marks, and the strokes of its names. */
  engraving: readonly (readonly Vector[])[];
}

export interface Cutting {
  /** Smallest first, so that a piece is cut before the window in which it lies. `index` is that of its part. */
  pieces: readonly (Piece & { index: number; sheet: number })[];
  sheets: readonly Sheet[];
  /** The names of the pieces that are larger than a sheet. */
  oversize: readonly string[];
}

/** Where a point of a machine is once that has been turned over, from left to right. */
export const turnedOver = ([x, y]: Vector): Vector => [-x, y, 0];

const contourOver = (contour: Contour): Contour =>
  contour.map(({ at }, n) => ({ at: turnedOver(at), arc: contour.at(n - 1)?.arc ?? 0 })).reverse();

/** A part at its true size, in its place at home in the machine that is turned over. */
export function pieceOf({ name, outline, windows, holes, marks, labels }: Part): Piece {
  const keyed = holes.flatMap(({ centre, diameter, key }) =>
    key === undefined ? [] : [regularPolygon(centre, diameter, 6, key)],
  );
  const names = labels.map((label) => ({ ...label, centre: turnedOver(label.centre), angle: -label.angle }));
  return {
    name,
    outline: contourOver(outline),
    openings: [...windows, ...keyed].map(contourOver),
    holes: holes.map(({ centre, diameter, key }) => ({
      centre: turnedOver(centre),
      ...(key === undefined ? { diameter } : { diameter: PILOT * diameter, pilot: true }),
    })),
    engraving: [...marks.map((mark) => mark.map(turnedOver)), ...names.flatMap(strokesOf)],
  };
}

/** `move` is a turn and a shift. */
export function movedPiece<P extends Piece>(piece: P, move: (point: Vector) => Vector): P {
  const moved = (contour: Contour): Contour => contour.map(({ at, arc }) => ({ at: move(at), arc }));
  return {
    ...piece,
    outline: moved(piece.outline),
    openings: piece.openings.map(moved),
    holes: piece.holes.map((hole) => ({ ...hole, centre: move(hole.centre) })),
    engraving: piece.engraving.map((stroke) => stroke.map(move)),
  };
}

/** Every line lies half the kerf into the waste, so that the part comes out at its true size. */
const withKerf = (piece: Piece, kerf: number): Piece => ({
  ...piece,
  outline: offsetContour(piece.outline, kerf / 2),
  openings: piece.openings.map((opening) => offsetContour(opening, -kerf / 2)),
  holes: piece.holes.map((hole) => ({ ...hole, diameter: Math.max(hole.diameter - kerf, hole.diameter / 2) })),
});

/** The piece of a part, turned to lie on the edge that makes it lowest. */
export function lying(part: Part): Piece {
  const hull = convexHull(part.envelope.corners.map(turnedOver));
  const heightAt = (angle: number): number => {
    const { min, max } = bounds(hull.map((corner) => turned(corner, angle)));
    return max[1] - min[1];
  };
  // Of the two ways to lie on an edge, this one keeps the names along it upright.
  const angles = edgesOf(hull).map(([a, b]) => -Math.atan((b[1] - a[1]) / (b[0] - a[0])) || 0);
  const angle = angles.reduce((a, b) => (heightAt(b) < heightAt(a) - NESTING_ERROR ? b : a));
  return movedPiece(pieceOf(part), (point) => turned(point, angle));
}

export function nested(pieces: readonly Piece[], settings: PartSettings): Cutting {
  const shapes = pieces.map(({ outline, openings }) =>
    [outline, ...openings].map((contour) => flattenedWithin(contour, NESTING_ERROR)),
  );
  const { sheets, places, order, oversize } = layOut(shapes, settings);
  return {
    pieces: order.toReversed().map((n) => {
      const { sheet, angle, shift } = places[n];
      return movedPiece({ ...pieces[n], index: n, sheet }, (point) => add(turned(point, angle), shift));
    }),
    sheets,
    oversize: [...new Set(oversize.map((n) => pieces[n].name))],
  };
}

/** All of a machine's parts, nested on sheets. */
export function cuttingOf({ parts, settings }: Machine, kerf = settings.kerf): Cutting {
  const pieces = parts.map((part) => withKerf(lying(part), kerf));
  return nested(pieces, settings);
}

/** One of the sheets, moved to the origin. */
export function sheetOf({ pieces, sheets, oversize }: Cutting, sheet: number): Cutting {
  const own = pieces.filter((piece) => piece.sheet === sheet);
  return {
    pieces: own.map((piece) => movedPiece({ ...piece, sheet: 0 }, (point) => add(point, [-sheets[sheet].x, 0, 0]))),
    sheets: [{ ...sheets[sheet], x: 0 }],
    oversize: oversize.filter((name) => own.some((piece) => piece.name === name)),
  };
}
