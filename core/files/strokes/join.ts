import type { Vector } from '../../numbers/vector.ts';
import { junctionsOf, unionFind } from './junctions.ts';
import { controlPoints, cubicAt, isStraight, reversed, type Stroke, type Subpath } from './stroke.ts';

/** Curves that leave a junction along one tangent are told apart this far along their first piece. */
const DEPARTURE = 0.1;

/** The ends by which subpaths are entered, in order. Subpath n has the ends 2n and 2n + 1, so `end ^ 1` is its other. */
type Walk = number[];

export interface Joined {
  strokes: Stroke[];
  /** How many strokes became part of a longer one. */
  pieces: number;
  widestGap: number;
}

/** The subpath as it is drawn from this end. */
const from = (subpaths: readonly Subpath[], end: number): Subpath =>
  end & 1 ? reversed(subpaths[end >> 1]) : subpaths[end >> 1];

function headingOf({ start, pieces: [piece] }: Subpath): number {
  const [x, y] = piece.length > 1 ? cubicAt(start, piece, DEPARTURE) : piece[0];
  return Math.atan2(y - start[1], x - start[0]);
}

/** For each of these ends the next at its junction, in a ring; −1 for the others. */
function ringsOf(ends: readonly number[], junctionOf: Int32Array): Int32Array {
  const [next, first] = [0, 1].map(() => new Int32Array(junctionOf.length).fill(-1));
  for (const end of ends) {
    if (first[junctionOf[end]] < 0) first[junctionOf[end]] = end;
    const head = first[junctionOf[end]];
    next[end] = next[head];
    next[head] = end;
  }
  return next;
}

/** What is left once every subpath with a free end has been taken away, again and again. */
function withoutSpurs(ends: readonly number[], junctionOf: Int32Array): number[] {
  // Where one end is left at a junction, the exclusive or of its ends is that one.
  const [degrees, remaining] = [0, 1].map(() => new Int32Array(junctionOf.length));
  const count = (end: number, change: number): void => {
    degrees[junctionOf[end]] += change;
    remaining[junctionOf[end]] ^= end;
  };
  for (const end of ends) count(end, 1);
  const isSpur = new Uint8Array(junctionOf.length / 2);
  for (const first of ends) {
    for (let junction = junctionOf[first]; degrees[junction] === 1; ) {
      const end = remaining[junction];
      isSpur[end >> 1] = 1;
      count(end, -1);
      count(end ^ 1, -1);
      junction = junctionOf[end ^ 1];
    }
  }
  return ends.filter((end) => !isSpur[end >> 1]);
}

/** The same rings, with the ends of each in counter-clockwise order. */
function counterClockwise(subpaths: readonly Subpath[], next: Int32Array): Int32Array {
  const isSorted = new Uint8Array(next.length);
  next.forEach((second, first) => {
    if (second < 0 || next[second] === first || isSorted[first]) return;
    const ring: { end: number; heading: number }[] = [];
    for (let end = first; !isSorted[end]; end = next[end]) {
      isSorted[end] = 1;
      ring.push({ end, heading: headingOf(from(subpaths, end)) });
    }
    ring.sort((a, b) => a.heading - b.heading);
    for (const [n, { end }] of ring.entries()) next[end] = ring[(n + 1) % ring.length].end;
  });
  return next;
}

/** Twice the signed area that the control polygon sweeps, seen from a point. */
function sweptArea(subpath: Subpath, [x, y]: Vector): number {
  const points = controlPoints(subpath);
  let area = 0;
  for (let n = 1; n < points.length; n++)
    area += (points[n - 1][0] - x) * (points[n][1] - y) - (points[n - 1][1] - y) * (points[n][0] - x);
  return area;
}

/**
 * The way round the outside of each connected figure. Leaving every junction by the next end counter-clockwise walks
 * round a face of the figure: clockwise round the inner ones, so the outer face has the largest signed area.
 */
