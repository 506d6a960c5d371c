import { checkLimit } from '../../limits.ts';
import { add, bounds, distance, length, scale, TURN, type Vector } from '../../numbers/vector.ts';

/** A cubic strays from an arc this short by less than a millionth of its radius. */
const ARC_PIECE = TURN / 12;
/** Against a curve's diagonal: how far a chord may stray from it. */
export const FLATNESS = 1e-5;

/** A line's end, or a cubic's two control points and its end. */
export type Piece = readonly Vector[];

/** What the pen draws without being lifted. */
export interface Subpath {
  start: Vector;
  pieces: Piece[];
  closed: boolean;
}

/** What is known of the thing in a file that drew a stroke. */
export interface Source {
  label: string;
  /** A border, an axis, a centre line: there to help, and so offered last. */
  isAid?: boolean;
  filled?: boolean;
  /** It has no line, so where it is straight nothing shows. */
  fillOnly?: boolean;
}

export interface Stroke extends Subpath {
  source: Source;
}

export const endOf = ({ start, pieces }: Subpath): Vector => pieces.at(-1)?.at(-1) ?? start;
export const isStraight = ({ pieces }: Subpath): boolean => pieces.length === 1 && pieces[0].length === 1;

export function controlPoints({ start, pieces }: Subpath): Vector[] {
  // `flat` would take ten times as long.
  const points = [start];
  for (const piece of pieces) for (const point of piece) points.push(point);
  return points;
}

export function reversed({ start, pieces, closed }: Subpath): Subpath {
  const back = pieces.map((piece, n) => {
    const end = n > 0 ? pieces[n - 1][pieces[n - 1].length - 1] : start;
    return piece.length > 1 ? [piece[1], piece[0], end] : [end];
  });
  return { start: endOf({ start, pieces, closed }), pieces: back.reverse(), closed };
}

/** The image under an affine map, which takes cubics to cubics. */
export function mapped({ start, pieces, closed }: Subpath, map: (point: Vector) => Vector, source: Source): Stroke {
  const image = (point: Vector): Vector => {
    const result = map(point);
    const size = length(result);
    checkLimit('coordinate', Number.isNaN(size) ? Infinity : size, 'Scale the drawing down.');
    return result;
  };
  return { start: image(start), pieces: pieces.map((piece) => piece.map(image)), closed, source };
}

/** The box round all control points, which holds the curves. */
export function boxOf(subpaths: readonly Subpath[]): { min: number[]; max: number[] } {
  const { min, max } = bounds([subpaths[0].start]);
  const include = (point: Vector): void => {
    for (let n = 0; n < min.length; n++) {
      min[n] = Math.min(min[n], point[n]);
      max[n] = Math.max(max[n], point[n]);
    }
  };
  for (const { start, pieces } of subpaths) {
    include(start);
    for (const piece of pieces) piece.forEach(include);
  }
  return { min, max };
}

export function diagonalOf(subpaths: readonly Subpath[]): number {
  const { min, max } = boxOf(subpaths);
  return distance(min, max);
}

/** The points `centre + cos(a)·major + sin(a)·minor`, for `a` from `from` through the signed angle `sweep`. */
export function ellipticArc(centre: Vector, major: Vector, minor: Vector, from: number, sweep: number): Subpath {
  const count = Math.ceil(Math.abs(sweep) / ARC_PIECE);
  const handle = (4 / 3) * Math.tan(sweep / count / 4);
  const pointAt = (piece: number, along: number): Vector => {
    const angle = from + (sweep * piece) / (count || 1);
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    return add(centre, add(scale(major, cos - along * sin), scale(minor, sin + along * cos)));
  };
  const pieces = Array.from({ length: count }, (_, n) => [
    pointAt(n, handle),
    pointAt(n + 1, -handle),
    pointAt(n + 1, 0),
  ]);
  return { start: pointAt(0, 0), pieces, closed: Math.abs(sweep) >= TURN };
}

export function cubicAt(a: Vector, [b, c, d]: Piece, u: number): Vector {
  const v = 1 - u;
  return [0, 1].map((n) => v * v * (v * a[n] + 3 * u * b[n]) + u * u * (3 * v * c[n] + u * d[n]));
}

/** A polygon within `tolerance` of a plane subpath. */
export function flatten({ start, pieces }: Subpath, tolerance: number): Vector[] {
  const bend = (p: Vector, q: Vector, r: Vector): number => Math.hypot(p[0] - 2 * q[0] + r[0], p[1] - 2 * q[1] + r[1]);
  const points = [start];
  for (const piece of pieces) {
    if (piece.length > 1) {
      const [a, b, c, d] = [points[points.length - 1], ...piece];
      const steps = Math.ceil(Math.sqrt((0.75 * Math.max(bend(a, b, c), bend(b, c, d))) / tolerance));
      for (let step = 1; step < steps; step++) points.push(cubicAt(a, piece, step / steps));
    }
    points.push(piece[piece.length - 1]);
    checkLimit('points', points.length, 'Simplify the path in your drawing program.');
  }
  return points;
}
