import type { Outline } from '../../../draft/trace/outline.ts';
import { keyVertices, vertexOf } from '../../../draft/trace/polyline.ts';
import { complex } from '../../../numbers/complex.ts';
import { add, distance, scale, subtract } from '../../../numbers/vector.ts';

/** In the patch: the step by which its stretch is measured. */
const DIFFERENCE_STEP = 1e-4;
/** Against the square of an even step: a vertex that lies nearer than this to its chord is left out. */
const DEVIATION = 0.15;

/** A sketch as a polyline in the patch. A place on it is a vertex's index, and a fraction. Round a closed one, places go on. */
export interface Course {
  closed: boolean;
  edges: number;
  /** A closed course repeats its first vertex at the end. */
  x: Float64Array;
  y: Float64Array;
  /** At each vertex, what turns a distance in the patch into an error. */
  stretch: Float64Array;
  /** The share of the length before each vertex. */
  arcs: Float64Array;
  length: number;
}

/** With vertices at the sketch's corners, at most `steps` of them, and no edge much longer than one of `steps` equal ones. */
export function courseOf(outline: Outline, steps: number): Course {
  const { line } = outline.simplified;
  const keys = keyVertices(line, DEVIATION * (3 / steps) ** 2, steps).map((key) => vertexOf(line, key));
  const sides = keys.slice(1).map((end, n) => distance(end, keys[n]));
  const step = sides.reduce((sum, side) => sum + side) / steps;
  const between = sides.flatMap((side, n) => {
    const pieces = Math.max(1, Math.round(side / step));
    const along = subtract(keys[n + 1], keys[n]);
    return Array.from({ length: pieces }, (_, piece) => add(keys[n], scale(along, (piece + 1) / pieces)));
  });
  const points = [keys[0], ...between].map(outline.toChart);
  const [x, y] = [Float64Array.from(points, ({ re }) => re), Float64Array.from(points, ({ im }) => im)];
  const arcs = new Float64Array(points.length);
  const length = measureArcs(x, y, arcs);
  const stretch = Float64Array.from(
    points,
    (w) => distance(outline.fromChart(w), outline.fromChart(complex(w.re + DIFFERENCE_STEP, w.im))) / DIFFERENCE_STEP,
  );
  return { closed: outline.closed, edges: between.length, x, y, stretch, arcs, length };
}

/** Writes the share of a polyline's length that lies before each vertex, and returns the length. */
export function measureArcs(x: Float64Array, y: Float64Array, arcs: Float64Array): number {
  for (let n = 1; n < arcs.length; n++)
    arcs[n] = arcs[n - 1] + Math.sqrt((x[n] - x[n - 1]) ** 2 + (y[n] - y[n - 1]) ** 2);
  const length = arcs[arcs.length - 1];
  for (let n = 1; n < arcs.length; n++) arcs[n] /= length;
  return length;
}

/** A table's value at a fractional index, on the line between its neighbours. */
export function valueAt(table: ArrayLike<number>, place: number): number {
  const before = Math.max(0, Math.min(Math.floor(place), table.length - 2));
  return table[before] + (place - before) * (table[before + 1] - table[before]);
}

/** The inverse of `valueAt`, for a table that never falls. */
export function placeOf(table: Float64Array, value: number): number {
  let [low, high] = [0, table.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (table[middle] <= value) low = middle;
    else high = middle;
  }
  return low + (table[high] > table[low] ? (value - table[low]) / (table[high] - table[low]) : 0);
}

/** The place at a share of the length, and the share at a place. Both count whole laps. */
export const placeAt = ({ arcs, edges }: Course, arc: number): number =>
  Math.floor(arc) * edges + placeOf(arcs, arc - Math.floor(arc));

export function arcAt({ arcs, edges }: Course, place: number): number {
  const laps = Math.floor(place / edges);
  return laps + valueAt(arcs, place - laps * edges);
}
