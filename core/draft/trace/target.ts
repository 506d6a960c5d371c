import { complex } from '../../numbers/complex.ts';
import { add, distance, dot, normalize, scale, subtract } from '../../numbers/vector.ts';
import type { Outline } from './outline.ts';
import { keyVertices, vertexOf } from './polyline.ts';

/** In the chart: the step by which its stretch is measured. */
const DIFFERENCE_STEP = 1e-4;
/** A tracer all but stops in a sharp corner, so samples lie closer there by this share. */
const CROWDING = 0.7;
/** A side that is longer than a whole number of edges by less than this share of one gets no further edge. */
const EDGE_SLACK = 0.2;

/**
 * Samples of an outline in the fit's chart. The even ones are knots: each has a driving angle of its own, which the
 * fit moves. The odd ones lie half way between, in place and in angle, so that no loop can hide between two knots.
 */
export interface Target {
  curvature: number;
  x: Float64Array;
  y: Float64Array;
  /** What turns a squared distance in the chart into one in the file, over the diagonal. */
  metric: Float64Array;
  /** For each knot, its place among the outline's vertices. */
  places: Float64Array;
  /** For each edge between two knots, its share of the cycle at an even pace. */
  shares: Float64Array;
}

/** Knots at up to `corners` vertices, which keep the outline within `deviation`, and about `steps` more between them. */
export function sampleOutline(outline: Outline, deviation: number, corners: number, steps: number): Target {
  const { line } = outline.simplified;
  const keys = keyVertices(line, deviation, corners);
  const ends = keys.map((key) => vertexOf(line, key));
  const lengths = ends.slice(1).map((end, n) => distance(end, ends[n]));
  const total = lengths.reduce((sum, size) => sum + size);
  const [vertices, places, paces] = [[ends[0]], [0], [] as number[]];
  const headings = lengths.map((_, n) => normalize(subtract(ends[n + 1], ends[n])));
  const crowdingAt = (n: number): number => {
    const [before, after] = [headings[n - 1] ?? headings.at(-1), headings[n] ?? headings[0]];
    return outline.closed || n % lengths.length ? CROWDING * Math.min(1, 1 - dot(before, after)) : 0;
  };
  for (const [n, size] of lengths.entries()) {
    const edges = Math.max(1, Math.ceil((steps * size) / total - EDGE_SLACK));
    for (let half = 1; half <= 2 * edges; half++) {
      const u = half / (2 * edges);
      const share = u + u * (1 - u) * (crowdingAt(n + 1) * u - crowdingAt(n) * (1 - u));
      vertices.push(add(ends[n], scale(subtract(ends[n + 1], ends[n]), share)));
      if (half % 2) paces.push(size / total / edges);
      else places.push(keys[n] + share * (keys[n + 1] - keys[n]));
    }
  }
  const points = vertices.map(outline.toChart);
  const stretch = points.map((w) =>
    distance(outline.fromChart(w), outline.fromChart(complex(w.re + DIFFERENCE_STEP, w.im))),
  );
  return {
    curvature: outline.curvature,
    x: Float64Array.from(points, (w) => w.re),
    y: Float64Array.from(points, (w) => w.im),
    metric: Float64Array.from(stretch, (size) => (size / DIFFERENCE_STEP) ** 2),
    places: Float64Array.from(places),
    // Short edges lie in bends, where a tracer slows down.
    shares: Float64Array.from(paces, (pace) => (pace + 1 / paces.length) / 2),
  };
}

/** The driving angles of one target's knots, carried over to another target of the same outline. */
export function transferAngles(angles: Float64Array, from: Target, to: Target): Float64Array {
  let edge = 0;
  return to.places.map((place) => {
    while (edge < from.shares.length - 1 && from.places[edge + 1] < place) edge++;
    const share = (place - from.places[edge]) / (from.places[edge + 1] - from.places[edge]);
    return angles[edge] + share * (angles[edge + 1] - angles[edge]);
  });
}

/** Driving angles from 0 to `stroke` at an even pace. */
export function evenAngles({ shares }: Target, stroke: number): Float64Array {
  const angles = new Float64Array(shares.length + 1);
  for (const [n, share] of shares.entries()) angles[n + 1] = angles[n] + share * stroke;
  angles[shares.length] = stroke;
  return angles;
}
