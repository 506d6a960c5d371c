import { area, EndType, FillRule, inflatePaths, intersect, JoinType, type Path64, type Paths64 } from 'clipper2-ts';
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
