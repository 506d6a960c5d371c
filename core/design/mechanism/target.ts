import type { Target } from '../../draft/draft.ts';
import { indexLine, oneSidedDistance, twoSidedDistance } from '../../draft/trace/distance.ts';
import { type Polyline, polylineOf, squaredDistance, vertexCount, vertexOf } from '../../draft/trace/polyline.ts';
import { Failure } from '../../failure.ts';
import type { Geometry } from '../../geometry/geometry.ts';
import { add, bounds, distance, scale, subtract, type Vector } from '../../numbers/vector.ts';

/** Writes three residuals for each vertex of a path and then of the outline, or fewer. */
export type Matching = (path: Polyline, into: Float64Array) => void;

/** Coordinates from the target's lowest corner, over its diagonal. */
export function measureOf(
  geometry: Geometry,
  { points, closed }: Target,
): { line: Polyline; shrunk(row: Vector): Vector; diagonal: number } {
  const rows = points.map((row) => geometry.coordinatesOf(geometry.pointFrom(row)));
  const { min, max } = bounds(rows);
  const diagonal = distance(min, max);
  if (!(diagonal > 0)) throw new Failure('input', 'The target is a single point.', 'Choose an outline as the target.');
  const shrunk = (row: Vector): Vector => scale(subtract(row, min), 1 / diagonal);
  return { line: polylineOf((closed ? [...rows, rows[0]] : rows).map(shrunk)), shrunk, diagonal };
}

/** So many points at equal steps along a line, with both its ends. */
export function resampled(line: Polyline, steps: number): Polyline {
  const vertices = Array.from({ length: vertexCount(line) }, (_, n) => vertexOf(line, n));
  const lengths = [0];
  for (const [n, vertex] of vertices.slice(1).entries()) lengths.push(lengths[n] + distance(vertices[n], vertex));
  let segment = 0;
  return polylineOf(
    Array.from({ length: steps + 1 }, (_, n) => {
      const along = (n / steps) * lengths[lengths.length - 1];
      while (segment + 2 < lengths.length && lengths[segment + 1] < along) segment++;
      const share = (along - lengths[segment]) / (lengths[segment + 1] - lengths[segment] || 1);
      return add(scale(vertices[segment], 1 - share), scale(vertices[segment + 1], share));
    }),
  );
}

const gapTo = (line: Polyline, segment: number, from: Polyline, n: number): number =>
  squaredDistance(line, segment, segment + 1, from[3 * n], from[3 * n + 1], from[3 * n + 2]);

/** For each vertex of one line, the nearest segment of another. */
function nearestSegments(from: Polyline, line: Polyline): number[] {
  return Array.from({ length: vertexCount(from) }, (_, n) => {
    const gaps = Array.from({ length: vertexCount(line) - 1 }, (_, segment) => gapTo(line, segment, from, n));
    return gaps.indexOf(Math.min(...gaps));
  });
}

/** Writes each vertex's offset from the other line, going downhill from the segment that was nearest. */
function writeOffsets(from: Polyline, line: Polyline, nearest: readonly number[], into: Float64Array): void {
  for (const [n, known] of nearest.entries()) {
    let at = known;
    for (const way of [1, -1]) {
      while (
        at + way >= 0 &&
        at + way < vertexCount(line) - 1 &&
        gapTo(line, at + way, from, n) < gapTo(line, at, from, n)
      )
        at += way;
    }
    let [along, square] = [0, 0];
    for (let k = 0; k < 3; k++) {
      const edge = line[3 * at + 3 + k] - line[3 * at + k];
      along += edge * (from[3 * n + k] - line[3 * at + k]);
      square += edge * edge;
    }
    const share = Math.min(1, Math.max(0, along / square || 0));
    for (let k = 0; k < 3; k++)
      into[3 * n + k] = from[3 * n + k] - (1 - share) * line[3 * at + k] - share * line[3 * at + 3 + k];
  }
}

/** Each line's points with their nearest on the other, as they are near this path. An open outline need not hold all of it. */
export function byNearest(outline: Polyline, near: Polyline, closed: boolean): Matching {
  const [toPath, toOutline] = [nearestSegments(outline, near), closed ? nearestSegments(near, outline) : []];
  return (path, into) => {
    writeOffsets(outline, path, toPath, into);
    writeOffsets(path, outline, toOutline, into.subarray(outline.length));
  };
}

/**
 * Two closed lines point by point, at equal shares of their lengths, from the start and in the sense that suit this path
 * best. Unlike nearest points, this cannot take one side of a slender outline for the other.
 */
export function byLength(outline: Polyline, near: Polyline): Matching {
  const count = vertexCount(outline) - 1;
  const offsets = (even: Polyline, shift: number, sense: number): number[] =>
    Array.from(
      { length: 3 * count },
      (_, n) => even[n] - outline[3 * ((count + shift + sense * Math.floor(n / 3)) % count) + (n % 3)],
    );
  const even = resampled(near, count);
  const [{ shift, sense }] = [1, -1]
    .flatMap((way) =>
      Array.from({ length: count }, (_, n) => ({ shift: n, sense: way, gap: Math.hypot(...offsets(even, n, way)) })),
    )
    .sort((a, b) => a.gap - b.gap);
  return (path, into) => into.set(offsets(resampled(path, count), shift, sense));
}

/**
 * The error of a sketch: the largest distance from either curve to the other, over the target's diagonal. An open target
 * need only be a part of the path.
 */
export function targetError(geometry: Geometry, target: Target, path: readonly Vector[]): number {
  const { line, shrunk } = measureOf(geometry, target);
  const drawn = indexLine(polylineOf(path.map((point) => shrunk(geometry.coordinatesOf(point)))));
  return target.closed ? twoSidedDistance(indexLine(line), drawn) : oneSidedDistance(line, drawn);
}
