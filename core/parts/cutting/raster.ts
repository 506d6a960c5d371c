import { bounds, type Vector } from '../../numbers/vector.ts';
import { edgesOf } from '../shapes/polygon.ts';

// Shapes on a grid of square cells, row by row from the bottom.

/** The cells from the first up to, but not including, the second. */
type Span = [from: number, to: number];
/** Each row's spans are in order and apart. */
export type Rows = Span[][];

export interface Mask {
  rows: Rows;
  width: number;
  /** The point of the shape's plane at the lower left corner of its first cell. */
  origin: Vector;
}

function merged(spans: readonly Span[]): Span[] {
  const row: Span[] = [];
  for (const [from, to] of spans.toSorted((a, b) => a[0] - b[0])) {
    const last = row.at(-1);
    if (last && from <= last[1]) last[1] = Math.max(last[1], to);
    else row.push([from, to]);
  }
  return row;
}

/** Every cell that a shape touches: those on an edge, and those inside. The first ring holds the others, its openings. */
export function maskOf(rings: readonly (readonly Vector[])[], cell: number): Mask {
  const { min, max } = bounds(rings[0]);
  const [width, height] = [0, 1].map((n) => Math.floor((max[n] - min[n]) / cell) + 1);
  const rows: Rows = Array.from({ length: height }, () => []);
  const crossings = rows.map((): number[] => []);
  const cells = (a: number, b: number): Span => [Math.floor(Math.min(a, b)), Math.floor(Math.max(a, b)) + 1];
  const inCells = ([x, y]: Vector): Vector => [(x - min[0]) / cell, (y - min[1]) / cell];
  for (const [a, b] of rings.flatMap((ring) => edgesOf(ring.map(inCells)))) {
    const [[x0, y0], [x1, y1]] = a[1] < b[1] ? [a, b] : [b, a];
    const xAt = (y: number): number => x0 + ((x1 - x0) * (y - y0)) / (y1 - y0);
    for (let row = Math.max(0, Math.floor(y0)); row <= y1 && row < height; row++) {
      rows[row].push(cells(row <= y0 ? x0 : xAt(row), row + 1 >= y1 ? x1 : xAt(row + 1)));
      if (y0 <= row + 0.5 && row + 0.5 < y1) crossings[row].push(xAt(row + 0.5));
    }
  }
  for (const [row, xs] of crossings.entries()) {
    xs.sort((a, b) => a - b);
    for (let n = 1; n < xs.length; n += 2) rows[row].push(cells(xs[n - 1], xs[n]));
  }
  return { rows: rows.map(merged), width, origin: min };
}

/** The least x at which the mask, with its first row in row `y`, meets nothing that is taken. */
function firstClear(taken: Rows, { rows }: Mask, y: number, lastX: number): number {
  let x = 0;
  // Each conflict moves the mask past what it met. A whole round of its rows without one ends the search.
  for (let row = 0, clear = 0; clear < rows.length && x <= lastX; row = (row + 1) % rows.length) {
    const before = x;
    for (const [from, to] of rows[row])
      for (const [start, end] of taken[y + row]) if (start < x + to && end > x + from) x = end - from;
    clear = x === before ? clear + 1 : 0;
  }
  return x;
}

/** The lowest place for a mask among `taken.length` rows of `width` cells, and of those the leftmost. */
export function lowestPlace(taken: Rows, width: number, mask: Mask): [x: number, y: number] | undefined {
  for (let y = 0; y + mask.rows.length <= taken.length; y++) {
    const x = firstClear(taken, mask, y, width - mask.width);
    if (x + mask.width <= width) return [x, y];
  }
  return undefined;
}

/** Marks the mask's cells at this place as taken, with `gap` more on every side. */
export function take(taken: Rows, { rows }: Mask, [x, y]: Vector, gap: number): void {
  for (let row = Math.max(0, y - gap); row < Math.min(taken.length, y + rows.length + gap); row++) {
    const near = rows.slice(Math.max(0, row - y - gap), row - y + gap + 1).flat();
    taken[row] = merged([...taken[row], ...near.map(([from, to]): Span => [x + from - gap, x + to + gap])]);
  }
}
