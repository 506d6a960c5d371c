import { chordOf, type Polyline, squaredDistance, vertexCount } from './polyline.ts';

/** The distance is found to within this share of itself, or to within `FLOOR`. Polylines are about 1 across. */
const PRECISION = 1e-4;
const FLOOR = 1e-9;
const LEAF_SEGMENTS = 4;

/** A polyline with a binary tree of chords: node n, with children 2n and 2n + 1, lies within `deviations[n]` of its chord. */
export interface IndexedLine {
  line: Polyline;
  deviations: Float64Array;
}

export function indexLine(line: Polyline): IndexedLine {
  const deviations = new Float64Array(vertexCount(line) + 2);
  const fill = (node: number, from: number, to: number): void => {
    if (to - from <= LEAF_SEGMENTS) return;
    deviations[node] = chordOf(line, from, to).deviation;
    fill(2 * node, from, (from + to) >> 1);
    fill(2 * node + 1, (from + to) >> 1, to);
  };
  fill(1, 0, vertexCount(line) - 1);
  return { line, deviations };
}

/** A point, and a segment of the other polyline that is either the nearest or near enough not to matter. */
interface Probe {
  x: number;
  y: number;
  z: number;
  segment: number;
  distance: number;
}

const distanceTo = (line: Polyline, from: number, to: number, { x, y, z }: Probe): number =>
  Math.sqrt(squaredDistance(line, from, to, x, y, z));

function approach(other: IndexedLine, probe: Probe, enough: number, node: number, from: number, to: number): void {
  if (probe.distance <= enough) return;
  if (to - from <= LEAF_SEGMENTS) {
    for (let segment = from; segment < to; segment++) {
      const distance = distanceTo(other.line, segment, segment + 1, probe);
      if (distance >= probe.distance) continue;
      probe.distance = distance;
      probe.segment = segment;
    }
  } else if (distanceTo(other.line, from, to, probe) - other.deviations[node] < probe.distance) {
    const middle = (from + to) >> 1;
    const late = probe.segment >= middle;
    if (late) approach(other, probe, enough, 2 * node + 1, middle, to);
    approach(other, probe, enough, 2 * node, from, middle);
    if (!late) approach(other, probe, enough, 2 * node + 1, middle, to);
  }
}

/** The greatest distance of any point of `line`, between its vertices too, from `other`; at least `worst`. */
function directedDistance(line: Polyline, other: IndexedLine, worst: number): number {
  const probeAt = (x: number, y: number, z: number, segment: number): Probe => {
    const probe = { x, y, z, segment, distance: Math.sqrt(squaredDistance(other.line, segment, segment + 1, x, y, z)) };
    approach(other, probe, worst, 1, 0, vertexCount(other.line) - 1);
    if (probe.distance > worst) worst = probe.distance;
    return probe;
  };
  // The distance from one segment is convex along another, so it is greatest at an end.
  const bound = (a: Probe, b: Probe): number =>
    Math.max(a.distance, distanceTo(other.line, a.segment, a.segment + 1, b));
  const between = (a: Probe, b: Probe): void => {
    const enough = worst * (1 + PRECISION) + FLOOR;
    if (!(bound(a, b) > enough && bound(b, a) > enough)) return;
    const middle = probeAt((a.x + b.x) / 2, (a.y + b.y) / 2, (a.z + b.z) / 2, a.segment);
    between(a, middle);
    between(middle, b);
  };
  let last = probeAt(line[0], line[1], line[2], 0);
  for (let n = 3; n < line.length; n += 3) {
    const next = probeAt(line[n], line[n + 1], line[n + 2], last.segment);
    between(last, next);
    last = next;
  }
  return worst;
}

/** How far any point of a polyline lies from another. */
export const oneSidedDistance = (line: Polyline, other: IndexedLine): number => directedDistance(line, other, 0);

/** The Hausdorff distance: how far any point of either polyline lies from the other. */
export const twoSidedDistance = (a: IndexedLine, b: IndexedLine): number =>
  directedDistance(b.line, a, directedDistance(a.line, b, 0));