function rims(subpaths: readonly Subpath[], ends: readonly number[], junctionOf: Int32Array): Walk[] {
  const next = counterClockwise(subpaths, ringsOf(ends, junctionOf));
  const figures = unionFind(new Float64Array(subpaths.length));
  for (const end of ends) figures.unite(end >> 1, next[end] >> 1);
  const isEntered = new Uint8Array(junctionOf.length);
  const outermost = new Map<number, { walk: Walk; area: number }>();
  for (const first of ends) {
    if (isEntered[first]) continue;
    const walk: Walk = [];
    let area = 0;
    for (let end = first; !isEntered[end]; end = next[end ^ 1]) {
      isEntered[end] = 1;
      walk.push(end);
      area += (end & 1 ? -1 : 1) * sweptArea(subpaths[end >> 1], subpaths[first >> 1].start);
    }
    const figure = figures.find(first >> 1);
    if (area > (outermost.get(figure)?.area ?? -Infinity)) outermost.set(figure, { walk, area });
  }
  return [...outermost.values()].map(({ walk }) => (walk[0] & 1 ? backwards(walk) : walk));
}

/** A closed walk in the other sense, from the same subpath. */
const backwards = ([first, ...rest]: Walk): Walk => [first, ...rest.reverse()].map((end) => end ^ 1);

/** Walks that go on wherever just two ends meet. */
function runs(ends: readonly number[], junctionOf: Int32Array): Walk[] {
  const next = ringsOf(ends, junctionOf);
  const isUsed = new Uint8Array(junctionOf.length / 2);
  function onwards(entered: number): Walk {
    const walk: Walk = [];
    for (let end = entered; ; ) {
      const left = end ^ 1;
      end = next[left];
      if (next[end] !== left || isUsed[end >> 1]) return walk;
      isUsed[end >> 1] = 1;
      walk.push(end);
    }
  }
  const walks: Walk[] = [];
  for (const first of ends) {
    if (isUsed[first >> 1]) continue;
    isUsed[first >> 1] = 1;
    const [after, before] = [onwards(first), onwards(first ^ 1)];
    walks.push([...before.reverse().map((end) => end ^ 1), first, ...after]);
  }
  return walks;
}

/**
 * Joins open strokes end to end, since CAD programs save an outline as loose lines and arcs in any order and sense.
 * Where lines branch, the outline keeps to the outside, and spurs and inner lines become strokes of their own.
 */
export function joinEnds(strokes: readonly Stroke[], size: number): Joined {
  const open = strokes.filter(({ closed }) => !closed);
  const { ends, junctionOf, widestGap } = junctionsOf(open, size);
  const isLoop = (end: number): boolean => junctionOf[end] === junctionOf[end ^ 1];
  const loops = ends.filter((end) => isLoop(end) && !(end & 1)).map((end) => [end]);
  const linked = ends.filter((end) => !isLoop(end));
  const outer = rims(open, withoutSpurs(linked, junctionOf), junctionOf);
  const isOuter = new Uint8Array(open.length);
  for (const walk of outer) for (const end of walk) isOuter[end >> 1] = 1;
  const rest = linked.filter((end) => !isOuter[end >> 1]);
  const walks = [...loops, ...outer, ...runs(rest, junctionOf)];

  const joined = walks.map((walk): Stroke => {
    const shown = walk.find((end) => !(open[end >> 1].source.fillOnly && isStraight(open[end >> 1]))) ?? walk[0];
    return {
      start: from(open, walk[0]).start,
      pieces: walk.flatMap((end) => from(open, end).pieces),
      closed: junctionOf[walk[0]] === junctionOf[walk[walk.length - 1] ^ 1],
      source: open[shown >> 1].source,
    };
  });
  return {
    strokes: [...strokes.filter(({ closed }) => closed), ...joined],
    pieces: walks.reduce((sum, { length }) => sum + (length > 1 ? length : 0), 0),
    widestGap,
  };
}
