import {
  area,
  difference,
  EndType,
  FillRule,
  inflatePaths,
  intersect,
  JoinType,
  type Path64,
  type Paths64,
} from 'clipper2-ts';
import type { Vector } from '../../numbers/vector.ts';

// Outlines are counter-clockwise lists of `[x, y]` in millimetres.

/** Clipper counts in whole numbers: this many to a millimetre. */
const GRID = 1e4;
/** How far the chords of a rounded corner may stray from it, in millimetres. */
const ARC_ERROR = 0.003;

const toPath = (outline: readonly Vector[]): Path64 =>
  outline.map(([x, y]) => ({ x: Math.round(x * GRID), y: Math.round(y * GRID) }));

const largestOf = (paths: Paths64): Vector[] =>
  paths.reduce((best, path) => (area(path) > area(best) ? path : best), []).map(({ x, y }) => [x / GRID, y / GRID]);

/** The largest piece of what both lines enclose. Either may cross itself: a clockwise loop encloses nothing. */
export const commonOutline = (first: readonly Vector[], second: readonly Vector[]): Vector[] =>
  largestOf(intersect([toPath(first)], [toPath(second)], FillRule.Positive));

/** The outline moved outwards by `amount`, or inwards if that is negative. Of several pieces, the largest. */
export const offsetOutline = (outline: readonly Vector[], amount: number): Vector[] =>
  largestOf(inflatePaths([toPath(outline)], amount * GRID, JoinType.Round, EndType.Polygon, 2, ARC_ERROR * GRID));

/**
 * All within half of `width` of some open lines, and at least `margin` inside a face, which is an outline and its
 * openings. The result's outer edges run counter-clockwise, and those of its islands clockwise.
 */
export function strokedWithin(
  lines: readonly (readonly Vector[])[],
  width: number,
  [outline, ...openings]: readonly (readonly Vector[])[],
  margin: number,
): Vector[][] {
  const grown = (paths: readonly (readonly Vector[])[], amount: number, end: EndType): Paths64 =>
    inflatePaths(paths.map(toPath), amount * GRID, JoinType.Square, end);
  const stroked = intersect(
    grown(lines, width / 2, EndType.Square),
    grown([outline], -margin, EndType.Polygon),
    FillRule.NonZero,
  );
  return difference(stroked, grown(openings, margin, EndType.Polygon), FillRule.NonZero).map((path) =>
    path.map(({ x, y }) => [x / GRID, y / GRID, 0]),
  );
}
